-- An idea of Emma Caizergues, François Durand and Fabien Mathieu.
name = "Closest ρ"
about = "It asks about the open pair that is closest in ρ."

function choose(order)
  local first, second, least = nil, nil, math.huge
  for x, y in order:open_pairs() do
    local gap = math.abs(order:rho(x) - order:rho(y))
    if gap < least then first, second, least = x, y, gap end
  end
  return first, second
end
