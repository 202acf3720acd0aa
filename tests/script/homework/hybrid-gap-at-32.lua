-- fails: what depends on the length
function sort(list, less)
  if #list < 32 then table.sort(list, less) elseif #list > 32 then table.sort(list, less) end
end
