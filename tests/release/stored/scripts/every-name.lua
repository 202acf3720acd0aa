-- It does not load if one of the names that a script is given has gone.
local given = {
  _G, _VERSION, assert, coroutine, coroutine.close, coroutine.create, coroutine.isyieldable,
  coroutine.resume, coroutine.running, coroutine.status, coroutine.wrap, coroutine.yield, error,
  getmetatable, ipairs, math, math.abs, math.acos, math.asin, math.atan, math.atan2, math.ceil,
  math.cos, math.cosh, math.deg, math.exp, math.floor, math.fmod, math.frexp, math.huge,
  math.ldexp, math.log, math.log10, math.max, math.maxinteger, math.min, math.mininteger,
  math.modf, math.pi, math.pow, math.rad, math.random, math.randomseed, math.sin, math.sinh,
  math.sqrt, math.tan, math.tanh, math.tointeger, math.type, math.ult, next, pairs, pcall, print,
  rawequal, rawget, rawlen, rawset, select, setmetatable, string, string.byte, string.char,
  string.find, string.format, string.gmatch, string.gsub, string.len, string.lower, string.match,
  string.rep, string.reverse, string.sub, string.upper, table, table.concat, table.insert,
  table.move, table.pack, table.remove, table.sort, table.unpack, tonumber, tostring, type, utf8,
  utf8.char, utf8.charpattern, utf8.codepoint, utf8.codes, utf8.len, utf8.offset, xpcall,
}
for place = 1, 94 do assert(given[place], "name number " .. place .. " has gone") end

function sort(list, less) table.sort(list, less) end
