-- fails: nil is not an item
function sort(list, less)
  for i = 1, #list - 1 do
    local item, j = list[i], i - 1
    while j >= 0 and less(item, list[j]) do list[j + 1], j = list[j], j - 1 end
    list[j + 1] = item
  end
end
