/* Scripts on the command line, and in stored files. */
#include "support.h"

#define SHUFFLE_THEN_SORT                                                                          \
    "function sort(l, less) for i = 2, #l do local j = math.random(i); l[i], l[j] = l[j], l[i] end; table.sort(l, less) end"
#define FRENCH "{ export LOCPATH=$PWD LC_ALL=fr_FR.UTF-8; } 2>/dev/null; "
#define BENCH_PROFILES                                                                             \
    "anysort bench profiles -n 30 --lists 40 --shape sorted --curves a.lua:native,corsort:rho-script "

/* Each block of Lua is saved under the name that was last mentioned, and each block of commands is
 * run. */
static void test_manual(void)
{
    g_autofree char *page = read_file(sample("../../docs/scripts.md"), NULL);
    g_auto(GStrv) parts = g_strsplit(page, "```", -1);
    g_autoptr(GRegex) name = g_regex_new("`(\\w+\\.lua)`[^`]*$", 0, 0, NULL);
    for (guint i = 1; parts[i - 1] && parts[i]; i += 2) {
        g_autoptr(GMatchInfo) match = NULL;
        const char *code = strchr(parts[i], '\n') + 1;
        if (g_str_has_prefix(parts[i], "lua")) {
            g_assert_true(g_regex_match(name, parts[i - 1], 0, &match));
            g_autofree char *path = g_match_info_fetch(match, 1);
            write_file(path, code);
        } else {
            g_free(shell(0, "set -e\n%s", code));
        }
    }
    expect(0, "mine.svg", "test -s shy.png && ls");
    expect(0, "Gnome sort, native",
           "anysort plot mine/profiles.json --output a.pdf && pdftotext a.pdf -");
}

static void test_jobs_and_resuming(void)
{
    write_file("a.lua", SHUFFLE_THEN_SORT);
    g_free(shell(0, BENCH_PROFILES "--jobs 1 --output one && " BENCH_PROFILES
                                   "--jobs 3 --output three"));
    assert_same_files("one/profiles.json", "three/profiles.json");
    g_autofree char *spread = shell(
        0,
        "anysort bench termination --algorithms a.lua --sizes 30 --shape sorted --format csv | tail -n 1 | cut -d, -f3- | tr , '\\n' | sort -u | wc -l");
    g_assert_cmpint(g_ascii_strtoll(spread, NULL, 10), >, 3);

    g_free(shell(0, BENCH_PROFILES "--output one"));
    write_file("a.lua", SHUFFLE_THEN_SORT " -- changed");
    expect(1, "another version of a script", BENCH_PROFILES "--output one");
    expect(1, "another version of a script",
           "rm one/profiles.json; " BENCH_PROFILES "--output one");
    expect(
        0, "",
        "rm a.lua; anysort merge three/*.lists --output merged && cmp three/profiles.json merged/profiles.json");
}

static void test_stored(void)
{
    g_free(shell(0, "cp '%s' a.lesson; cp '%s' a.json; cp '%s' a.lists", sample("script-v2.lesson"),
                 sample("script-v2.json"), sample("script-v2.lists")));
    expect(0, "Library sort",
           "anysort render --lesson a.lesson --output a.pdf && pdftotext a.pdf -");
    expect(0, "Library sort", "anysort plot a.json --output a.pdf && pdftotext a.pdf -");
    expect(0, "", "anysort merge a.lists --output merged && cmp a.json merged/a.json");

    write_file("here.lua", SHUFFLE_THEN_SORT);
    write_file("b.lesson", "[Anysort Lesson]\nVersion=2\nCurves=here.lua");
    expect(1, "does not carry", "anysort render --lesson b.lesson --output b.pdf");
}

static void test_names(void)
{
    g_free(shell(0, "mkdir a b"));
    write_file("a/my \"sort\".lua", "\xef\xbb\xbf#!/usr/bin/lua\r\n" SHUFFLE_THEN_SORT "\r\n");
    write_file("b/my \"sort\".lua", "function sort(l, less) table.sort(l, less) end");
    expect(
        0, "\n2-my__sort_.lua,8,",
        "anysort bench termination --algorithms 'a/my \"sort\".lua,b/my \"sort\".lua' --sizes 8 --format csv");
    expect(2, "not an algorithm", "anysort trace -n 3 --algorithm rho-script");
    expect(2, "not an estimator", "anysort trace -n 3 --estimator bubble");
    expect(1, "none.lua", "anysort trace -n 3 --algorithm none.lua");
}

