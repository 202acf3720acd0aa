#include "script/sandbox/standard-library.h"

#include "script/sandbox/library-guards.h"

#include <gio/gio.h>
#include <lualib.h>
#include <pthread.h>

#define PRINTED "printed"
#define SEED_IS_STATE (LUA_MININTEGER + 1) /* as the second part of a seed */

/* From glib-compile-resources. Naming it keeps the linker from dropping the data. */
GResource *any_scripts_get_resource(void);

const char *any_standard_library_text(const char *name)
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
    if (count > 2)
        return luaL_error(L, "wrong number of arguments");
    const lua_Integer low = count > 1 ? luaL_checkinteger(L, 1) : 1,
                      high = luaL_checkinteger(L, count);
    if (count == 1 && high == 0) {
        lua_pushinteger(L, (lua_Integer)any_random_next(random));
        return 1;
    }
    luaL_argcheck(L, low <= high, count, "interval is empty");
    const guint64 size = (guint64)high - (guint64)low + 1, draw = any_random_next(random);
    const guint64 drawn = (guint64)low + (size ? draw % size : draw);
    lua_pushinteger(L, (lua_Integer)drawn);
    return 1;
}

/* It returns the two parts of a seed that gives the same numbers again. */
static int seed_random(lua_State *L)
{
    AnyRandom *random = any_sandbox_random(L);
    if (lua_isnoneornil(L, 1)) {
        /* Lua's own would take the time of day. The stream goes on as it is. */
        lua_pushinteger(L, (lua_Integer)random->state);
        lua_pushinteger(L, SEED_IS_STATE);
        return 2;
    }
    luaL_checknumber(L, 1);
    const lua_Integer seed = lua_tointeger(L, 1), second = luaL_optinteger(L, 2, 0);
    if (second == SEED_IS_STATE)
        random->state = (guint64)seed;
    else
        *random = any_random_stream((guint64)seed, 0, 0);
    lua_pushinteger(L, seed);
    lua_pushinteger(L, second);
    return 2;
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

void any_standard_library_take_printed(lua_State *L)
{
    lua_getfield(L, LUA_REGISTRYINDEX, PRINTED);
    lua_pushnil(L);
    lua_setfield(L, LUA_REGISTRYINDEX, PRINTED);
}

/* Its argument is the name of a global that scripts do not get. */
static int refuse(lua_State *L)
{
    const char *name = lua_tostring(L, 1);
    const char *hint = N_("Remove it, and keep all the code in this file.");
    if (g_str_equal(name, "io"))
        hint = N_("To show a value, write print(value). The list is the first argument of sort().");
    else if (g_str_equal(name, "os"))
        hint = N_("Only os.time() works, as a seed. Remove this call.");
    any_sandbox_fail(L, 0,
                     N_("%s is not available: scripts get no files, processes or modules. %s"),
                     name, any_sandbox_translate(L, hint));
}

/* guards.lua is compiled once, as that takes longer than a run on a short list. */
static GByteArray *compiled_guards;

static int append_compiled(lua_State *L G_GNUC_UNUSED, const void *bytes, size_t size, void *array)
{
    g_byte_array_append(array, bytes, size);
    return 0;
}

static void compile_guards(void)
{
    const char *text = any_standard_library_text("guards");
    lua_State *L = luaL_newstate();
    if (!L || luaL_loadbufferx(L, text, strlen(text), "=library", "t") != LUA_OK)
        g_error("guards.lua cannot be compiled");
    compiled_guards = g_byte_array_new();
    lua_dump(L, append_compiled, compiled_guards, FALSE);
    lua_close(L);
}

static void run_guards(lua_State *L, guint64 seed)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, compile_guards);
    if (luaL_loadbufferx(L, (const char *)compiled_guards->data, compiled_guards->len, "=library",
                         "b") != LUA_OK)
        lua_error(L);
    lua_pushcfunction(L, refuse);
    lua_pushinteger(L, (lua_Integer)(seed % G_MAXINT32));
    lua_call(L, 2, 0);
}

void any_standard_library_start(lua_State *L, const char *text, guint64 seed)
{
    static const luaL_Reg libraries[] = {
        {LUA_GNAME, luaopen_base},          {LUA_TABLIBNAME, luaopen_table},
        {LUA_STRLIBNAME, luaopen_string},   {LUA_MATHLIBNAME, luaopen_math},
        {LUA_COLIBNAME, luaopen_coroutine}, {LUA_UTF8LIBNAME, luaopen_utf8}};
    for (guint i = 0; i < G_N_ELEMENTS(libraries); i++) {
        luaL_requiref(L, libraries[i].name, libraries[i].func, TRUE);
        lua_pop(L, 1);
    }
    any_library_guards_install(L);
    lua_register(L, "print", keep_printed);
    lua_getglobal(L, LUA_MATHLIBNAME);
    luaL_setfuncs(L, (const luaL_Reg[]){{"random", draw_random}, {"randomseed", seed_random}, {0}},
                  0);
    lua_pop(L, 1);
    *any_sandbox_random(L) = any_random_stream(seed, 0, 0);
    run_guards(L, seed);
    any_sandbox_load(L, text);
}
