-- fails: write #list
function sort(list, less)
  for i = 1, list.length - 1 do print(i) end
end
