#include "script/lua-list.h"

#define LIST_KEY "list" /* in Lua's registry */
#define GAP G_MAXUINT16
#define NOWHERE G_MAXUINT16

void any_lua_list_create(lua_State *L, guint n)
{
    lua_createtable(L, (int)n, 0);
    for (guint item = 1; item <= n; item++) {
        lua_pushinteger(L, item);
        lua_rawseti(L, -2, item);
    }
    lua_pushvalue(L, -1);
    lua_setfield(L, LUA_REGISTRYINDEX, LIST_KEY);
}

AnyItem any_lua_list_entry(lua_State *L, int list, guint index, guint n)
{
    const int type = lua_rawgeti(L, list, index);
    const lua_Integer number = type == LUA_TNUMBER ? lua_tointeger(L, -1) : 0;
    lua_pop(L, 1);
    if (number >= 1 && number <= n)
        return (AnyItem)(number - 1);
    return type == LUA_TNIL ? ANY_ENTRY_NIL : ANY_ENTRY_OTHER;
}

/* Reads the list on top of the stack into @items, and where each item stands into @positions.
 * Returns whether it has gaps. */
static gboolean read_with_gaps(lua_State *L, guint n, guint16 *positions, AnyItem *items)
{
    gboolean has_gaps = FALSE;
    for (guint item = 0; item < n; item++)
        positions[item] = NOWHERE;
    for (guint p = 0; p < n; p++) {
        const AnyItem item = any_lua_list_entry(L, -1, p + 1, n);
        if (item < n && positions[item] == NOWHERE) {
            items[p] = item;
            positions[item] = p;
            continue;
        }
        has_gaps = TRUE;
        const gboolean is_shifted = item < n && positions[item] + 1U == p;
        if (is_shifted) {
            items[p - 1] = GAP;
            items[p] = item;
            positions[item] = p;
        } else {
            items[p] = GAP;
        }
    }
    return has_gaps;
}

static void fill_gaps(guint n, const guint16 *positions, AnyItem *items)
{
    AnyItem missing = 0;
    for (guint p = 0; p < n; p++) {
        if (items[p] != GAP)
            continue;
        while (positions[missing] != NOWHERE)
            missing++;
        items[p] = missing++;
    }
}

gboolean any_lua_list_read(lua_State *L, guint n, guint16 *positions, AnyItem *items)
{
    lua_getfield(L, LUA_REGISTRYINDEX, LIST_KEY);
    const gboolean has_gaps = read_with_gaps(L, n, positions, items);
    const gboolean is_permutation = !has_gaps && lua_rawlen(L, -1) == n;
    lua_pop(L, 1);
    if (has_gaps)
        fill_gaps(n, positions, items);
    return is_permutation;
}
