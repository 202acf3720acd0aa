function sort(list, less)
  table.sort(list, less)
  error("on purpose")
end
