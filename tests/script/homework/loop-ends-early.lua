-- fails: check where each loop starts and ends
function sort(list, less)
  for i = 2, #list - 1 do
    for j = i, 2, -1 do
      if less(list[j], list[j - 1]) then list[j], list[j - 1] = list[j - 1], list[j] end
    end
  end
end
