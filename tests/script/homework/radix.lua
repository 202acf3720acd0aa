-- fails: a radix or counting sort cannot work
function sort(list, less)
  for shift = 0, 9 do
    local zeros, ones = {}, {}
    for _, x in ipairs(list) do table.insert(x >> shift & 1 == 0 and zeros or ones, x) end
    table.move(ones, 1, #ones, #zeros + 1, table.move(zeros, 1, #zeros, 1, list))
  end
end
