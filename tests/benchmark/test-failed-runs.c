/* Runs that a wrong answer leads into a script's error. */
#include "benchmark/checkpoint.h"
#include "plans.h"
#include "script/sandbox/script-limits.h"

/* It fails just when its first two answers, which are about one pair, disagree. */
#define ASKS_TWICE                                                                                 \
    "function sort(l, less) assert(less(1, 2) == less(1, 2)); table.sort(l, less) end"

static AnyPlan noisy_plan(const char *script, const char *curves, guint lists)
{
    write_file("a.lua", script);
    AnyPlan plan = plan_of(ANY_PLAN_PROFILES, curves, "9", lists);
    plan.noise.slips = 0.2;
    return plan;
}

/* On how many lists those two answers disagree. It asks the judge alone, and runs no script. */
static guint count_disagreements(const AnyPlan *plan)
{
    guint count = 0;
    for (guint index = 0; index < plan->lists; index++) {
        guint16 values[9], rank[9];
        any_shape_fill(plan->shape, 9, plan->seed, index, values, rank);
        g_autoptr(AnyArena) arena = any_arena_new();
        const AnySimulation simulation = {.rank = rank, .noise = plan->noise};
        const AnySimulatedJudge *judge = any_simulated_judge_new(arena, &simulation, 9);
        const gboolean first = any_simulated_judge_is_less(judge, 0, (AnyPair){0, 1});
        const gboolean second = any_simulated_judge_is_less(judge, 1, (AnyPair){0, 1});
        if (first != second)
            count++;
    }
    return count;
}

static AnyResult *run_with_checkpoint(const AnyPlan *plan, AnyShard shard, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(AnyFinishedLists) finished = any_finished_lists_new(plan);
    g_autoptr(AnyCheckpoint) checkpoint = any_checkpoint_open(path, finished, shard, &error);
    g_assert_no_error(error);
    g_assert_true(any_runner_run(finished, shard, checkpoint, 2, NULL, NULL, NULL, NULL));
    return any_result_summarise(finished, NULL, NULL);
}

static AnyResult *merge(const char *const *paths)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(AnyFinishedLists) finished = any_checkpoint_merge(paths, &error);
    g_assert_no_error(error);
    return any_result_summarise(finished, NULL, NULL);
}

static void test_count(void)
{
    const AnyPlan plan = noisy_plan(ASKS_TWICE, "a.lua:native,corsort,a.lua:rho,bubble", 60);
    const guint expected = count_disagreements(&plan);
    g_assert_true(expected > 0 && expected < plan.lists);
    g_autoptr(AnyResult) result = result_of(&plan, 1);
    g_assert_cmpmem(result->failed_runs, 4 * sizeof(guint), ((guint[]){expected, 0, expected, 0}),
                    4 * sizeof(guint));
    g_assert_cmpuint(any_result_failed_runs(result), ==, expected);

    g_autoptr(AnyResult) threaded = result_of(&plan, 5);
    assert_same_results(result, threaded);
    any_result_unref(run_with_checkpoint(&plan, (AnyShard){1, 2}, "1.lists"));
    any_result_unref(run_with_checkpoint(&plan, (AnyShard){2, 2}, "2.lists"));
    g_autoptr(AnyResult) merged = merge((const char *[]){"1.lists", "2.lists", NULL});
    assert_same_results(result, merged);

    g_autofree char *json = any_result_to_json(result);
    g_autoptr(AnyResult) read_back = any_result_parse(json, NULL);
    g_assert_cmpuint(any_result_failed_runs(read_back), ==, expected);
    g_autofree char *description = any_result_describe(read_back);
    assert_contains(description, " runs ended in an error");
}

static void test_fails_with_true_answers(void)
{
    static const struct {
        const char *script, *message;
    } cases[] = {
        {"function sort(l, less) table.sort(l, less); tabel.sort(l) end", "tabel"},
        {"function sort(l, less) table.sort(l, less); l[1], l[2] = l[2], l[1] end", "not sorted"},
        {"function choose(order) return 1, 2 end", "does it ever end"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        AnyPlan plan = noisy_plan(cases[i].script, "a.lua", 40);
        plan.noise.slips = 1;
        g_autoptr(GError) error = NULL;
        g_autoptr(AnyFinishedLists) finished = any_finished_lists_new(&plan);
        g_assert_false(any_runner_run(finished, ANY_ALL_LISTS, NULL, 8, NULL, NULL, NULL, &error));
        assert_contains(error->message, cases[i].message);
        assert_contains(error->message, "with true answers.) (List 1,");
    }
}

/* Files of version 2 have no count of failed runs. */
static void test_version_2(void)
{
    g_autoptr(AnyResult) released = any_result_load(sample("slips-script-v2.json"), NULL);
    g_free(shell(0, "cp '%s' a.lists", sample("slips-script-v2.lists")));
    g_autoptr(AnyResult) merged = merge((const char *[]){"a.lists", NULL});
    assert_same_results(released, merged);
    g_assert_cmpuint(merged->uncounted_lists, ==, released->lists);

    g_free(shell(0, "truncate -s -120 a.lists"));
    g_autoptr(AnyResult) resumed = run_with_checkpoint(&released->plan, ANY_ALL_LISTS, "a.lists");
    const gsize size = sizeof(AnyResultPoint) * released->plan.n_curves * released->n_points;
    g_assert_cmpmem(resumed->points, size, released->points, size);
    g_assert_true(resumed->uncounted_lists > 0 && resumed->uncounted_lists < released->lists);
    expect(0, "\"version\":3,", "head -n 1 a.lists");
    g_autoptr(AnyResult) reread = merge((const char *[]){"a.lists", NULL});
    assert_same_results(resumed, reread);
}

/* The same run as that of version 2, with its counts. */
static void test_version_3(void)
{
    g_autoptr(AnyResult) released = any_result_load(sample("slips-script-v2.json"), NULL);
    g_autoptr(AnyResult) stored = merge((const char *[]){sample("slips-script-v3.lists"), NULL});
    const gsize size = sizeof(AnyResultPoint) * released->plan.n_curves * released->n_points;
    g_assert_cmpmem(stored->points, size, released->points, size);
    g_autoptr(AnyResult) fresh = result_of(&stored->plan, 1);
    assert_same_results(stored, fresh);
    g_assert_cmpuint(stored->uncounted_lists, ==, 0);
    g_assert_cmpuint(any_result_failed_runs(stored), >, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    any_script_limits.seconds = 60; /* sanitizers and emulators are slow */
    add_in_folder("/failed-runs/count", test_count);
    add_in_folder("/failed-runs/true-answers", test_fails_with_true_answers);
    add_in_folder("/failed-runs/version-2", test_version_2);
    add_in_folder("/failed-runs/version-3", test_version_3);
    return g_test_run();
}
