name = "Quicksort, median of 3"
about = "Its pivot is the median of the first, middle and last items."

function sort(list, less)
  local function swap(i, j) list[i], list[j] = list[j], list[i] end

  local function quicksort(low, high)
    if low >= high then return end
    if less(list[high], list[low]) then swap(low, high) end
    if high == low + 1 then return end
    local middle = (low + high) // 2
    if less(list[middle], list[low]) then swap(low, middle)
    elseif less(list[high], list[middle]) then swap(middle, high) end

    swap(middle, low + 1)
    local pivot, border = list[low + 1], low + 1
    for i = low + 2, high - 1 do
      if less(list[i], pivot) then
        border = border + 1
        swap(i, border)
      end
    end
    swap(low + 1, border)
    quicksort(low, border - 1)
    quicksort(border + 1, high)
  end

  quicksort(1, #list)
end
