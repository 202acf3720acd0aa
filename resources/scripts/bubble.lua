name = "Bubble sort"
about = "It swaps neighbours that are out of order, pass after pass."

function sort(list, less)
  for last = #list, 2, -1 do
    local swapped = false
    for i = 1, last - 1 do
      if less(list[i + 1], list[i]) then
        list[i], list[i + 1] = list[i + 1], list[i]
        swapped = true
      end
    end
    if not swapped then return end
  end
end
