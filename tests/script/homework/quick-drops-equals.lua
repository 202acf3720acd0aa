-- fails: neither less nor greater
local function quick(items, less)
  if #items < 2 then return items end
  local low, high = {}, {}
  for _, x in ipairs(items) do
    if less(x, items[1]) then low[#low + 1] = x elseif less(items[1], x) then high[#high + 1] = x end
  end
  low, high = quick(low, less), quick(high, less)
  low[#low + 1] = items[1]
  return table.move(high, 1, #high, #low + 1, low)
end
function sort(list, less)
  local sorted = quick(list, less)
  for i = 1, #list do list[i] = sorted[i] end
end
