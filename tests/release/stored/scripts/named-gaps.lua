-- Its comparisons depend on the order in which `pairs` takes string keys.
function sort(list, less)
  for _, gap in pairs({c = 1, b = 3, a = 7}) do
    for i = gap + 1, #list do
      local j = i
      while j > gap and less(list[j], list[j - gap]) do
        list[j], list[j - gap] = list[j - gap], list[j]
        j = j - gap
      end
    end
  end
end
