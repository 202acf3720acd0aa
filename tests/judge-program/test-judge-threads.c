/* Several calls of a judge at once, down each path of their threads. For ThreadSanitizer too. */
#include "judge-program/judge-loop.h"
#include "ranking/rankings.h"

#include <stdatomic.h>

#define COMPARE "[ $1 -gt $2 ] && echo 1 || echo 2"

/* No call goes on before four are under way, and none waits on after a failed test. */
#define MEET                                                                                       \
    "echo >> met; until [ $(wc -l < met) -ge 4 ]; do kill -0 $PPID || exit; sleep 0.01; done; "

static AnyJudgeLoopOptions options_for(const char *command)
{
    return (AnyJudgeLoopOptions){.judge.command = command, .budget = G_MAXINT, .jobs = 4};
}

static void assert_sorted(AnyRanking *ranking)
{
    g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
    g_assert_true(standings->complete);
    for (guint i = 0; i < standings->n; i++)
        g_assert_cmpuint(standings->rows[i].item, ==, standings->n - 1 - i);
}

static void test_answers(void)
{
    for (guint is_robust = 0; is_robust < 2; is_robust++) {
        g_autoptr(AnyRanking) ranking =
            ranking_of(10, is_robust ? "epsort-robust" : "epsort", 1, NULL);
        AnyJudgeLoopOptions options = options_for(MEET COMPARE);
        options.judge.both_ways = is_robust;
        AnyJudgeCounts counts;
        write_file("met", "");
        g_assert_true(any_judge_loop_run(&options, ranking, &counts, NULL));
        assert_sorted(ranking);
    }
}

static void test_retries(void)
{
    g_autoptr(AnyRanking) ranking = ranking_of(8, "epsort", 1, NULL);
    AnyJudgeLoopOptions options = options_for(MEET "mkdir $1-$2 2> /dev/null && exit 1; " COMPARE);
    options.judge.retries = 1;
    options.budget = 4;
    AnyJudgeCounts counts;
    g_assert_true(any_judge_loop_run(&options, ranking, &counts, NULL));
    g_assert_cmpuint(any_ranking_history(ranking)->answers->len, ==, 4);
}

/* The answers of the other three are kept. */
static void test_one_failure(void)
{
    g_autoptr(AnyRanking) ranking = ranking_of(8, "epsort", 1, NULL);
    AnyJudgeLoopOptions options = options_for(MEET "mkdir failed 2> /dev/null && exit 3; " COMPARE);
    options.budget = 4;
    AnyJudgeCounts counts;
    g_autoptr(GError) error = NULL;
    g_assert_false(any_judge_loop_run(&options, ranking, &counts, &error));
    g_assert_error(error, ANY_JUDGE_ERROR, ANY_JUDGE_ERROR_NO_VERDICT);
    g_assert_cmpuint(any_ranking_history(ranking)->answers->len, ==, 3);
}

static void test_timeouts(void)
{
    g_autoptr(AnyRanking) ranking = ranking_of(4, "epsort", 1, NULL);
    AnyJudgeLoopOptions options = options_for("sleep 100");
    options.judge.timeout = 0.01;
    options.skips_failures = TRUE;
    AnyJudgeCounts counts;
    g_autoptr(GError) error = NULL;
    g_assert_false(any_judge_loop_run(&options, ranking, &counts, &error));
    assert_contains(error->message, "timeout");
    g_assert_cmpuint(counts.failures, ==, 6);
}

static gboolean is_set(gpointer flag)
{
    return *(atomic_bool *)flag;
}

static void set_flag(guint asked G_GNUC_UNUSED, gpointer flag)
{
    *(atomic_bool *)flag = TRUE;
}

/* One call answers, and the stop then ends the others, which never would. */
static void test_stop(void)
{
    g_autoptr(AnyRanking) ranking = ranking_of(8, "epsort", 1, NULL);
    AnyJudgeLoopOptions options =
        options_for(MEET "mkdir first 2> /dev/null || sleep 1000; " COMPARE);
    atomic_bool is_stopped = FALSE;
    options.judge.stop = &(AnyStop){is_set, &is_stopped, NULL};
    options.progress = set_flag;
    options.data = &is_stopped;
    options.skips_failures = TRUE;
    AnyJudgeCounts counts;
    g_autoptr(GError) error = NULL;
    g_assert_false(any_judge_loop_run(&options, ranking, &counts, &error));
    g_assert_error(error, ANY_ERROR, ANY_ERROR_CANCELLED);
    g_assert_cmpuint(any_ranking_history(ranking)->answers->len, ==, 1);
    g_assert_cmpuint(any_ranking_history(ranking)->skipped->len, ==, 0);
}

static void test_command(void)
{
    expect(0, "   1. 9\n   2. 8\n   3. 7\n",
           "seq 9 | anysort rank - --seed 1 --save s.ranking --jobs 4 --judge '" MEET COMPARE "'");
    expect(130, "Interrupted",
           "rm met; seq 9 | anysort rank - --seed 1 --save /dev/null --jobs 4 --judge '" MEET
           "kill $PPID; sleep 1000'");
}

/* script(1) gives it a terminal, on which nothing is typed while the pipe stays open. */
static void test_one_terminal(void)
{
    write_file("judge", "read a < /dev/tty; echo $a\n");
    expect(
        0, "want the terminal at once",
        "seq 9 > list; mkfifo keys; script -qec 'anysort rank list --seed 1 --save /dev/null "
        "--jobs 2 --retries 9 --skip-failures --judge \"sh judge\"' /dev/null 0<> keys; [ $? = 1 ]");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_in_folder("/judge-threads/answers", test_answers);
    add_in_folder("/judge-threads/retries", test_retries);
    add_in_folder("/judge-threads/one-failure", test_one_failure);
    add_in_folder("/judge-threads/timeouts", test_timeouts);
    add_in_folder("/judge-threads/stop", test_stop);
    add_in_folder("/judge-threads/command", test_command);
    add_in_folder("/judge-threads/one-terminal", test_one_terminal);
    return g_test_run();
}
