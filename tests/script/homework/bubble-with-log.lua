-- stable
function sort(list, less)
  local log = ""
  for _ = 1, #list do
    for i = 1, #list - 1 do
      if less(list[i + 1], list[i]) then list[i], list[i + 1] = list[i + 1], list[i] end
    end
    log = log .. table.concat(list, " ") .. "\n"
  end
  print(log:match("^%s*(.-)%s*$"))
end
