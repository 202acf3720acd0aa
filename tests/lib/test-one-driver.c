/* A robust ranking and the library's ranker are the algorithm epsort-robust, which benchmarks
 * measure: given the same answers, they ask its questions and have its estimate.
 *
 * They part on purpose in two places. They stop once the gain is low unless one insists, and then
 * go on past the algorithm's limit. And while the judge is trusted and pairs are open, their
 * estimate agrees with every answer, which the algorithm's need not. */
#include "lib/anysort.h"
#include "rank-inference/rank-estimate.h"
#include "support.h"

#define SEEDS 3
#define MOST_ITEMS 45

/* The three that are told the same answers. */
typedef struct {
    AnySorter *algorithm;
    AnyAnswerModel *model;
    AnysortRanker *ranker;
} Runs;

static void assert_pair_is(AnyPair expected, size_t first, size_t second)
{
    g_assert_cmpuint(first, ==, expected.first);
    g_assert_cmpuint(second, ==, expected.second);
}

static void assert_same_question(Runs runs)
{
    const AnyPair expected = runs.algorithm->pair;
    AnyPair pair;
    g_assert_true(
        any_next_question(runs.model, (AnyQuestionConstraints){.goal.insists = TRUE}, &pair));
    assert_pair_is(expected, pair.first, pair.second);

    size_t first, second;
    g_assert_true(anysort_ranker_ask(runs.ranker, true, &first, &second));
    assert_pair_is(expected, first, second);

    if (any_next_question(runs.model, (AnyQuestionConstraints){0}, &pair))
        assert_pair_is(expected, pair.first, pair.second);
    else
        g_assert_cmpint(any_answer_model_stage(runs.model, (AnyGoal){0}), ==, ANY_STAGE_LOW_GAIN);
}

static void assert_same_estimate(Runs runs)
{
    const guint n = runs.model->n;
    const AnyOrder *order = runs.algorithm->order;
    g_auto(AnyRankEstimate) estimate;
    any_rank_estimate_init(&estimate, runs.model, (AnyGoal){0});
    size_t sorted[MOST_ITEMS];
    anysort_ranker_estimate(runs.ranker, sorted, NULL, NULL);
    for (guint p = 0; p < n; p++)
        g_assert_cmpuint(estimate.node_estimates[sorted[p]].rank, ==, n - p);

    if (any_answer_model_distrusts_judge(runs.model) || any_implied_is_total(order)) {
        for (guint p = 0; p < n; p++)
            g_assert_cmpuint(sorted[p], ==, runs.algorithm->list[p]);
        return;
    }
    for (guint p = 0; p < n; p++)
        for (guint q = p + 1; q < n; q++)
            g_assert_false(any_order_leq(order, sorted[q], sorted[p]));
}

/* The driver's own estimate is the algorithm's at every step, and costs little to look at. */
static void assert_same_driver_estimate(Runs runs)
{
    const gsize size = runs.model->n * sizeof(AnyItem);
    AnyItem sorted[MOST_ITEMS];
    any_robust_driver_estimate(runs.model->robust, sorted);
    g_assert_cmpmem(sorted, size, runs.algorithm->list, size);
}

/* Returns the stage at which the algorithm ended. */
static AnyStage compare_runs(guint n, guint seed, AnyNoise noise)
{
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, n, seed);
    g_autoptr(AnyArena) arena = any_arena_new();
    const AnyAlgorithm *robust = any_algorithm_find("epsort-robust", NULL);
    g_autoptr(AnyAnswerModel) model = any_answer_model_new(robust, n, TRUE);
    AnySimulation simulation = {.rank = list->rank, .seed = seed, .noise = noise};
    const Runs runs = {
        .algorithm = any_sorter_new_simulated(arena, robust, n, TRUE, &simulation),
        .model = model,
        .ranker = anysort_ranker_new(n, ANYSORT_JUDGE_FALLIBLE),
    };
    while (any_sorter_ask(runs.algorithm)) {
        assert_same_question(runs);
        const AnyPair less = any_sorter_answer(runs.algorithm, list->rank);
        any_answer_model_learn(model, less, FALSE);
        g_assert_true(anysort_ranker_tell(runs.ranker, less.first, less.second, -1));
        assert_same_driver_estimate(runs);
        if (runs.algorithm->k % (3 * n) == 0)
            assert_same_estimate(runs);
    }
    assert_same_estimate(runs);

    size_t first, second;
    const AnyStage stage = any_answer_model_stage(model, (AnyGoal){0});
    g_assert_false(anysort_ranker_ask(runs.ranker, false, &first, &second));
    g_assert_cmpint(anysort_ranker_ask(runs.ranker, true, &first, &second), ==,
                    stage == ANY_STAGE_LOW_GAIN);
    if (stage != ANY_STAGE_SETTLED)
        g_assert_cmpuint(runs.algorithm->k, ==, any_algorithm_question_limit(n));
    anysort_ranker_free(runs.ranker);
    return stage;
}

static void test_same_run(void)
{
    static const guint sizes[] = {1, 2, 3, 8, 20, MOST_ITEMS};
    static const AnyNoise noises[] = {
        {.slips = 0}, {.slips = 0.05}, {.blur = 0.3}, {.slips = 0.05, .blur = 1}, {.slips = 0.5},
    };
    gboolean has_ended_at_limit = FALSE;
    for (guint s = 0; s < G_N_ELEMENTS(sizes); s++)
        for (guint i = 0; i < G_N_ELEMENTS(noises); i++)
            for (guint seed = 1; seed <= SEEDS; seed++)
                if (compare_runs(sizes[s], seed, noises[i]) == ANY_STAGE_LOW_GAIN)
                    has_ended_at_limit = TRUE;
    g_assert_true(has_ended_at_limit);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/one-driver/same-run", test_same_run);
    return g_test_run();
}
