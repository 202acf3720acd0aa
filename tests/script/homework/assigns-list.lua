-- fails: changes nothing outside sort()
function sort(list, less)
  local sorted = { table.unpack(list) }
  table.sort(sorted, less)
  list = sorted
end
