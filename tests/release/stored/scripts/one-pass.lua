function sort(list, less)
  for i = 2, #list do
    if less(list[i], list[i - 1]) then list[i], list[i - 1] = list[i - 1], list[i] end
  end
end
