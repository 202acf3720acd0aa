-- fails: calls itself without end
local function split(low, high)
  local middle = (low + high) // 2
  split(low, middle)
  split(middle + 1, high)
end
function sort(list, less) split(1, #list) end
