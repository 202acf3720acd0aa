-- stable
-- On long sorted lists, it reaches Lua's limit on coroutines inside each other.
local function in_order(items, less)
  return coroutine.wrap(function()
    if #items == 0 then return end
    local low, high = {}, {}
    for i = 2, #items do table.insert(less(items[i], items[1]) and low or high, items[i]) end
    for item in in_order(low, less) do coroutine.yield(item) end
    coroutine.yield(items[1])
    for item in in_order(high, less) do coroutine.yield(item) end
  end)
end
function sort(list, less)
  local place = 1
  for item in in_order({ table.unpack(list) }, less) do list[place], place = item, place + 1 end
end
