-- An idea of Emma Caizergues, François Durand and Fabien Mathieu.
name = "Largest interval"
about = "A quicksort that always partitions the longest range that is left."

function sort(list, less)
  local ranges = { { 1, #list } }
  while true do
    local longest = 1
    for i, range in ipairs(ranges) do
      if range[2] - range[1] > ranges[longest][2] - ranges[longest][1] then longest = i end
    end
    local low, high = table.unpack(ranges[longest])
    if low >= high then return end

    local pivot = low
    for i = low + 1, high do
      if less(list[i], list[pivot]) then
        local item = list[i]
        table.move(list, pivot, i - 1, pivot + 1)
        list[pivot], pivot = item, pivot + 1
      end
    end
    ranges[longest] = { low, pivot - 1 }
    table.insert(ranges, longest + 1, { pivot + 1, high })
  end
end
