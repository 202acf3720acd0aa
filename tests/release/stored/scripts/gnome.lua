name = "Gnome sort"
about = "It steps back after each swap."

function sort(list, less)
  local i = 2
  while i <= #list do
    if i > 1 and less(list[i], list[i - 1]) then
      list[i], list[i - 1] = list[i - 1], list[i]
      i = i - 1
    else
      i = i + 1
    end
  end
end
