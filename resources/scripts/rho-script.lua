name = "ρ in Lua"
about = "It scores an item by the share of its relatives that lie below it."

function score(order, x)
  return order:d(x) / (order:d(x) + order:a(x))
end
