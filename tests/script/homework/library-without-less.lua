-- fails: table.sort(list, less)
function sort(list) table.sort(list) end
