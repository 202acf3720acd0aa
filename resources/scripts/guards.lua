-- Runs before every script. The limits are checked between Lua's instructions, so whatever could
-- loop for long in C, or differ from run to run, is removed, guarded or written in Lua here.
local refuse, metatables = ...
local next, rawget, type, select, error = next, rawget, type, select, error
local gsub, rep, concat, set_metatable, get_metatable = string.gsub, string.rep, table.concat, setmetatable, getmetatable
local tostring, tonumber, native_pairs = tostring, tonumber, pairs

local absent = {}
for _, name in ipairs { "io", "os", "debug", "package", "require", "dofile", "loadfile", "load", "collectgarbage", "warn" } do
  _G[name], absent[name] = nil, true
end
string.dump, string.pack, string.unpack, string.packsize = nil, nil, nil, nil

-- The collector runs with no limits.
function setmetatable(t, meta)
  if type(meta) == "table" and (rawget(meta, "__gc") ~= nil or rawget(meta, "__mode") ~= nil) then
    refuse("collector")
  end
  if type(meta) == "table" then metatables[meta] = true end
  return set_metatable(t, meta)
end

setmetatable(_G, { __index = function(_, name) return absent[name] and refuse("absent", name) or nil end })

-- A match may try every way to share the text among its start and its repeating parts.
for _, name in ipairs { "find", "match", "gmatch", "gsub" } do
  local search = string[name]
  string[name] = function(text, pattern, ...)
    if type(text) == "number" then text = tostring(text) end
    if type(pattern) == "number" then pattern = tostring(pattern) end
    if type(text) == "string" and type(pattern) == "string" then
      local parts = 1 + select(2, gsub(pattern, "[*+?-]", "")) + select(2, gsub(pattern, "%%[b%d]", ""))
      local steps = #pattern + 1.0
      for i = 1, parts do steps = steps * (#text + i) / i end
      if steps > 1e7 then refuse("string") end
    end
    return search(text, pattern, ...)
  end
end

function string.rep(text, count, separator)
  if (tonumber(count) or 0) > 65536 then refuse("string") end
  return rep(text, count, separator)
end

function table.insert(t, place, value)
  local size = #t
  if value == nil then t[size + 1] = place return end
  if place < 1 or place > size + 1 then error("bad argument #2 to 'insert' (position out of bounds)", 2) end
  for i = size, place, -1 do t[i + 1] = t[i] end
  t[place] = value
end

function table.remove(t, place)
  local size = #t
  place = place or size
  if place ~= size and (place < 1 or place > size + 1) then
    error("bad argument #2 to 'remove' (position out of bounds)", 2)
  end
  local value = t[place]
  for i = place, size - 1 do t[i] = t[i + 1] end
  t[place > size and place or size] = nil
  return value
end

local function move(source, first, last, place, target)
  target = target or source
  local from, to, step = 0, last - first, 1
  if place > first then from, to, step = to, from, -1 end
  for i = from, to, step do target[place + i] = source[first + i] end
  return target
end
table.move = move

function table.concat(t, separator, first, last)
  first, last = first or 1, last or #t
  return concat(move(t, first, last, first, {}), separator, first, last)
end

local unpack = table.unpack
function table.unpack(t, first, last)
  first, last = first or 1, last or #t
  return unpack(move(t, first, last, first, {}), first, last)
end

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
  quicksort(t, 1, #t, less or function(x, y) return x < y end)
end

-- Lua hashes strings anew in each run, so a table with such keys is walked in sorted order.
local function by_kind(x, y)
  if type(x) ~= type(y) then return type(x) < type(y) end
  return (type(x) == "number" or type(x) == "string") and x < y or x == false and y == true
end

function pairs(t)
  local meta = get_metatable(t)
  if type(t) ~= "table" or type(meta) == "table" and rawget(meta, "__pairs") then return native_pairs(t) end
  local keys, has_words, i = {}, false, 0
  for key in next, t do keys[#keys + 1], has_words = key, has_words or type(key) == "string" end
  if not has_words then return next, t, nil end
  quicksort(keys, 1, #keys, by_kind)
  return function()
    repeat i = i + 1 until keys[i] == nil or rawget(t, keys[i]) ~= nil
    return keys[i], keys[i] ~= nil and rawget(t, keys[i])
  end
end
