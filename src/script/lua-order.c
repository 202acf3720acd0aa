#include "script/lua-order.h"

#include "base/sort-by-key.h"

#include <math.h>

#define ORDER_KEY "order" /* in Lua's registry */
#define SCORE_STREAM 1    /* the rest of a script draws its random numbers from stream 0 */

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

/* The methods of `order`. Each has the order as its first upvalue. */

static const AnyOrder *order_of(lua_State *L)
{
    return lua_touserdata(L, lua_upvalueindex(1));
}

/* The item that is argument @number of a method, counted from 1 after the order itself. */
static AnyItem item_argument(lua_State *L, int number)
{
    if (G_UNLIKELY(!lua_istable(L, 1)))
        any_sandbox_fail(L, 0, N_("Call the order’s functions with a colon, as in order:d(x)."));
    return any_lua_item(L, number + 1, order_of(L)->n, 0);
}

static int return_integer(lua_State *L, lua_Integer value)
{
    lua_pushinteger(L, value);
    return 1;
}

static int get_d(lua_State *L)
{
    return return_integer(L, order_of(L)->d[item_argument(L, 1)]);
}

static int get_a(lua_State *L)
{
    return return_integer(L, order_of(L)->a[item_argument(L, 1)]);
}

static int get_delta(lua_State *L)
{
    return return_integer(L, any_order_delta(order_of(L), item_argument(L, 1)));
}

static int get_info(lua_State *L)
{
    return return_integer(L, any_order_information(order_of(L), item_argument(L, 1)));
}

static int get_rho(lua_State *L)
{
    const AnyItem x = item_argument(L, 1);
    lua_pushnumber(L, (double)order_of(L)->d[x] / any_order_information(order_of(L), x));
    return 1;
}

static int is_less(lua_State *L)
{
    const AnyItem x = item_argument(L, 1), y = item_argument(L, 2);
    lua_pushboolean(L, x != y && any_order_leq(order_of(L), x, y));
    return 1;
}

static int is_open(lua_State *L)
{
    const AnyItem x = item_argument(L, 1), y = item_argument(L, 2);
    lua_pushboolean(L, !any_order_comparable(order_of(L), x, y));
    return 1;
}

/* How many pairs the answer x < y would settle. */
static guint count_gain(const AnyOrder *order, AnyItem x, AnyItem y)
{
    if (any_order_comparable(order, x, y))
        return 0;
    guint count = 0;
    for (guint low = 0; low < order->n; low++) {
        if (!any_order_leq(order, low, x) || any_order_leq(order, low, y))
            continue;
        for (guint high = 0; high < order->n; high++)
            if (any_order_leq(order, y, high) && !any_order_leq(order, low, high))
                count++;
    }
    return count;
}

static int get_gain(lua_State *L)
{
    const AnyOrder *order = order_of(L);
    const AnyItem x = item_argument(L, 1), y = item_argument(L, 2);
    any_sandbox_add_work(L, (guint64)order->n * order->d[x] / 2);
    return return_integer(L, count_gain(order, x, y));
}

/* The first item from @y on that is not comparable with @x; n or more if there is none. */
static guint first_open_partner(const AnyOrder *order, guint x, guint y)
{
    const gboolean is_comparable_with_all = any_order_information(order, x) > order->n;
    if (is_comparable_with_all)
        return order->n;
    while (y < order->n && any_order_comparable(order, x, y))
        y++;
    return y;
}

/* The iterator of order:open_pairs(). Its second upvalue is the next pair (x, y) to look at, as the
 * number x × n + y. */
static int next_open_pair(lua_State *L)
{
    const AnyOrder *order = order_of(L);
    const guint n = order->n;
    const guint start = (guint)lua_tointeger(L, lua_upvalueindex(2));
    guint first_y = start % n;
    for (guint x = start / n; x < n; x++) {
        const guint y = first_open_partner(order, x, MAX(first_y, x + 1));
        if (y < n) {
            lua_pushinteger(L, x * n + y + 1);
            lua_replace(L, lua_upvalueindex(2));
            lua_pushinteger(L, x + 1);
            lua_pushinteger(L, y + 1);
            return 2;
        }
        first_y = 0;
    }
    return 0;
}

static int iterate_open_pairs(lua_State *L)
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
                                       {"open_pairs", iterate_open_pairs},
                                       {0}};
    lua_newtable(L);
    lua_pushlightuserdata(L, (gpointer)order);
    luaL_setfuncs(L, methods, 1);
    lua_pushinteger(L, order->n);
    lua_setfield(L, -2, "n");
    lua_setfield(L, LUA_REGISTRYINDEX, ORDER_KEY);
}

void any_lua_order_prepare_call(lua_State *L, const char *name)
{
    lua_getglobal(L, name);
    lua_getfield(L, LUA_REGISTRYINDEX, ORDER_KEY);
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
    *any_sandbox_random(L) = any_random_stream(seed, SCORE_STREAM, order->version);
    any_lua_order_prepare_call(L, "score");
    for (guint x = 0; x < order->n; x++) {
        /* A call uses up the function and the order, so both are copied. */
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
