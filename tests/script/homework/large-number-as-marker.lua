-- fails: math.huge
function sort(list, less) less(list[1], 999999) end
