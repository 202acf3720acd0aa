function sort(list, less) table.sort(list, less) end
