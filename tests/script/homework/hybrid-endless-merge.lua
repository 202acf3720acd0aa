-- fails: does it ever end
function sort(list, less)
  table.sort(list, less)
  local i = 1
  while #list > 100 and i < #list do
    if less(list[i + 1], list[i]) then i = i + 1 end
  end
end
