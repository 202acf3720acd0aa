-- An idea of Emma Caizergues, François Durand and Fabien Mathieu.
name = "Chain merge, X"
about = "It covers the order by longest chains, and merges the two shortest from their middles."

-- Takes a longest chain out of the items, which stand in rising order of d.
local function take_chain(order, items)
  local length, below, top = {}, {}, 1
  for i, x in ipairs(items) do
    length[i] = 1
    for j = i - 1, 1, -1 do
      if length[j] >= length[i] and order:less(items[j], x) then
        length[i], below[i] = length[j] + 1, j
      end
    end
    if length[i] > length[top] then top = i end
  end
  local chain = {}
  while top do
    chain[length[top]] = table.remove(items, top)
    top = below[top]
  end
  return chain
end

local function shortest_chains(order)
  local items, left, right = {}, nil, nil
  for x = 1, order.n do items[x] = x end
  table.sort(items, function(x, y) return order:d(x) < order:d(y) end)
  while #items > 0 do left, right = right, take_chain(order, items) end
  return left, right
end

function choose(order)
  local left, right = shortest_chains(order)
  local first, second, least = nil, nil, math.huge
  for i, x in ipairs(left) do
    for j, y in ipairs(right) do
      local distance = math.abs(2 * i - #left - 1) + math.abs(2 * j - #right - 1)
      if distance < least and order:open(x, y) then first, second, least = x, y, distance end
    end
  end
  return first, second
end
