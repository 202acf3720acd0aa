-- fails: local-function.lua:3: It defines none of the global functions sort(list, less), choose(order) and score(order, x). Remove the word “local”
local function swap(a, i, j) a[i], a[j] = a[j], a[i] end
local function sort(list, less) table.sort(list, less) end
return sort
