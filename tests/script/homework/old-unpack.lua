-- fails: write table.unpack
function sort(list, less) print(unpack(list)) end
