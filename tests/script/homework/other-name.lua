-- fails: Name your main function sort
function bubbleSort(list, less) table.sort(list, less) end
