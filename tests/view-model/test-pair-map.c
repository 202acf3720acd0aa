/* The triangle of pairs, against the closure of the answers taken by Warshall's algorithm. */
#include "support.h"
#include "view-model/pair-map.h"

#define N 23

typedef struct {
    gboolean less[N][N];
} Closure;

static Closure close_answers(const AnyTrace *trace, guint k)
{
    Closure closure = {0};
    for (guint i = 0; i < k; i++)
        closure.less[trace->less[i].first][trace->less[i].second] = TRUE;
    for (guint via = 0; via < N; via++)
        for (guint x = 0; x < N; x++)
            for (guint y = 0; y < N; y++)
                if (closure.less[x][via] && closure.less[via][y])
                    closure.less[x][y] = TRUE;
    return closure;
}

static gboolean is_known(const Closure *closure, AnyItem x, AnyItem y)
{
    return closure->less[x][y] || closure->less[y][x];
}

/* Of a pair in which the estimate has @x before @y. */
static AnyPairState expected_state(const AnyList *list, const Closure *before, const Closure *now,
                                   AnyItem x, AnyItem y)
{
    if (is_known(before, x, y))
        return ANY_PAIR_KNOWN;
    if (is_known(now, x, y))
        return ANY_PAIR_SETTLED;
    return list->rank[x] > list->rank[y] ? ANY_PAIR_WRONG : ANY_PAIR_OPEN;
}

static void check_step(AnyTrace *trace, guint k)
{
    g_autoptr(AnyStep) step = any_trace_step(trace, k);
    const Closure now = close_answers(trace, k);
    const Closure before = close_answers(trace, MAX(k, 1) - 1);
    g_auto(AnyPairMap) map;
    any_pair_map_init(&map, step, step->estimate, trace->list->rank);
    guint counts[ANY_N_PAIR_STATES] = {0};
    for (guint q = 0; q < N; q++)
        for (guint p = 0; p < q; p++) {
            const AnyPairState state =
                expected_state(trace->list, &before, &now, step->estimate[p], step->estimate[q]);
            g_assert_cmpint(any_pair_map_at(&map, p, q), ==, state);
            counts[state]++;
        }
    g_assert_cmpmem(map.counts, sizeof counts, counts, sizeof counts);
}

static void test_states(gconstpointer data)
{
    const AnyAlgorithm *algorithm = data;
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, N, 4);
    const AnyEstimator *estimator = algorithm->has_native_estimate ? &any_native : &any_rho;
    g_autoptr(AnyTrace) trace = trace_of_list(list, (AnyCurve){algorithm, estimator});
    for (guint k = 0; k <= trace->length; k++)
        check_step(trace, k);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_for_each_algorithm("/pair-map/states", test_states);
    return g_test_run();
}
