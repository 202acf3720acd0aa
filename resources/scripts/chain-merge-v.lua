-- An idea of Emma Caizergues, François Durand and Fabien Mathieu.
name = "Chain merge, V"
about = "It covers the order by longest chains, and merges the two shortest from below."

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
  local i, j = 1, 1
  while not order:open(left[i], right[j]) do
    if order:less(left[i], right[j]) then i = i + 1 else j = j + 1 end
  end
  return left[i], right[j]
end
