-- fails: pass it on
local function order(a, i, j)
  if less(a[j], a[i]) then a[i], a[j] = a[j], a[i] end
end
function sort(list, less)
  for i = 1, #list do
    for j = i + 1, #list do order(list, i, j) end
  end
end
