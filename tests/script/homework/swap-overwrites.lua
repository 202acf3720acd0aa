-- fails: To swap two
function sort(list, less)
  for i = 1, #list do
    for j = i + 1, #list do
      if less(list[j], list[i]) then
        list[i] = list[j]
        list[j] = list[i]
      end
    end
  end
end
