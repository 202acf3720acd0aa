function score(order, x) return 2 * order:d(x) - order:a(x) end
