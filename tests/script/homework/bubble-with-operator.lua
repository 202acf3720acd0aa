-- fails: Items are positions
function sort(list, less)
  for _ = 1, #list do
    for i = 2, #list do
      if list[i] < list[i - 1] then list[i], list[i - 1] = list[i - 1], list[i] end
    end
  end
end
