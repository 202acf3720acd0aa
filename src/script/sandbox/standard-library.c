#include "script/sandbox/standard-library.h"

#include "script/sandbox/library-guards.h"

#include <gio/gio.h>
#include <lualib.h>
#include <pthread.h>

#define PRINTED_KEY "printed" /* in Lua's registry */

/* As the second part of a seed, this says that the first is the generator's whole state. */
#define SEED_IS_STATE (LUA_MININTEGER + 1)

/* From glib-compile-resources. Naming it keeps the linker from dropping the data. */
GResource *any_scripts_get_resource(void);

const char *any_standard_library_text(const char *name)
{
    g_autofree char *path = g_strdup_printf("/org/anysort/Anysort/scripts/%s.lua", name);
    g_autoptr(GBytes) bytes = g_resource_lookup_data(any_scripts_get_resource(), path,
                                                     G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    return g_bytes_get_data(bytes, NULL);
}

/* Replaces math.random(), whose numbers must be the same on any machine. */
static int draw_random(lua_State *L)
{
    AnyRandom *random = any_sandbox_random(L);
    const int n_arguments = lua_gettop(L);
    if (n_arguments == 0) {
        lua_pushnumber(L, any_random_unit(random));
        return 1;
    }
    if (n_arguments > 2)
        return luaL_error(L, "wrong number of arguments");
    lua_Integer low = 1;
    if (n_arguments == 2)
        low = luaL_checkinteger(L, 1);
    const lua_Integer high = luaL_checkinteger(L, n_arguments);
    if (n_arguments == 1 && high == 0) {
        lua_pushinteger(L, (lua_Integer)any_random_next(random));
        return 1;
    }
    luaL_argcheck(L, low <= high, n_arguments, "interval is empty");
    /* For the interval of all integers, this wraps around to 0. */
    const guint64 size = (guint64)high - (guint64)low + 1;
    guint64 offset = any_random_next(random);
    if (size > 0)
        offset %= size;
    const guint64 drawn = (guint64)low + offset;
    lua_pushinteger(L, (lua_Integer)drawn);
    return 1;
}

/* Replaces math.randomseed(). It returns the two parts of a seed that gives the same numbers again.
 */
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
    const lua_Integer seed = lua_tointeger(L, 1);
    const lua_Integer second = luaL_optinteger(L, 2, 0);
    if (second == SEED_IS_STATE)
        random->state = (guint64)seed;
    else
        *random = any_random_stream((guint64)seed, 0, 0);
    lua_pushinteger(L, seed);
    lua_pushinteger(L, second);
    return 2;
}

/* Replaces print(). Only the latest text is kept. */
static int keep_printed(lua_State *L)
{
    const int count = lua_gettop(L);
    luaL_Buffer text;
    luaL_buffinit(L, &text);
    for (int i = 1; i <= count; i++) {
        if (i > 1)
            luaL_addstring(&text, " ");
        luaL_tolstring(L, i, NULL);
        luaL_addvalue(&text);
    }
    luaL_pushresult(&text);
    lua_setfield(L, LUA_REGISTRYINDEX, PRINTED_KEY);
    return 0;
}

void any_standard_library_take_printed(lua_State *L)
{
    lua_getfield(L, LUA_REGISTRYINDEX, PRINTED_KEY);
    lua_pushnil(L);
    lua_setfield(L, LUA_REGISTRYINDEX, PRINTED_KEY);
}

/* Its argument is the name of a global that scripts do not get. */
static int refuse_global(lua_State *L)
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
    if (!L || luaL_loadbufferx(L, text, strlen(text), "=" ANY_LIBRARY_CHUNK, "t") != LUA_OK)
        g_error("guards.lua cannot be compiled");
    compiled_guards = g_byte_array_new();
    lua_dump(L, append_compiled, compiled_guards, FALSE);
    lua_close(L);
}

/* It gets the function that refuses a global, and the number that os.time() returns. */
static void run_guards(lua_State *L, guint64 seed)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, compile_guards);
    if (luaL_loadbufferx(L, (const char *)compiled_guards->data, compiled_guards->len,
                         "=" ANY_LIBRARY_CHUNK, "b") != LUA_OK)
        lua_error(L);
    lua_pushcfunction(L, refuse_global);
    lua_pushinteger(L, (lua_Integer)(seed % G_MAXINT32));
    lua_call(L, 2, 0);
}

void any_standard_library_start(lua_State *L, const char *text, guint64 seed)
{
    static const luaL_Reg libraries[] = {
        {LUA_GNAME, luaopen_base},          {LUA_TABLIBNAME, luaopen_table},
        {LUA_STRLIBNAME, luaopen_string},   {LUA_MATHLIBNAME, luaopen_math},
        {LUA_COLIBNAME, luaopen_coroutine}, {LUA_UTF8LIBNAME, luaopen_utf8}};
    static const luaL_Reg random_functions[] = {
        {"random", draw_random}, {"randomseed", seed_random}, {0}};
    for (guint i = 0; i < G_N_ELEMENTS(libraries); i++) {
        luaL_requiref(L, libraries[i].name, libraries[i].func, TRUE);
        lua_pop(L, 1);
    }
    any_library_guards_install(L);
    lua_register(L, "print", keep_printed);
    lua_getglobal(L, LUA_MATHLIBNAME);
    luaL_setfuncs(L, random_functions, 0);
    lua_pop(L, 1);
    *any_sandbox_random(L) = any_random_stream(seed, 0, 0);
    run_guards(L, seed);
    any_sandbox_load(L, text);
}
