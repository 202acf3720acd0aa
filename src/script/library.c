#include "script/library.h"

#include <gio/gio.h>
#include <lualib.h>

#define PRINTED "printed"

/* From glib-compile-resources. Naming it keeps the linker from dropping the data. */
GResource *any_scripts_get_resource(void);

const char *any_library_text(const char *name)
{
    g_autofree char *path = g_strdup_printf("/org/anysort/Anysort/scripts/%s.lua", name);
    g_autoptr(GBytes) bytes = g_resource_lookup_data(any_scripts_get_resource(), path,
                                                     G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    return g_bytes_get_data(bytes, NULL);
}

static int draw_random(lua_State *L)
{
    AnyRandom *random = any_sandbox_random(L);
    const int count = lua_gettop(L);
    if (count == 0) {
        lua_pushnumber(L, any_random_unit(random));
        return 1;
    }
    const lua_Integer low = count > 1 ? luaL_checkinteger(L, 1) : 1,
                      high = luaL_checkinteger(L, count);
    luaL_argcheck(L, low <= high, count, "interval is empty");
    const guint64 size = (guint64)high - (guint64)low + 1, draw = any_random_next(random);
    const guint64 drawn = (guint64)low + (size ? draw % size : draw);
    lua_pushinteger(L, (lua_Integer)drawn);
    return 1;
}

/* With no seed, Lua's own would take the time of day. */
static int seed_random(lua_State *L)
{
    if (!lua_isnoneornil(L, 1))
        *any_sandbox_random(L) = any_random_stream((guint64)lua_tointeger(L, 1), 0, 0);
    return 0;
}

static int keep_printed(lua_State *L)
{
    const int count = lua_gettop(L);
    luaL_Buffer text;
    luaL_buffinit(L, &text);
    for (int i = 1; i <= count; i++) {
        luaL_addstring(&text, i > 1 ? " " : "");
        luaL_tolstring(L, i, NULL);
        luaL_addvalue(&text);
    }
    luaL_pushresult(&text);
    lua_setfield(L, LUA_REGISTRYINDEX, PRINTED);
    return 0;
}

void any_library_take_printed(lua_State *L)
{
    lua_getfield(L, LUA_REGISTRYINDEX, PRINTED);
    lua_pushnil(L);
    lua_setfield(L, LUA_REGISTRYINDEX, PRINTED);
}

static int refuse(lua_State *L)
{
    const char *reasons[] = {
        any_sandbox_collector_rule(),
        _("This string operation could take too long."),
        _("%s is not available: scripts get no files, processes or modules."),
    };
    any_sandbox_fail(L, 0,
                     reasons[luaL_checkoption(
                         L, 1, NULL, (const char *[]){"collector", "string", "absent", NULL})],
                     lua_tostring(L, 2));
}

void any_library_start(lua_State *L, const char *text, guint64 seed)
{
    static const luaL_Reg libraries[] = {
        {LUA_GNAME, luaopen_base},          {LUA_TABLIBNAME, luaopen_table},
        {LUA_STRLIBNAME, luaopen_string},   {LUA_MATHLIBNAME, luaopen_math},
        {LUA_COLIBNAME, luaopen_coroutine}, {LUA_UTF8LIBNAME, luaopen_utf8}};
    for (guint i = 0; i < G_N_ELEMENTS(libraries); i++) {
        luaL_requiref(L, libraries[i].name, libraries[i].func, TRUE);
        lua_pop(L, 1);
    }
    lua_register(L, "print", keep_printed);
    lua_getglobal(L, LUA_MATHLIBNAME);
    luaL_setfuncs(L, (const luaL_Reg[]){{"random", draw_random}, {"randomseed", seed_random}, {0}},
                  0);
    lua_pop(L, 1);
    *any_sandbox_random(L) = any_random_stream(seed, 0, 0);

    const char *guards = any_library_text("guards");
    if (luaL_loadbufferx(L, guards, strlen(guards), "=library", "t") != LUA_OK)
        lua_error(L);
    lua_pushcfunction(L, refuse);
    any_sandbox_push_metatables(L);
    lua_call(L, 2, 0);
    any_sandbox_load(L, text);
}
