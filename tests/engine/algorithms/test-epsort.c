/* EPsort and its beliefs. test-algorithms.c sorts every small permutation and every shape with it.
 */
#include "base/random.h"
#include "engine/order/transitive-reduction.h"
#include "support.h"
#include "view-model/estimator-comparison.h"

#include <math.h>

static void test_gaussian(void)
{
    for (int i = -7900; i < 7900; i += 37) {
        const double t = i / 1000.0,
                     shift = exp(-t * t / 2) / sqrt(2 * G_PI) / (erfc(-t / G_SQRT2) / 2);
        g_assert_cmpfloat_with_epsilon(any_gaussian_truncate(any_gaussian(), t).shift, shift, 1e-4);
        g_assert_cmpfloat_with_epsilon(any_gaussian_truncate(any_gaussian(), t).shrink,
                                       shift * (shift + t), 1e-4);
        g_assert_cmpfloat_with_epsilon(any_gaussian_bell(any_gaussian(), t), exp(-t * t / 2), 2e-4);
    }
    g_assert_cmpfloat_with_epsilon(any_gaussian_truncate(any_gaussian(), -1000).shift, 1000, 0.2);
    g_assert_cmpfloat(any_gaussian_truncate(any_gaussian(), -1000).shrink, <, 1);
}

/* The larger of two standard Gaussians has the mean 1/√π and the variance 1 − 1/π. */
static void test_one_answer(void)
{
    g_autoptr(AnyArena) arena = any_arena_new();
    AnySorter *sorter = any_sorter_new(arena, curve_of("epsort").algorithm, 2, TRUE);
    g_assert_true(any_sorter_ask(sorter));
    const AnyBelief larger = any_beliefs_of(sorter->beliefs, any_sorter_tell(sorter, TRUE).second);
    g_assert_cmpfloat_with_epsilon(larger.mean, 1 / sqrt(G_PI), 1e-9);
    g_assert_cmpfloat_with_epsilon(larger.variance, 1 - 1 / G_PI, 1e-9);
}

typedef enum {
    PROLONG,
    SURPRISE,
    FIRST,
    COIN,
    OPPONENTS,
} Opponent;

static gboolean oppose(Opponent opponent, const AnySorter *sorter, AnyRandom *random)
{
    const AnyOrder *order = sorter->order;
    const AnyItem x = sorter->pair.first, y = sorter->pair.second;
    if (opponent == PROLONG) /* the answer that settles the fewer pairs */
        return order->d[x] * order->a[y] <= order->d[y] * order->a[x];
    if (opponent == SURPRISE)
        return any_beliefs_of(sorter->beliefs, x).mean > any_beliefs_of(sorter->beliefs, y).mean;
    return opponent == FIRST || any_random_below(random, 2);
}

static void check_state(const AnySorter *sorter, const AnyRunningEstimator *running_estimator,
                        AnyReduction *reduction)
{
    const AnyBeliefs *beliefs = sorter->beliefs;
    const AnyItem *estimate = any_running_estimator_estimate(running_estimator);
    g_autofree guint *place = g_new0(guint, sorter->n);
    guint n_edges = 0, n_covers;
    for (guint p = 0; p < sorter->n; p++)
        place[estimate[p]] = p + 1;
    for (guint x = 0; x < sorter->n; x++) {
        const AnyBelief belief = any_beliefs_of(beliefs, x);
        g_assert_true(place[x] && isfinite(belief.mean) && belief.variance > 0 &&
                      belief.variance < 1.001);
        for (guint32 e = beliefs->nodes[x].edges[ANY_LOWER]; e;
             e = beliefs->edges[e].next[ANY_LOWER], n_edges++) {
            g_assert_true(
                any_order_is_cover(sorter->order, (AnyPair){x, beliefs->edges[e].ends[ANY_UPPER]}));
            g_assert_cmpuint(place[x], <, place[beliefs->edges[e].ends[ANY_UPPER]]);
        }
    }
    any_reduction_edges(reduction, &n_covers);
    g_assert_cmpuint(n_edges, ==, n_covers);
}

