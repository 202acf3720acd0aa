#include "script/lua-order.h"

#include "base/sort-by-key.h"
#include <math.h>

#define ORDER "order"

G_NORETURN static void refuse_item(lua_State *L, int index, guint n, int line)
{
    const char *shown = "nil";
    const char *hint = N_("Give an item itself, such as list[i].");
    if (lua_type(L, index) == LUA_TNUMBER) {
        shown = lua_tostring(L, index);
        hint = N_(
            "Give an item, not an index or a value. For an end marker, less() also takes math.huge and -math.huge.");
    } else if (lua_isnoneornil(L, index)) {
        hint = N_(
            "Check the indices: a list goes from 1 to #list, and a middle is (low + high) // 2, not / 2.");
    } else {
        shown = lua_pushfstring(L, "(%s)", luaL_typename(L, index));
    }
    if (line > 0)
        hint = N_("choose() must return two items while any pair is open.");
    any_sandbox_fail(L, line, N_("%s is not an item: the items are the numbers 1 to %u. %s"), shown,
                     n, any_sandbox_translate(L, hint));
}

AnyItem any_lua_item(lua_State *L, int index, guint n, int line)
{
    const lua_Integer item = lua_type(L, index) == LUA_TNUMBER ? lua_tointeger(L, index) : 0;
    if (G_UNLIKELY(item < 1 || item > n))
        refuse_item(L, index, n, line);
    return (AnyItem)(item - 1);
}

static const AnyOrder *order_of(lua_State *L)
{
    return lua_touserdata(L, lua_upvalueindex(1));
}

/* Argument @number of a method, from 1. */
static AnyItem item_at(lua_State *L, int number)
{
    if (G_UNLIKELY(!lua_istable(L, 1)))
        any_sandbox_fail(L, 0, N_("Call the order’s functions with a colon, as in order:d(x)."));
    return any_lua_item(L, number + 1, order_of(L)->n, 0);
}

static int give_integer(lua_State *L, lua_Integer value)
{
    lua_pushinteger(L, value);
    return 1;
}

static int get_d(lua_State *L)
{
    return give_integer(L, order_of(L)->d[item_at(L, 1)]);
}

static int get_a(lua_State *L)
{
    return give_integer(L, order_of(L)->a[item_at(L, 1)]);
}

static int get_delta(lua_State *L)
{
    return give_integer(L, any_order_delta(order_of(L), item_at(L, 1)));
}

static int get_info(lua_State *L)
{
    return give_integer(L, any_order_information(order_of(L), item_at(L, 1)));
}

static int get_rho(lua_State *L)
{
    const AnyItem x = item_at(L, 1);
    lua_pushnumber(L, (double)order_of(L)->d[x] / any_order_information(order_of(L), x));
    return 1;
}

static int is_less(lua_State *L)
{
    const AnyItem x = item_at(L, 1), y = item_at(L, 2);
    lua_pushboolean(L, x != y && any_order_leq(order_of(L), x, y));
    return 1;
}

static int is_open(lua_State *L)
{
    const AnyItem x = item_at(L, 1), y = item_at(L, 2);
    lua_pushboolean(L, !any_order_comparable(order_of(L), x, y));
    return 1;
}

/* How many pairs the answer x < y would settle. */
static int get_gain(lua_State *L)
{
    const AnyOrder *order = order_of(L);
    const AnyItem x = item_at(L, 1), y = item_at(L, 2);
    lua_Integer count = 0;
    any_sandbox_add_work(L, (guint64)order->n * order->d[x] / 2);
    for (guint low = 0; low < order->n && !any_order_comparable(order, x, y); low++)
        if (any_order_leq(order, low, x) && !any_order_leq(order, low, y))
            for (guint high = 0; high < order->n; high++)
                count += any_order_leq(order, y, high) && !any_order_leq(order, low, high);
    return give_integer(L, count);
}

/* Its second upvalue is the next pair to look at, as x n + y. */
static int next_open_pair(lua_State *L)
{
    const AnyOrder *order = order_of(L);
    const guint n = order->n, start = (guint)lua_tointeger(L, lua_upvalueindex(2));
    for (guint x = start / n, y = start % n; x < n; x++, y = 0)
        for (y = MAX(y, x + 1); y < n && any_order_information(order, x) <= n; y++)
            if (!any_order_comparable(order, x, y)) {
                lua_pushinteger(L, x * n + y + 1);
                lua_replace(L, lua_upvalueindex(2));
                return give_integer(L, x + 1) + give_integer(L, y + 1);
            }
    return 0;
}

static int walk_open_pairs(lua_State *L)
{
    lua_pushvalue(L, lua_upvalueindex(1));
    lua_pushinteger(L, 0);
    lua_pushcclosure(L, next_open_pair, 2);
    return 1;
}

void any_lua_order_create(lua_State *L, const AnyOrder *order)
{
    static const luaL_Reg methods[] = {{"d", get_d},
                                       {"a", get_a},
                                       {"delta", get_delta},
                                       {"info", get_info},
                                       {"rho", get_rho},
                                       {"less", is_less},
                                       {"open", is_open},
                                       {"gain", get_gain},
                                       {"open_pairs", walk_open_pairs},
                                       {0}};
    lua_newtable(L);
    lua_pushlightuserdata(L, (gpointer)order);
    luaL_setfuncs(L, methods, 1);
    lua_pushinteger(L, order->n);
    lua_setfield(L, -2, "n");
    lua_setfield(L, LUA_REGISTRYINDEX, ORDER);
}

void any_lua_order_prepare_call(lua_State *L, const char *name)
{
    lua_getglobal(L, name);
    lua_getfield(L, LUA_REGISTRYINDEX, ORDER);
}

int any_lua_function_line(lua_State *L, const char *name)
{
    lua_Debug function;
    if (lua_getglobal(L, name) != LUA_TFUNCTION) {
        lua_pop(L, 1);
        return 0;
    }
    lua_getinfo(L, ">S", &function);
    return MAX(function.linedefined, 1);
}

void any_lua_estimate(lua_State *L, const AnyOrder *order, guint64 seed, double *scores,
                      AnyItem *estimate)
{
    const AnyRandom saved = *any_sandbox_random(L);
    *any_sandbox_random(L) = any_random_stream(seed, 1, order->version);
    any_lua_order_prepare_call(L, "score");
    for (guint x = 0; x < order->n; x++) {
        lua_pushvalue(L, -2);
        lua_pushvalue(L, -2);
        lua_pushinteger(L, x + 1);
        lua_call(L, 2, 1);
        const gboolean is_number = lua_type(L, -1) == LUA_TNUMBER;
        scores[x] = is_number ? lua_tonumber(L, -1) : NAN;
        if (isnan(scores[x])) {
            const char *given = is_number ? "NaN" : luaL_typename(L, -1);
            any_sandbox_fail(L, any_lua_function_line(L, "score"),
                             N_("score() must return a number, but for item %u it returned: %s."),
                             x + 1, given);
        }
        lua_pop(L, 1);
    }
    lua_pop(L, 2);
    any_sort_into(scores, order->n, estimate);
    *any_sandbox_random(L) = saved;
}
