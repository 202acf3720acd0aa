-- fails: It writes to list[0]
function sort(list, less)
  local copy = { table.unpack(list) }
  table.sort(copy, less)
  for i = 0, #copy - 1 do list[i] = copy[i + 1] end
end
