-- unstable
math.randomseed(os.time())
local function quicksort(a, less, low, high)
  if low >= high then return end
  local pivot, i, j = a[math.random(low, high)], low, high
  while i <= j do
    while less(a[i], pivot) do i = i + 1 end
    while less(pivot, a[j]) do j = j - 1 end
    if i <= j then a[i], a[j], i, j = a[j], a[i], i + 1, j - 1 end
  end
  quicksort(a, less, low, j)
  quicksort(a, less, i, high)
end
function sort(list, less) quicksort(list, less, 1, #list) end
