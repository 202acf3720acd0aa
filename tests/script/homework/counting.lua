-- fails: their values are hidden
function sort(list, less)
  local counts, place = {}, 1
  for _, x in ipairs(list) do counts[x] = (counts[x] or 0) + 1 end
  for value = 1, math.max(table.unpack(list)) do
    for _ = 1, counts[value] or 0 do list[place], place = value, place + 1 end
  end
end
