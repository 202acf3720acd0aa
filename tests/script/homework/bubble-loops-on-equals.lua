-- fails: questions about 2 items
function sort(list, less)
  repeat
    local swapped = false
    for i = 2, #list do
      if not less(list[i - 1], list[i]) then list[i - 1], list[i], swapped = list[i], list[i - 1], true end
    end
  until not swapped
end
