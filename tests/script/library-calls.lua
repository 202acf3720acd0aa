-- Calls the functions that the sandbox guards or replaces, rightly and wrongly, and lists what comes
-- back in the global table "results". Lua itself must give the same list.
results = {}

local state = 1
local function draw(count)
  state = (state * 1103515245 + 12345) % (1 << 31)
  return (state >> 8) % count + 1
end

local function show(value)
  if type(value) ~= "table" then return type(value) == "function" and "function" or tostring(value) end
  local text = "{"
  for i = -2, 9 do text = text .. tostring(value[i]) .. " " end
  return text .. "}"
end

local function note(label, ...)
  local values = table.pack(...)
  for i = 1, values.n do label = label .. " | " .. show(values[i]) end
  -- Lua names a function as it was called; the sandbox's sort, being in Lua, always names itself.
  -- Which end of an empty interval is blamed depends on Lua's release.
  results[#results + 1] = label:gsub("to 'sort'", "to '?'"):gsub("#%d to 'random' %(interval", "")
end

local NIL = {}
local function pick(choices)
  local choice = choices[draw(#choices)]
  if choice ~= NIL then return choice end
end

-- A plain list, one that is reached through its metatable, or no list at all.
local function some_list()
  local items = {}
  for i = 1, draw(6) - 1 do items[i] = draw(50) end
  local kind = draw(12)
  if kind == 1 then return pick { NIL, 5, true } end
  if kind > 4 then return items end
  return setmetatable({}, { __index = items, __newindex = items, __len = function() return #items end })
end

local function try(library, name, ...)
  local arguments, count = { ... }, select("#", ...)
  note(name, ...)
  note("gives", pcall(function()
    local values = table.pack(library[name](table.unpack(arguments, 1, draw(4) > 1 and count or draw(count))))
    return values.n, values[1], values[2], values[3], values[1] == arguments[1]
  end))
  note("leaves", ...)
end

local NUMBERS = { -1, 0, 1, 1, 1, 2, 2, 2, 3, 3, 4, 6, 2.0, 1.5, "2", "x", false, NIL }
local function number() return (pick(NUMBERS)) end

for _ = 1, 500 do
  try(table, "insert", some_list(), number(), number())
  try(table, "remove", some_list(), number())
  try(table, "concat", some_list(), (pick { ",", "", 1, NIL }), number(), number())
  try(table, "unpack", some_list(), number(), number())
  local source = some_list()
  try(table, "move", source, number(), number(), number(), (pick { NIL, source or NIL, some_list() or NIL }))
  try(table, "sort", some_list() or {}, (pick { NIL, function(x, y) return x > y end, 3 }))
  try(string, "rep", (pick { "", "ab", 7, NIL }), number(), (pick { "", "-", NIL }))
end
try(table, "insert", {}, 1, 2, 3)
note("long", #table.move({}, 1, 200000, 2), select("#", table.unpack({}, 1, 150000)))
note("too long", pcall(table.unpack, {}, 1, 1 << 40))
note("metatable", pcall(setmetatable, 1, {}))
note("metatable", pcall(setmetatable, {}))

local PARTS = { "a", "b", ".", "%s", "%A", "[ab]", "[^a]", "*", "+", "-", "?", "(", ")", "()", "%1", "%b()", "%f[a]", "^", "$", "%", "[" }
local function joined(choices, most)
  local text = ""
  for _ = 2, draw(most) do text = text .. pick(choices) end
  return text
end
local function text() return joined({ "a", "a", "b", " ", "(", ")", "-" }, 12) end

for _ = 1, 500 do
  try(string, "find", text(), joined(PARTS, 6), number(), (pick { NIL, false, true }))
  try(string, "match", text(), joined(PARTS, 6), number())
  try(string, "gsub", text(), joined(PARTS, 6), (pick { "<%0>", string.upper, { a = 1 } }), number())
  note("gmatch", pcall(function()
    for first, second in text():gmatch(joined(PARTS, 6), number()) do note("next", first, second) end
  end))
end

-- Everyday patterns on long texts.
local line = ("x "):rep(20000)
note("trim", #line:match("^%s*(.-)%s*$"), #line:gsub("%s+", ""), line:find("--- a[i-1]*", 1, true))
note("fields", (("1,"):rep(300) .. "2024-01-02"):match("(%d+)-(%d+)-(%d+)%s*(.*)"))

-- The numbers differ from Lua's, but not their kind, their range or the errors.
for _, arguments in ipairs { {}, { 0 }, { 1 }, { -1 }, { 1.5 }, { "1" }, { 3, 3 }, { 0, 0 }, { 3, 2 }, { 1, 2, 3 }, { math.mininteger, math.maxinteger } } do
  note("random", pcall(function() return math.type(math.random(table.unpack(arguments))) end))
end
for _, arguments in ipairs { {}, { 7 }, { 7, 8 } } do
  local first, second = math.randomseed(table.unpack(arguments))
  local drawn = math.random(0)
  math.randomseed(first, second)
  note("seed", math.type(first), math.type(second), drawn == math.random(0), drawn == math.random(0))
end
note("seed", pcall(math.randomseed, {}))

local step, walked, key = pairs { a = 1 }
key = step(walked, key)
note("pairs", key, step(walked, key))
