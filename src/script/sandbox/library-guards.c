#include "script/sandbox/library-guards.h"

#include "script/sandbox/pattern-cost.h"

#include <lualib.h>

/* So many elements of a table with no metatable take about a millisecond. */
#define MAX_UNCHECKED_ELEMENTS 100000

/* In a search for plain text, so many bytes count as one instruction. */
#define SEARCHED_BYTES_PER_WORK 16

/* A guard's upvalue is the function that it guards. That runs in the guard's own frame, so its
 * errors have their usual name and line. */
static int call_original(lua_State *L)
{
    return lua_tocfunction(L, lua_upvalueindex(1))(L);
}

/* Tables. A long loop, or one that may run through metatables, gets a proxy for its table. Each
 * access is then a call, at which the limits are checked. */

static int proxy_get(lua_State *L)
{
    lua_gettable(L, lua_upvalueindex(1));
    return 1;
}

static int proxy_set(lua_State *L)
{
    lua_settable(L, lua_upvalueindex(1));
    return 0;
}

static int proxy_length(lua_State *L)
{
    lua_len(L, lua_upvalueindex(1));
    return 1;
}

static void replace_by_proxy(lua_State *L, int index)
{
    static const luaL_Reg methods[] = {
        {"__index", proxy_get}, {"__newindex", proxy_set}, {"__len", proxy_length}, {0}};
    lua_newtable(L); /* the proxy */
    lua_newtable(L); /* its metatable */
    lua_pushvalue(L, index);
    luaL_setfuncs(L, methods, 1);
    lua_setmetatable(L, -2);
    lua_replace(L, index);
}

static gboolean has_metatable(lua_State *L, int index)
{
    if (!lua_getmetatable(L, index))
        return FALSE;
    lua_pop(L, 1);
    return TRUE;
}

/* Prepares for a loop over @count elements of the argument at @index. */
static void guard_loop(lua_State *L, int index, lua_Number count)
{
    const gboolean is_short = count <= MAX_UNCHECKED_ELEMENTS;
    if (has_metatable(L, index) || (!is_short && lua_istable(L, index)))
        replace_by_proxy(L, index);
    else if (count > 0)
        any_sandbox_add_work(L, (guint64)MIN(count, MAX_UNCHECKED_ELEMENTS));
}

/* The argument at @index, or @fallback if it is no number. Lua's own function checks it later. */
static lua_Number number_or(lua_State *L, int index, lua_Number fallback)
{
    return lua_isnumber(L, index) ? lua_tonumber(L, index) : fallback;
}

/* The length of the first argument, whatever its metatable says. */
static lua_Number raw_length(lua_State *L)
{
    return (lua_Number)lua_rawlen(L, 1);
}

/* table.insert(list, [position,] value) */
static int guard_insert(lua_State *L)
{
    luaL_checktype(L, 1, LUA_TTABLE);
    const gboolean has_position = lua_gettop(L) > 2;
    const lua_Number shifted = has_position ? raw_length(L) - lua_tonumber(L, 2) : 0;
    guard_loop(L, 1, shifted);
    return call_original(L);
}

/* table.remove(list, position) */
static int guard_remove(lua_State *L)
{
    luaL_checktype(L, 1, LUA_TTABLE);
    const lua_Number position = number_or(L, 2, raw_length(L));
    guard_loop(L, 1, raw_length(L) - position);
    return call_original(L);
}

/* table.concat(list, separator, first, last) */
static int guard_concat(lua_State *L)
{
    luaL_checktype(L, 1, LUA_TTABLE);
    const lua_Number first = number_or(L, 3, 1);
    const lua_Number last = number_or(L, 4, raw_length(L));
    guard_loop(L, 1, last - first);
    return call_original(L);
}

/* table.unpack(list, first, last) */
static int guard_unpack(lua_State *L)
{
    if (!lua_isnone(L, 1)) {
        const lua_Number first = number_or(L, 2, 1);
        const lua_Number last = number_or(L, 3, raw_length(L));
        guard_loop(L, 1, last - first);
    }
    return call_original(L);
}

/* table.move(source, first, last, place, target) */
static int guard_move(lua_State *L)
{
    /* Places on Lua's stack. The result is the real target, and never its proxy. */
    enum {
        SOURCE = 1,
        FIRST = 2,
        LAST = 3,
        PLACE = 4,
        TARGET = 5,
        RESULT = 6
    };
    luaL_checkinteger(L, FIRST);
    luaL_checkinteger(L, LAST);
    luaL_checkinteger(L, PLACE);
    luaL_checktype(L, SOURCE, LUA_TTABLE);
    const lua_Number count = lua_tonumber(L, LAST) - lua_tonumber(L, FIRST);
    lua_settop(L, TARGET);
    if (lua_isnil(L, TARGET) || lua_rawequal(L, SOURCE, TARGET)) {
        /* Two proxies would hide from Lua that the ranges may overlap. */
        lua_pushnil(L);
        lua_replace(L, TARGET);
        lua_pushvalue(L, SOURCE);
    } else {
        luaL_checktype(L, TARGET, LUA_TTABLE);
        lua_pushvalue(L, TARGET);
        guard_loop(L, TARGET, count);
    }
    guard_loop(L, SOURCE, count);
    call_original(L);
    lua_pushvalue(L, RESULT);
    return 1;
}

