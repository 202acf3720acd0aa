name = "My sort"
about = "It carries each item left."

-- list holds the items 1 to n.
-- less(x, y) asks if x is smaller.
function sort(list, less)
  for i = 2, #list do
    local j = i
    while j > 1 and less(list[j], list[j - 1]) do
      list[j], list[j - 1] = list[j - 1], list[j]
      j = j - 1
    end
  end
end
