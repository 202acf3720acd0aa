-- fails: true or false, not a number
function sort(list, less) table.sort(list, function(x, y) return less(x, y) < 0 end) end