/* Strings. */

static void add_string_work(lua_State *L, guint64 steps)
{
    if (steps > ANY_MAX_PATTERN_STEPS)
        any_sandbox_fail(
            L, 0,
            N_("This string operation would take too long. Use a shorter text, or a pattern with fewer repetitions."));
    any_sandbox_add_work(L, steps);
}

/* A search for one match. Each function that searches takes the text, then the pattern. */
static AnyPatternSearch read_search(lua_State *L)
{
    AnyPatternSearch search = {.max_matches = 1, .can_anchor = TRUE};
    search.text = luaL_checklstring(L, 1, &search.text_length);
    search.pattern = luaL_checklstring(L, 2, &search.pattern_length);
    return search;
}

/* Where a search starts, counted from 0. It is argument 3, which counts from the end if negative.
 */
static gsize read_start(lua_State *L, gsize length)
{
    const lua_Integer given = luaL_optinteger(L, 3, 1);
    const lua_Integer position = given < 0 ? (lua_Integer)length + given + 1 : given;
    return (gsize)CLAMP(position, 1, (lua_Integer)length + 2) - 1;
}

/* string.match(text, pattern, start) */
static int guard_match(lua_State *L)
{
    AnyPatternSearch search = read_search(L);
    search.start = read_start(L, search.text_length);
    add_string_work(L, any_pattern_cost(&search).steps);
    return call_original(L);
}

static gboolean has_special_characters(const AnyPatternSearch *search)
{
    for (gsize i = 0; i < search->pattern_length; i++)
        if (search->pattern[i] && strchr("^$*+?.([%-", search->pattern[i]))
            return TRUE;
    return FALSE;
}

/* string.find(text, pattern, start, plain). A search for plain text never backtracks. */
static int guard_find(lua_State *L)
{
    const AnyPatternSearch search = read_search(L);
    if (!lua_toboolean(L, 4) && has_special_characters(&search))
        return guard_match(L);
    any_sandbox_add_work(L, search.text_length / SEARCHED_BYTES_PER_WORK);
    return call_original(L);
}

/* string.gmatch(text, pattern, start) */
static int guard_gmatch(lua_State *L)
{
    AnyPatternSearch search = read_search(L);
    search.start = read_start(L, search.text_length);
    search.max_matches = G_MAXINT64;
    search.can_anchor = FALSE;
    add_string_work(L, any_pattern_cost(&search).steps);
    return call_original(L);
}

/* string.gsub(text, pattern, replacement, max_matches) */
static int guard_gsub(lua_State *L)
{
    AnyPatternSearch search = read_search(L);
    search.max_matches = luaL_optinteger(L, 4, G_MAXINT64);
    add_string_work(L, any_pattern_cost(&search).steps);
    return call_original(L);
}

/* string.rep(text, count, separator). The memory limit ends a long repetition, unless what is
 * repeated is empty. */
static int guard_rep(lua_State *L)
{
    size_t length, separator_length;
    luaL_checklstring(L, 1, &length);
    const lua_Integer count = luaL_checkinteger(L, 2);
    luaL_optlstring(L, 3, "", &separator_length);
    if (length + separator_length == 0 && count > 0)
        add_string_work(L, count);
    return call_original(L);
}

/* Metatables. They can hand work to the garbage collector, which runs with no limits. */

static gboolean has_raw_field(lua_State *L, int index, const char *name)
{
    lua_pushstring(L, name);
    const gboolean has_field = lua_rawget(L, index) != LUA_TNIL;
    lua_pop(L, 1);
    return has_field;
}

static int guard_setmetatable(lua_State *L)
{
    if (lua_istable(L, 2)) {
        if (has_raw_field(L, 2, "__gc") || has_raw_field(L, 2, "__mode"))
            any_sandbox_refuse_gc_metafields(L);
        any_sandbox_push_metatables(L);
        lua_pushvalue(L, 2);
        lua_pushboolean(L, TRUE);
        lua_rawset(L, -3);
        lua_pop(L, 1);
    }
    return call_original(L);
}

void any_library_guards_install(lua_State *L)
{
    static const struct {
        const char *library, *name;
        lua_CFunction guard;
    } guards[] = {
        {LUA_TABLIBNAME, "insert", guard_insert},
        {LUA_TABLIBNAME, "remove", guard_remove},
        {LUA_TABLIBNAME, "concat", guard_concat},
        {LUA_TABLIBNAME, "unpack", guard_unpack},
        {LUA_TABLIBNAME, "move", guard_move},
        {LUA_STRLIBNAME, "find", guard_find},
        {LUA_STRLIBNAME, "match", guard_match},
        {LUA_STRLIBNAME, "gmatch", guard_gmatch},
        {LUA_STRLIBNAME, "gsub", guard_gsub},
        {LUA_STRLIBNAME, "rep", guard_rep},
        {LUA_GNAME, "setmetatable", guard_setmetatable},
    };
    for (guint i = 0; i < G_N_ELEMENTS(guards); i++) {
        lua_getglobal(L, guards[i].library);
        lua_getfield(L, -1, guards[i].name);
        lua_pushcclosure(L, guards[i].guard, 1);
        lua_setfield(L, -2, guards[i].name);
        lua_pop(L, 1);
    }
}
