-- fails: declared above its first use
function sort(list, less)
  if #list > 1 and less(list[2], list[1]) then swap(list, 1, 2) end
end
local function swap(a, i, j) a[i], a[j] = a[j], a[i] end
