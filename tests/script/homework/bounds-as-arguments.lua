-- fails: sort() is called as sort(list, less)
function sort(list, low, high)
  if low < high then sort(list, low, high - 1) end
end