static void test_failures(void)
{
    write_file("good.lua", SHUFFLE_THEN_SORT);
    write_file("bad.lua",
               "function sort(l, less)\nif #l == 4 then less(1, 5) end\ntable.sort(l, less) end");
    write_file("score.lua", "function score(order, x)\nreturn order:d(x) < 3 and 0 or nil end");
    write_file("many.lua",
               "function sort(l, less) for i = 1, 2000 do less(1, 2) end; table.sort(l, less) end");
    expect(1, "1 of 2", "anysort check bad.lua good.lua --format json > marks");
    expect(0, "\"line\": 2, \"list\": [1,2,3,4]}\n{\"file\": \"good.lua\", \"passed\": true",
           "cat marks");
    expect(0, "\"largest\": 513, \"stable\": false, \"unstable_list\": [1,1]}", "cat marks");
    expect(1, "bad.lua:2: 5 is not an item",
           "anysort bench termination --algorithms bad.lua --sizes 3,4");
    expect(1, "bad.lua:2", "anysort render -a bad.lua -n 4 --output a.png");
    expect(1, "score.lua:1: score() must return a number", "anysort trace -e score.lua -n 9");
    expect(1, "score.lua:1", "anysort bench profiles --curves asort:score.lua -n 9");
    expect(1, "score.lua:1", "anysort estimate -e score.lua --order 'a<b<c'");
    expect(1, "--question-limit", "anysort trace -a many.lua -n 4");
    expect(0, "2000 ", "anysort trace -a many.lua -n 4 --question-limit 100");
}

static void test_no_questions(void)
{
    g_free(shell(0, "cp '%s' a.lua", sample("../script/homework/bubble-with-operator.lua")));
    expect(1, "less() was never called. Items are positions",
           "anysort bench termination --algorithms a.lua --sizes 8 --shape sorted");
    expect(1, "less() was never called", "anysort trace -a a.lua --list 1,2,3");
    write_file("b.lua", "function sort(l, less) less(1, math.min(2, #l)) end");
    expect(1, "never compares 2 with 3",
           "anysort bench termination --algorithms b.lua --sizes 8 --shape sorted");
    /* The command that check offers meets the same fault. */
    expect(1, "turns 2,1 into 2,1",
           "eval \"$(anysort check b.lua 2> /dev/null | sed -n 's/^To follow.*step: //p')\"");
}

static void test_wrong_answers(void)
{
    write_file("typo.lua", "function sort(l, less) table.sort(l, less)\ntabel.sort(l) end");
    expect(1, "typo.lua:2: attempt to index a nil value (global 'tabel')",
           "anysort bench profiles --curves typo.lua -n 30 --slips 0.3");
    write_file("sure.lua", "function sort(l, less) table.sort(l, less); assert(less(1, 2)) end");
    expect(0, "sure.lua: 5 runs of 5 ended in an error after a wrong answer",
           "anysort bench profiles --curves sure.lua -n 4 --lists 5 --shape sorted --slips 1 "
           "--format csv 2>&1 > a.csv");
    expect(0, ",failed_runs\n", "head -n 1 a.csv");
    expect(0, "After a wrong answer, the script ended in an error: sure.lua:1: assertion failed",
           "anysort trace -a sure.lua --list 1,2 --slips 1 2>&1");
}

/* In French, "fine" comes before "Medium", and a number has a comma. */
static void test_locale(void)
{
    make_french_locale(".");
    write_file("a.lua",
               "assert('Z' < 'a' and 1.5 .. '' == '1.5' and tostring(2.0) == '2.0')\n"
               "assert(('%.1f'):format(0.5) == '0.5' and tonumber('1,5') == nil)\n"
               "function sort(l, less)\n"
               "  for _, x in pairs({coarse = 2, Medium = 3, fine = 4}) do less(1, x) end\n"
               "  table.sort(l, less)\n"
               "end");
    const char *const commands[] = {
        "anysort trace -a a.lua -n 9 --format csv",
        "anysort bench profiles --curves a.lua -n 9 --jobs 3 --format csv"};
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autofree char *plain = shell(0, "%s", commands[i]);
        g_autofree char *french = shell(0, FRENCH "%s", commands[i]);
        g_assert_cmpstr(french, ==, plain);
    }
    /* Messages are still translated, and the user's locale is back after a run. */
    write_file("b.lua", "function score(order, x) return order.d(x) end");
    expect(1, "avec un deux-points", FRENCH "anysort trace -e b.lua -n 3");
    expect(0, ",0  ", FRENCH "anysort trace -a a.lua -n 4");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_in_folder("/script-files/manual", test_manual);
    add_in_folder("/script-files/jobs-and-resuming", test_jobs_and_resuming);
    add_in_folder("/script-files/stored", test_stored);
    add_in_folder("/script-files/names", test_names);
    add_in_folder("/script-files/failures", test_failures);
    add_in_folder("/script-files/no-questions", test_no_questions);
    add_in_folder("/script-files/wrong-answers", test_wrong_answers);
    add_in_folder("/script-files/locale", test_locale);
    return g_test_run();
}
