-- fails: a smaller score
function score(order, x) return order:d(x) % 100 end
