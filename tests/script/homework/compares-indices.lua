-- fails: not on their indices
function sort(list, less)
  for i = 1, #list do
    for j = i + 1, #list do
      if less(j, i) then list[i], list[j] = list[j], list[i] end
    end
  end
end
