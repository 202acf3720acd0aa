-- fails: i = i + 1
function sort(list, less)
  local i = 1
  i += 1
end
