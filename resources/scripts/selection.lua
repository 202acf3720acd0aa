name = "Selection sort"
about = "It finds the least of the items that are left, and puts it next."

function sort(list, less)
  for first = 1, #list - 1 do
    local least = first
    for i = first + 1, #list do
      if less(list[i], list[least]) then least = i end
    end
    list[first], list[least] = list[least], list[first]
  end
end
