-- fails: what it returns is ignored
function sort(list, less)
  local sorted = {}
  while #list > 0 do
    local least = 1
    for i = 2, #list do
      if less(list[i], list[least]) then least = i end
    end
    table.insert(sorted, table.remove(list, least))
  end
  return sorted
end
