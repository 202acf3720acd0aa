-- Its comparisons and its estimate depend on everything that `order` has.
function choose(order)
  local first, second, best = nil, nil, -math.huge
  for x, y in order:open_pairs() do
    assert(order:open(x, y) and not order:less(x, y) and not order:less(y, x))
    local worth = math.min(order:gain(x, y), order:gain(y, x))
      - math.abs(order:delta(x) - order:delta(y))
      - order:info(x) / order.n - math.abs(order:rho(x) - order:rho(y))
    if worth > best then first, second, best = x, y, worth end
  end
  return first, second
end

function score(order, x)
  local below = 0
  for y = 1, order.n do below = below + (order:less(y, x) and 1 or 0) end
  assert(below == order:d(x) - 1)
  return order:d(x) / order:a(x)
end
