/* The library that scripts get, against that of the Lua with which the program is linked. */
#include "script/sandbox/pattern-cost.h"
#include "script/sandbox/script-limits.h"
#include "script/sandbox/standard-library.h"
#include "support.h"

#include <lualib.h>

typedef struct {
    const char *text;
    GPtrArray *results;
} Program;

static void take_results(lua_State *L, GPtrArray *results)
{
    lua_getglobal(L, "results");
    for (int i = 1; lua_rawgeti(L, -1, i) != LUA_TNIL; i++) {
        g_ptr_array_add(results, g_strdup(lua_tostring(L, -1)));
        lua_pop(L, 1);
    }
}

static int run_program(lua_State *L)
{
    const Program *program = any_sandbox_data(L);
    any_standard_library_start(L, program->text, 1);
    take_results(L, program->results);
    return 0;
}

/* The caller frees the array. */
static GPtrArray *run_in_sandbox(const char *text)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(AnySandbox) sandbox = any_sandbox_new("test.lua", 0, NULL);
    Program program = {text, g_ptr_array_new_with_free_func(g_free)};
    any_sandbox_run(sandbox, run_program, &program, &error);
    g_assert_no_error(error);
    return program.results;
}

static void test_same_as_lua(void)
{
    g_autofree char *text = read_file(sample("../script/library-calls.lua"), NULL);
    g_autoptr(GPtrArray) results = run_in_sandbox(text);
    g_autoptr(GPtrArray) expected = g_ptr_array_new_with_free_func(g_free);
    lua_State *L = luaL_newstate();
    luaL_openlibs(L);
    g_assert_cmpint(luaL_loadbuffer(L, text, strlen(text), "=script"), ==, LUA_OK);
    g_assert_cmpint(lua_pcall(L, 0, 0, 0), ==, LUA_OK);
    take_results(L, expected);
    lua_close(L);

    g_assert_cmpuint(expected->len, >, 10000);
    for (guint i = 0; i < MIN(results->len, expected->len); i++)
        g_assert_cmpstr(results->pdata[i], ==, expected->pdata[i]);
    g_assert_cmpuint(results->len, ==, expected->len);
}

/* What the release gave, on which the comparisons of scripts depend. */
static void test_released_streams(void)
{
    g_autoptr(GPtrArray) results = run_in_sandbox(
        "math.randomseed(42); results = {math.random(1000), math.random(-5, 5), math.random() * 1e6 // 1, ''}\n"
        "table.sort({5, 2, 4, 1, 3}, function(x, y) results[4] = results[4] .. x .. y .. ' '; return x < y end)\n"
        "results[5] = ''; for key in pairs({b = 1, B = 1, a = 1, 7, [true] = 1}) do results[5] = results[5] .. tostring(key) end");
    g_ptr_array_add(results, NULL);
    g_autofree char *joined = g_strjoinv("|", (char **)results->pdata);
    g_assert_cmpstr(joined, ==, "951|0|83116.0|24 54 43 14 12 32 |true1Bab");
}

static char *join_at_random(GRand *random, const char *const *parts, guint count, int most)
{
    GString *text = g_string_new(NULL);
    for (int left = g_rand_int_range(random, 0, most + 1); left > 0; left--)
        g_string_append(text, parts[g_rand_int_range(random, 0, (int)count)]);
    return g_string_free(text, FALSE);
}

/* The cost bounds Lua's matcher only if the counting search goes the same way, and so finds the
 * same matches. */
static void test_pattern_walk(void)
{
    static const char *const letters[] = {"a", "a", "b", "B", "1", " ", "\v", "(", ")", "-", "]"};
    static const char *const parts[] = {
        "a",  "a",    "b",    ".",     "%s",    "%A",    "%w",   "%p",     "%u", "%x", "%g", "%c",
        "%d", "[ab]", "[^a]", "[a-b]", "[]%-]", "[^]1]", "[a-]", "*",      "*",  "+",  "-",  "?",
        "(",  ")",    "()",   "(a*)",  "(.-)",  "%1",    "%b()", "%f[%l]", "^",  "$"};
    lua_State *L = luaL_newstate();
    luaL_openlibs(L);
    /* Returns the number of matches, and how much text follows the last. */
    g_assert_cmpint(luaL_loadstring(L, "local text, pattern = ...\n"
                                       "local marked, count = text:gsub(pattern, '#')\n"
                                       "return count, #marked:match('[^#]*$')"),
                    ==, LUA_OK);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    guint found = 0;
    for (guint i = 0; i < 50000; i++) {
        g_autofree char *text = join_at_random(random, letters, G_N_ELEMENTS(letters), 10);
        g_autofree char *pattern = join_at_random(random, parts, G_N_ELEMENTS(parts), 5);
        const AnyPatternSearch search = {
            .text = text,
            .pattern = pattern,
            .text_length = strlen(text),
            .pattern_length = strlen(pattern),
            .max_matches = G_MAXINT64,
            .can_anchor = TRUE,
        };
        const AnyPatternCost cost = any_pattern_cost(&search);
        lua_settop(L, 1);
        lua_pushvalue(L, 1);
        lua_pushstring(L, text);
        lua_pushstring(L, pattern);
        if (lua_pcall(L, 2, 2, 0) != LUA_OK)
            continue;
        if (cost.matches != lua_tointeger(L, -2) ||
            strlen(text) - cost.end != (gsize)lua_tointeger(L, -1))
            g_error("the search for “%s” in “%s” differs from Lua's", pattern, text);
        if (cost.matches > 0)
            found++;
    }
    lua_close(L);
    g_assert_cmpuint(found, >, 10000);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    any_script_limits.seconds = 60; /* sanitizers and emulators are slow */
    g_test_add_func("/standard-library/same-as-lua", test_same_as_lua);
    g_test_add_func("/standard-library/released-streams", test_released_streams);
    g_test_add_func("/standard-library/pattern-walk", test_pattern_walk);
    return g_test_run();
}
