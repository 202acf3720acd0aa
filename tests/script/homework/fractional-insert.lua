-- fails: write // rather than /
function sort(list, less) table.insert(list, #list / 2, table.remove(list)) end
