-- stable
local function merge(a, less, p, q, r)
  local left, right = table.move(a, p, q, 1, {}), table.move(a, q + 1, r, 1, {})
  left[#left + 1], right[#right + 1] = math.huge, 1 / 0
  local i, j = 1, 1
  for k = p, r do
    if less(right[j], left[i]) then a[k], j = right[j], j + 1 else a[k], i = left[i], i + 1 end
  end
end
local function mergesort(a, less, p, r)
  if p >= r then return end
  local q = math.floor((p + r) / 2)
  mergesort(a, less, p, q)
  mergesort(a, less, q + 1, r)
  merge(a, less, p, q, r)
end
function sort(list, less) mergesort(list, less, 1, #list) end
