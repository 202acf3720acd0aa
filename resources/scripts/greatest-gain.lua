-- An idea of Emma Caizergues, François Durand and Fabien Mathieu.
name = "Greatest gain"
about = "It asks about the pair whose less useful answer settles the most pairs."

function choose(order)
  local first, second, most, least = nil, nil, 0, math.huge
  for x, y in order:open_pairs() do
    local gain = math.min(order:gain(x, y), order:gain(y, x))
    local gap = math.abs(order:rho(x) - order:rho(y))
    if gain > most or gain == most and gap < least then
      first, second, most, least = x, y, gain, gap
    end
  end
  return first, second
end
