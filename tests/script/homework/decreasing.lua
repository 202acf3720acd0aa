-- fails: The order is reversed
function sort(list, less) table.sort(list, function(x, y) return less(y, x) end) end
