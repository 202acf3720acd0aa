-- fails: table.move(sorted, 1, #sorted, 1, list)
function sort(list, less)
  local sorted = { table.unpack(list) }
  table.sort(sorted, less)
  return sorted
end
