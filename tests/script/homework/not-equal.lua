-- fails: write ~=
function sort(list, less)
  if #list != 1 then table.sort(list, less) end
end
