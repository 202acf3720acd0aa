name = "Corsort in Lua"
about = "Of the open pairs closest in Δ, it takes the one with the least max(I)."

function choose(order)
  local first, second, least_gap, least_info = nil, nil, math.huge, nil
  for x, y in order:open_pairs() do
    local gap = math.abs(order:delta(x) - order:delta(y))
    local info = math.max(order:info(x), order:info(y))
    if gap < least_gap or gap == least_gap and info < least_info then
      first, second, least_gap, least_info = x, y, gap, info
    end
  end
  return first, second
end
