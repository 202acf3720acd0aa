-- An idea of Emma Caizergues, François Durand and Fabien Mathieu.
name = "BaieSort"
about = "A multizip whose estimate spreads the items of each merge evenly."

local scores = {}

function score(order, x)
  return scores[x] or 0.5
end

-- Spreads the items at the positions from..to evenly between the scores base and 1.
local function spread(list, from, to, base)
  for i = from, to do
    scores[list[i]] = base + (1 - base) * (i - from + 1) / (to - from + 2)
  end
end

-- Merges low..middle with what follows, and gives way after each comparison.
local function merge(list, less, low, middle, high)
  local left, size = low, high - low + 1
  while left <= middle and middle < high do
    if less(list[middle + 1], list[left]) then
      local item = list[middle + 1]
      table.move(list, left, middle, left + 1)
      list[left], middle = item, middle + 1
    end
    local base = (left - low + 1) / (size + 1)
    scores[list[left]], left = base, left + 1
    spread(list, left, middle, base)
    spread(list, middle + 1, high, base)
    coroutine.yield()
  end
end

function sort(list, less)
  local levels = {}
  local function split(low, high, depth)
    if low >= high then return end
    local middle = (low + high) // 2
    levels[depth] = levels[depth] or {}
    table.insert(levels[depth], coroutine.wrap(function()
      merge(list, less, low, middle, high)
      return "done"
    end))
    split(low, middle, depth + 1)
    split(middle + 1, high, depth + 1)
  end
  split(1, #list, 1)

  -- The merges of a level take turns.
  for depth = #levels, 1, -1 do
    local waiting = levels[depth]
    while #waiting > 0 do
      local step = table.remove(waiting, 1)
      if step() ~= "done" then table.insert(waiting, step) end
    end
  end
end
