-- fails: outside any table
local M = {}
function M.sort(list, less) table.sort(list, less) end
return M