static void play(const char *algorithm, guint n, Opponent opponent)
{
    g_autoptr(AnyArena) arena = any_arena_new();
    AnySorter *sorter = any_sorter_new(arena, curve_of(algorithm).algorithm, n, TRUE);
    AnyReduction *reduction = any_reduction_new(arena, sorter->order);
    const AnyRunningEstimator running_estimator =
        any_running_estimator_start(&any_ep, sorter, NULL);
    AnyRandom random = {n};
    while (any_sorter_ask(sorter)) {
        g_assert_false(
            any_order_comparable(sorter->order, sorter->pair.first, sorter->pair.second));
        any_reduction_add(reduction, any_sorter_tell(sorter, oppose(opponent, sorter, &random)));
        if (sorter->k % (1 + n / 10) == 0)
            check_state(sorter, &running_estimator, reduction);
    }
    g_assert_cmpuint(any_order_known_pairs(sorter->order), ==, n * (n - 1) / 2);
    if (g_str_equal(algorithm, "epsort")) {
        g_test_message("n = %u, opponent %d: %.2f times the bound", n, opponent,
                       sorter->k / any_comparison_bound(n));
        g_assert_cmpfloat(sorter->k, <=, 2 * any_comparison_bound(n));
    }
}

static void test_opponents(void)
{
    static const guint sizes[] = {2, 3, 7, 20, 64, 300, 1100};
    for (Opponent opponent = 0; opponent < OPPONENTS; opponent++) {
        for (guint i = 0; i < G_N_ELEMENTS(sizes); i++)
            play("epsort", sizes[i], opponent);
        play("quicksort", 150, opponent);
        play("binary-insertion", 300, opponent);
    }
}

/* Against exact rank distributions, ep comes closer to the optimal estimate than ρ does. */
static void test_against_exact(void)
{
    double ep = 0, rho = 0, optimal = 0;
    for (guint seed = 0; seed < 60; seed++) {
        g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, 14, seed);
        g_autoptr(AnyTrace) trace =
            trace_of_list(list, (AnyCurve){any_algorithms[seed % 8], &any_ep});
        g_autoptr(AnyStep) step = any_trace_step(trace, 10 + seed % 15);
        g_autofree char *text = any_named_order_write(&step->diagram, step->explanation.labels);
        g_autoptr(AnyEstimatorComparison) exact =
            any_estimator_comparison_new(any_named_order_parse(text, NULL), NULL, NULL);
        ep += any_extensions_expected_error(exact->extensions, step->estimate);
        rho += any_estimator_comparison_find(exact, &any_rho)->expected_error;
        optimal += any_estimator_comparison_find(exact, &any_optimal)->expected_error;
    }
    g_test_message("expected error over the optimal: ep %.3f, rho %.3f", ep / optimal,
                   rho / optimal);
    g_assert_cmpfloat(ep, <, rho);
    g_assert_cmpfloat(ep, <, 1.02 * optimal);
}

static void test_outdoes_corsort(void)
{
    enum {
        N = 100,
        LISTS = 60
    };
    double lead[6] = {0}, comparisons = 0;
    for (guint seed = 0; seed < LISTS; seed++) {
        g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, N, seed);
        g_autoptr(AnyTrace) ours = trace_of_list(list, curve_of("epsort:ep"));
        g_autoptr(AnyTrace) corsort = trace_of_list(list, curve_of("corsort:rho"));
        for (guint i = 2; i < 6; i++)
            lead[i] += (double)any_trace_error(corsort, i * N) - any_trace_error(ours, i * N);
        comparisons += ours->length;
    }
    for (guint i = 2; i < 6; i++)
        g_assert_cmpfloat(lead[i], >, 0);
    g_assert_cmpfloat(comparisons / LISTS, <, 1.01 * any_comparison_bound(N));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/epsort/gaussian", test_gaussian);
    g_test_add_func("/epsort/one-answer", test_one_answer);
    g_test_add_func("/epsort/opponents", test_opponents);
    g_test_add_func("/epsort/against-exact", test_against_exact);
    g_test_add_func("/epsort/outdoes-corsort", test_outdoes_corsort);
    return g_test_run();
}
