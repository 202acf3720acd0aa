-- fails: write #list
function sort(list, less) print(table.getn(list)) end
