-- fails: A list has no methods
function sort(list, less) list:sort(less) end
