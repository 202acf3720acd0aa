-- Its comparisons depend on every form of math.random.
function sort(list, less)
  local function quicksort(items)
    if #items < 2 then return items end
    local place = math.random() < 0.5 and math.random(#items) or math.random(2, #items)
    local pivot = table.remove(items, place)
    local below, above = {}, {}
    for _, item in ipairs(items) do table.insert(less(item, pivot) and below or above, item) end
    below, above = quicksort(below), quicksort(above)
    table.insert(below, pivot)
    return table.move(above, 1, #above, #below + 1, below)
  end
  table.move(quicksort(table.move(list, 1, #list, 1, {})), 1, #list, 1, list)
end
