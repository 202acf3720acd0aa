-- stable
local function stooge(a, less, i, j)
  if j - i < 2 then
    if less(a[j], a[i]) then a[i], a[j] = a[j], a[i] end
    return
  end
  local third = (j - i + 1) // 3
  stooge(a, less, i, j - third)
  stooge(a, less, i + third, j)
  stooge(a, less, i, j - third)
end
function sort(list, less) stooge(list, less, 1, #list) end
