-- fails: choose() must return two items
function choose(order)
  for x = 1, order.n - 1 do
    if order:open(x, x + 1) then return x, x + 1 end
  end
end
