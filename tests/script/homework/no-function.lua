-- fails: Put your code between
local list = { 3, 1, 2 }
table.sort(list)
