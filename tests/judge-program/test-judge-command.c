/* Which commands get the items, and how a judge's output is read. The shell is the real one. */
#include "base/random.h"
#include "judge-program/judge-call.h"
#include "judge-program/judge-command.h"
#include "support.h"

/* NULL if the judge answered. */
static char *ask(const char *written, const char *first, const char *second, AnyVerdict *verdict,
                 gboolean *sees_items)
{
    g_autofree char *command = any_judge_command_complete(written, sees_items);
    g_autoptr(GError) error = NULL;
    any_judge_ask(command, first, second, 0, NULL, verdict, &error);
    return error ? g_strdup(error->message) : NULL;
}

static void write_programs(void)
{
    write_file("judge", "#!/bin/sh\nprintf '<%s>' \"$@\" > \"$SEEN\"; echo 2\n");
    g_free(shell(0, "chmod +x judge; mkdir 'my dir'; cp judge test; cp judge 'my dir'/echo;"
                    "echo 1 > answer; touch empty"));
    g_autofree char *folder = g_get_current_dir();
    g_autofree char *seen = g_build_filename(folder, "seen", NULL);
    g_setenv("SEEN", seen, TRUE);
}

static void test_programs_get_the_items(void)
{
#define ITEMS "<a  *><$(b)>"
    static const char *const cases[][2] = {
        {"./judge", ITEMS},
        {"  ./judge ; \n", ITEMS},
        {"./test", ITEMS},
        {"'my dir/echo'", ITEMS},
        {"my\\ dir/echo", ITEMS},
        {"\"$PWD\"/judge", ITEMS},
        {"$(pwd; true)/judge", ITEMS},
        {"`pwd`/judge", ITEMS},
        {"PATH=. judge", ITEMS},
        {"sh judge", ITEMS},
        {"/bin/sh -e judge --model=a#b", "<--model=a#b>" ITEMS},
        {"./judge 'is $1; > $2 | fair?' \"it's \\$1\"", "<is $1; > $2 | fair?><it's $1>" ITEMS},
        {"env A=1 ./judge", ITEMS},
        {"exec ./judge", ITEMS},
        {"timeout 600 ./judge", ITEMS},
        {"./judge 2>/dev/null", ITEMS},
        {"./judge 2>&1 | awk '{print $1}'", ITEMS},
        {"./judge # it's given $1", ITEMS},
        {"cd 'my dir' && ./echo", ITEMS},
        {". ./empty; A=1\n./judge", ITEMS},
        {". ./judge", ITEMS},
        {"./judge \"$1\" \"$2\"", ITEMS},
        {"./judge \"$@\"", ITEMS},
        {"./judge \"${2}\" \"${1}\"", "<$(b)><a  *>"},
        {"./judge ${#1}", "<4>"},
        {"./judge \"it's $2\"", "<it's $(b)>"},
    };
    write_programs();
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        AnyVerdict verdict;
        gboolean sees_items;
        g_test_message("case %u", i);
        write_file("seen", "");
        g_assert_cmpstr(ask(cases[i][0], "a  *", "$(b)", &verdict, &sees_items), ==, NULL);
        g_autofree char *seen = read_file("seen", NULL);
        g_assert_cmpstr(seen, ==, cases[i][1]);
        g_assert_true(sees_items && verdict == ANY_VERDICT_SECOND);
    }
}

static void test_other_commands_stay(void)
{
    static const char *const commands[] = {
        "echo 1",
        "/bin/echo 1",
        "env echo 1",
        "printf 1",
        "cat answer",
        "head -n 1 answer | cat",
        "shuf -i 1-1",
        "expr 1",
        "read a < answer; echo $a",
        "sh -c 'echo 1'",
        "if true; then echo 1; fi",
        "(echo 1)",
        "uname > /dev/null; echo 1",
    };
    write_programs();
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++) {
        AnyVerdict verdict;
        gboolean sees_items;
        g_autofree char *command = any_judge_command_complete(commands[i], &sees_items);
        g_assert_cmpstr(command, ==, commands[i]);
        g_assert_cmpstr(ask(commands[i], "a", "b", &verdict, &sees_items), ==, NULL);
        g_assert_true(!sees_items && verdict == ANY_VERDICT_FIRST);
    }
}

/* Whatever is written, the items are added once at most, and nothing else changes. */
static void test_any_text(void)
{
    static const char letters[] = "ab =$1{#'\"`\\()|&;<>\n";
    AnyRandom random = {1};
    for (guint round = 0; round < 5000; round++) {
        char text[12] = "";
        for (guint i = any_random_below(&random, sizeof text); i-- > 0;)
            text[i] = letters[any_random_below(&random, sizeof letters - 1)];
        gboolean sees_items;
        g_autofree char *command = any_judge_command_complete(text, &sees_items);
        g_autoptr(GString) rest = g_string_new(command);
        const guint added = g_string_replace(rest, " \"$1\" \"$2\" ", "", 1);
        g_assert_cmpstr(rest->str, ==, text);
        g_assert_true(sees_items || added == 0);
    }
}

static void test_verdicts(void)
{
    static const struct {
        const char *command;
        AnyVerdict verdict;
        const char *failure;
    } cases[] = {
        {"printf ' 2\\r\\n\\n'", ANY_VERDICT_SECOND, NULL},
        {"echo =", ANY_VERDICT_EQUAL, NULL},
        {"echo Skip", ANY_VERDICT_SKIP, NULL},
        {"seq -f 'option %g' 9999; echo 2", ANY_VERDICT_SECOND, NULL},
        {"echo 1; echo because", 0, "printed “because”"},
        {"echo 1 or 2", 0, "printed “1 or 2”"},
        {"echo 1; echo 2", 0, "both “1” and “2”"},
        {"true", 0, "printed “”"},
        {"echo 1; exit 4", 0, "exit status 4"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        AnyVerdict verdict;
        gboolean sees_items;
        g_autofree char *failure = ask(cases[i].command, "a", "b", &verdict, &sees_items);
        if (cases[i].failure)
            assert_contains(failure, cases[i].failure);
        else
            g_assert_true(!failure && verdict == cases[i].verdict);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_in_folder("/judge-command/programs-get-the-items", test_programs_get_the_items);
    add_in_folder("/judge-command/other-commands-stay", test_other_commands_stay);
    g_test_add_func("/judge-command/any-text", test_any_text);
    g_test_add_func("/judge-command/verdicts", test_verdicts);
    return g_test_run();
}
