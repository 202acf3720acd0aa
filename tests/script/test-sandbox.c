/* What an untrusted script cannot do, and the library that it gets in place of Lua's own. */
#include "script/name-lookup.h"
#include "script/sandbox/script-limits.h"
#include "support.h"

/* The @body is line 2 of sort(). The caller frees the trace. */
static AnyTrace *run(const char *body)
{
    g_autofree char *text =
        g_strdup_printf("function sort(list, less)\n%s\ntable.sort(list, less) end", body);
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, 8, 1);
    return trace_of_list(
        list, (AnyCurve){&any_script_new("test.lua", text, NULL)->algorithm, &any_native});
}

static const struct Case {
    const char *name, *body, *message;
} CASES[] = {
    {"loop", "while true do end", "endless loop"},
    {"pcall", "while true do pcall(function() while true do end end) end", "endless loop"},
    {"handler", "xpcall(error, function() while true do end end)", "endless loop"},
    {"coroutine", "coroutine.wrap(function() while true do end end)()", "endless loop"},
    {"close",
     "local x <close> = setmetatable({}, {__close = function() while true do end end}); error()",
     "error"},
    {"finaliser", "setmetatable({}, {__gc = function() while true do end end})", "finalisers"},
    {"weak", "local m = {}; setmetatable({}, m); m.__mode = 'k'; for i = 1, 1e6 do m = {} end",
     "weak tables"},
    {"pattern", "('a'):rep(60):find(('a*'):rep(30) .. 'b')", "too long"},
    {"move", "table.move({}, 1, 1 << 60, 2)", "endless loop"},
    {"balanced", "(('('):rep(60000)):find('%b()')", "too long"},
    {"lazy", "for _ in ('a'):rep(900):gmatch('.-.-.-.-b') do end", "too long"},
    {"length", "table.insert(setmetatable({}, {__len = function() return 1 << 60 end}), 1, 1)",
     "endless loop"},
    {"rep", "local s = (''):rep(1 << 60)", "too long"},
    {"table", "local t = {}; for i = 1, 1e12 do pcall(rawset, t, i, i) end", "8 MiB"},
    {"buffer", "local s = ('x'):rep(9000); s:gsub('.', s)", "8 MiB"},
    {"string", "local s = 'x'; while true do s = s .. s end", "64 KiB"},
    {"questions", "while true do less(1, 2) end", "1256 questions"},
    {"item", "less(1, 9)", "9 is not an item"},
    {"no-item", "less(list[0], 1)", "nil is not an item"},
    {"files", "io.open('a', 'w')", "io is not available"},
    {"processes", "os.execute('true')", "os is not available"},
    {"modules", "require('io')", "require is not available"},
    {"debug", "debug.sethook()", "debug is not available"},
    {"chunks", "load('\\27Lua')", "load is not available"},
    {"dump", "string.dump(sort)", "dump"},
    {"escape-codes", "error('\\27[2J')", "\uFFFD[2J"},
};

/* On a slow machine, the clock must not run out before another limit is reached. */
static void set_time_limit_for(const char *message)
{
    any_script_limits.seconds = g_str_equal(message, "endless loop") ? 0.2 : 100;
}

static void test_refused(gconstpointer data)
{
    const struct Case *refusal = data;
    set_time_limit_for(refusal->message);
    g_autoptr(AnyTrace) trace = run(refusal->body);
    g_assert_nonnull(trace->failure);
    assert_contains(trace->failure->message, refusal->message);
    assert_contains(trace->failure->message, "test.lua:2: ");
    g_assert_cmpint(any_script_error_line(trace->failure), ==, 2);
}

static void test_run_so_far(void)
{
    g_autoptr(AnyTrace) trace = run("for i = 1, 8 do less(i, i + 1) end");
    g_autoptr(AnyStep) last = any_trace_step(trace, trace->length);
    g_assert_true(trace->length == 7 && !last->has_next && last->explanation.line == 1);
}

static void test_loading(void)
{
    static const struct {
        const char *text, *message;
    } cases[] = {
        {"\n\nx = = 1", "test.lua:3: unexpected symbol"},
        {"\033Lua", "binary chunk"},
        {"local function sort() end", "defines none"},
        {"function sort() end function choose() end", "not both"},
        {"while true do end", "endless loop"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        set_time_limit_for(cases[i].message);
        g_assert_null(any_script_new("test.lua", cases[i].text, &error));
        assert_contains(error->message, cases[i].message);
    }
}

/* As Lua's manual describes these functions. */
static void test_library(void)
{
    set_time_limit_for("");
    g_autoptr(AnyTrace) trace = run(
        "for i = 1, 2e5 do local garbage = setmetatable({i}, {}) end\n"
        "local t = {1, 2, 3}; table.insert(t, 1, 0); table.insert(t, 4); assert(table.concat(t, ' ') == '0 1 2 3 4')\n"
        "assert(table.remove(t, 2) == 1 and table.remove(t) == 4 and table.remove({}) == nil and table.concat(t) == '023')\n"
        "assert(table.concat(table.move({1, 2, 3}, 1, 3, 2)) == '1123' and table.concat(table.move({1, 2, 3}, 2, 3, 1)) == '233')\n"
        "assert(select('#', table.unpack({1, nil, 3}, 1, 3)) == 3 and ('a=1'):match('(%w+)=(%w+)') == 'a')\n"
        "local keys = {}; for key in pairs({z = 1, b = 2, 7, m = false}) do keys[#keys + 1] = key end; assert(table.concat(keys) == '1bmz')\n"
        "for n = 0, 40 do local u, sum = {}, 0; for i = 1, n do u[i] = math.random(5); sum = sum + u[i] end; table.sort(u)\n"
        "  for i = 1, n do assert(u[i] >= (u[i - 1] or 1) and u[i] <= 5); sum = sum - u[i] end; assert(sum == 0) end");
    g_assert_no_error(trace->failure);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    any_script_limits.mebibytes = 8;
    for (guint i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autofree char *path = g_strconcat("/sandbox/refused/", CASES[i].name, NULL);
        g_test_add_data_func(path, &CASES[i], test_refused);
    }
    g_test_add_func("/sandbox/run-so-far", test_run_so_far);
    g_test_add_func("/sandbox/loading", test_loading);
    g_test_add_func("/sandbox/library", test_library);
    return g_test_run();
}
