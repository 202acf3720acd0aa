-- fails: a list goes from 1 to #list
function sort(list, less)
  for _ = 1, #list do
    for i = 1, #list do
      if less(list[i + 1], list[i]) then list[i], list[i + 1] = list[i + 1], list[i] end
    end
  end
end
