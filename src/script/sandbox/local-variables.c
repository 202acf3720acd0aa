#include "script/sandbox/local-variables.h"

#include "base/text.h"

#define MAX_ELEMENTS 8
#define MAX_BYTES 400

static void append_scalar(GString *text, lua_State *L)
{
    const int type = lua_type(L, -1);
    if (lua_isinteger(L, -1)) {
        g_string_append_printf(text, "%lld", (long long)lua_tointeger(L, -1));
    } else if (type == LUA_TNUMBER) {
        char number[G_ASCII_DTOSTR_BUF_SIZE];
        g_string_append(text, g_ascii_formatd(number, sizeof number, "%.4g", lua_tonumber(L, -1)));
    } else if (type == LUA_TSTRING) {
        g_autofree char *excerpt = any_text_excerpt(lua_tostring(L, -1));
        g_string_append_printf(text, "\"%s\"", excerpt);
    } else {
        g_string_append(text, type == LUA_TBOOLEAN ? (lua_toboolean(L, -1) ? "true" : "false")
                              : type == LUA_TTABLE ? "{…}"
                                                   : lua_typename(L, type));
    }
}

static void append_sequence(GString *text, lua_State *L)
{
    const lua_Unsigned length = lua_rawlen(L, -1);
    for (guint i = 1; i <= MIN(length, MAX_ELEMENTS); i++) {
        lua_rawgeti(L, -1, i);
        append_scalar(g_string_append(text, i > 1 ? ",\u00a0" : "{"), L);
        lua_pop(L, 1);
    }
    g_string_append(text, length > MAX_ELEMENTS ? ",\u00a0…}" : length > 0 ? "}" : "{}");
}

void any_local_variables_append(GString *text, lua_State *L, const lua_Debug *frame)
{
    const gsize start = text->len;
    const char *name;
    for (int i = 1; text->len - start < MAX_BYTES && (name = lua_getlocal(L, frame, i)); i++) {
        /* The list has a panel of its own, and Lua's own variables are in brackets. */
        if (*name != '(' && !lua_isfunction(L, -1) &&
            !g_strv_contains((const char *[]){"order", "list", "_", NULL}, name)) {
            g_string_append_printf(text, "%s%.40s\u00a0=\u00a0", text->len > start ? ",  " : "",
                                   name);
            (lua_istable(L, -1) ? append_sequence : append_scalar)(text, L);
        }
        lua_pop(L, 1);
    }
}
