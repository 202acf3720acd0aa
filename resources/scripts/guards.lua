-- Runs before every script. It removes what reaches outside, and replaces what would differ from run
-- to run. src/script/sandbox/library-guards.c has the guards against long loops.
--
-- These instructions count as a script's work, which decides the lists that `anysort check` tries,
-- and Lua's messages can quote these names and line numbers. So change it with care.

-- refuse(name) ends the run of a script that uses that global. time is what os.time() returns.
local refuse, time = ...

-- A script may replace these globals, so the originals are kept.
local next, rawget, type, error, get_metatable, native_pairs = next, rawget, type, error, getmetatable, pairs

local absent = {}
for _, name in ipairs { "io", "debug", "package", "require", "dofile", "loadfile", "load", "collectgarbage", "warn" } do
  _G[name], absent[name] = nil, true
end
setmetatable(_G, {
  __index = function(_, name) return absent[name] and refuse(name) or nil end,
})
string.dump, string.pack, string.unpack, string.packsize = nil, nil, nil, nil

-- For math.randomseed(os.time()). The number comes from the run's own seed.
os = setmetatable(
  { time = function() return time end },
  { __index = function() refuse("os") end }
)

-- Lua's own quicksort takes some pivots by the time of day.
local function quicksort(t, low, high, less)
  while low < high do
    local middle = (low + high) // 2
    t[low], t[middle] = t[middle], t[low]
    local pivot, left, right = t[low], low + 1, high
    while left <= right do
      if less(t[left], pivot) then
        left = left + 1
      else
        while left < right and less(pivot, t[right]) do right = right - 1 end
        t[left], t[right] = t[right], t[left]
        if left < right then left = left + 1 end
        right = right - 1
      end
    end
    t[low], t[right] = t[right], pivot
    quicksort(t, low, right - 1, less)
    low = right + 1
  end
end

function table.sort(t, less)
  if type(t) ~= "table" then
    error("bad argument #1 to 'sort' (table expected, got " .. type(t) .. ")", 2)
  end
  -- A table with a metatable may be callable.
  if less ~= nil and type(less) ~= "function" and #t > 1
    and not (type(less) == "table" and get_metatable(less))
  then
    error("bad argument #2 to 'sort' (function expected, got " .. type(less) .. ")", 2)
  end
  quicksort(t, 1, #t, less or function(x, y) return x < y end)
end

-- Orders keys by the name of their type, then by value, with false before true.
local function by_kind(x, y)
  if type(x) ~= type(y) then return type(x) < type(y) end
  return (type(x) == "number" or type(x) == "string") and x < y
    or x == false and y == true
end

-- Lua hashes strings anew in each run, so a table with such keys is walked in sorted order.
function pairs(t)
  local meta = get_metatable(t)
  if type(t) ~= "table" or type(meta) == "table" and rawget(meta, "__pairs") then
    return native_pairs(t)
  end
  local keys, has_words, i = {}, false, 0
  for key in next, t do
    keys[#keys + 1], has_words = key, has_words or type(key) == "string"
  end
  if not has_words then return next, t, nil end
  quicksort(keys, 1, #keys, by_kind)
  return function()
    -- Keys that were removed during the walk are skipped.
    repeat i = i + 1 until keys[i] == nil or rawget(t, keys[i]) ~= nil
    if keys[i] == nil then return nil end
    return keys[i], rawget(t, keys[i])
  end
end
