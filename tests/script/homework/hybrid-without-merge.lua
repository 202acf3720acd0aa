-- fails: of 257: 
function sort(list, less)
  for first = 1, #list, 256 do
    local block = table.move(list, first, math.min(first + 255, #list), 1, {})
    table.sort(block, less)
    table.move(block, 1, #block, first, list)
  end
end
