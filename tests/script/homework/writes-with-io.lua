-- fails: write print(value)
function sort(list, less) io.write("sorting\n") end
