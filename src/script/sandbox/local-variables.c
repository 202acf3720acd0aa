#include "script/sandbox/local-variables.h"

#include "base/text.h"

#define MAX_ELEMENTS 8
#define MAX_BYTES 400
#define NO_BREAK_SPACE "\u00a0"

/* Each function here looks at the value on top of Lua's stack. */

static void append_number(GString *text, lua_State *L)
{
    if (lua_isinteger(L, -1)) {
        g_string_append_printf(text, "%lld", (long long)lua_tointeger(L, -1));
        return;
    }
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(number, sizeof number, "%.4g", lua_tonumber(L, -1));
    g_string_append(text, number);
}

/* It does not look into a table. */
static void append_briefly(GString *text, lua_State *L)
{
    switch (lua_type(L, -1)) {
    case LUA_TNUMBER:
        append_number(text, L);
        break;
    case LUA_TSTRING: {
        g_autofree char *excerpt = any_text_excerpt(lua_tostring(L, -1));
        g_string_append_printf(text, "\"%s\"", excerpt);
        break;
    }
    case LUA_TBOOLEAN:
        g_string_append(text, lua_toboolean(L, -1) ? "true" : "false");
        break;
    case LUA_TTABLE:
        g_string_append(text, "{…}");
        break;
    default:
        g_string_append(text, luaL_typename(L, -1));
    }
}

static void append_sequence(GString *text, lua_State *L)
{
    const lua_Unsigned length = lua_rawlen(L, -1);
    g_string_append_c(text, '{');
    for (guint i = 1; i <= MIN(length, MAX_ELEMENTS); i++) {
        if (i > 1)
            g_string_append(text, "," NO_BREAK_SPACE);
        lua_rawgeti(L, -1, i);
        append_briefly(text, L);
        lua_pop(L, 1);
    }
    if (length > MAX_ELEMENTS)
        g_string_append(text, "," NO_BREAK_SPACE "…");
    g_string_append_c(text, '}');
}

static gboolean is_worth_showing(lua_State *L, const char *name)
{
    /* The order and the list have panels of their own. */
    static const char *const hidden[] = {"order", "list", "_", NULL};
    const gboolean is_internal_to_lua = *name == '(';
    return !is_internal_to_lua && !lua_isfunction(L, -1) && !g_strv_contains(hidden, name);
}

static void append_variable(GString *text, lua_State *L, const char *name)
{
    g_string_append_printf(text, "%.40s" NO_BREAK_SPACE "=" NO_BREAK_SPACE, name);
    if (lua_istable(L, -1))
        append_sequence(text, L);
    else
        append_briefly(text, L);
}

void any_local_variables_append(GString *text, lua_State *L, const lua_Debug *frame)
{
    const gsize start = text->len;
    for (int i = 1; text->len - start < MAX_BYTES; i++) {
        const char *name = lua_getlocal(L, frame, i);
        if (!name)
            return;
        if (is_worth_showing(L, name)) {
            if (text->len > start)
                g_string_append(text, ",  ");
            append_variable(text, L, name);
        }
        lua_pop(L, 1);
    }
}
