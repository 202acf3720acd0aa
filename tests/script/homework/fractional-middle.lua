-- fails: // 2, not / 2
function sort(list, less)
  local pivot = list[(1 + #list) / 2]
  less(list[1], pivot)
end
