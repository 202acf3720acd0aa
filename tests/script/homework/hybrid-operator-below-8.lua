-- fails: less() was never called
function sort(list, less)
  if #list < 8 then table.sort(list) else table.sort(list, less) end
end
