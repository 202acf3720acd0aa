name = "Insertion sort"
about = "It takes each item out, and shifts the larger ones right to make room for it."

function sort(list, less)
  for i = 2, #list do
    local item, gap = list[i], i
    while gap > 1 and less(item, list[gap - 1]) do
      list[gap] = list[gap - 1]
      gap = gap - 1
    end
    list[gap] = item
  end
end
