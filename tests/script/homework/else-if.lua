-- fails: is one word
function sort(list, less)
  if #list < 2 then return else if #list > 1 then table.sort(list, less) end
end
