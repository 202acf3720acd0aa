-- fails: Scripts do not get string.pack
function sort(list, less) string.pack("i4", 1) end
