/* The partial order, its reduction and the metrics, against their definitions. */
#include "base/random.h"
#include "engine/kernels/kernels.h"
#include "engine/order/transitive-reduction.h"
#include "plain/plain.h"
#include "support.h"

static gboolean plain_leq(const PlainOrder *plain, guint x, guint y)
{
    return plain->m[x * plain->n + y] == 1;
}

static void assert_same_order(const AnyOrder *order, PlainOrder *plain)
{
    const guint n = order->n;
    guint known = 0;
    for (guint x = 0; x < n; x++) {
        g_assert_cmpint(order->d[x], ==, plain->d[x]);
        g_assert_cmpint(order->a[x], ==, plain->a[x]);
        for (guint y = 0; y < n; y++) {
            g_assert_true(any_order_leq(order, x, y) == plain_leq(plain, x, y));
            if (x != y && plain_leq(plain, x, y))
                known++;
        }
    }
    g_assert_cmpuint(any_order_known_pairs(order), ==, known);
}

static void assert_restriction(const AnyOrder *order, const PlainOrder *plain, AnyRandom *random)
{
    const guint n = order->n;
    g_autofree AnyItem *members = g_new0(AnyItem, n);
    g_autofree guint16 *d = g_new0(guint16, n), *a = g_new0(guint16, n);
    guint count = 0;
    for (guint x = n; x-- > 0;)
        if (any_random_below(random, 3) == 0)
            members[count++] = x;
    any_order_restrict(order, members, count, d, a);
    for (guint i = 0; i < count; i++) {
        guint below = 0, above = 0;
        for (guint j = 0; j < count; j++) {
            if (plain_leq(plain, members[j], members[i]))
                below++;
            if (plain_leq(plain, members[i], members[j]))
                above++;
        }
        g_assert_cmpuint(d[i], ==, below);
        g_assert_cmpuint(a[i], ==, above);
    }
}

static void assert_reduction(AnyReduction *reduction, const PlainOrder *plain)
{
    const int n = plain->n;
    guint count, covers = 0;
    const AnyPair *edges = any_reduction_edges(reduction, &count);
    for (int x = 0; x < n; x++)
        for (int y = 0; y < n; y++) {
            guint between = 0, listed = 0;
            for (int z = 0; z < n; z++)
                if (plain_leq(plain, x, z) && plain_leq(plain, z, y))
                    between++;
            const gboolean is_cover = between == 2;
            if (!is_cover)
                continue;
            covers++;
            for (guint i = 0; i < count; i++)
                if (edges[i].first == x && edges[i].second == y)
                    listed++;
            g_assert_cmpuint(listed, ==, 1);
        }
    g_assert_cmpuint(count, ==, covers);
}

/* Random facts; if @layered, only between the lower and the upper half, which makes many edges. */
static void check_random_order(guint n, guint facts, gboolean layered)
{
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, n, 5);
    g_autoptr(AnyArena) arena = any_arena_new();
    AnyOrder *order = any_order_new(arena, n, &any_kernels_get()->closure);
    AnyReduction *reduction = any_reduction_new(arena, order);
    AnyRandom random = {n};
    PlainOrder plain;
    plain_order_init(&plain, NULL, (int)n, TRUE);
    for (guint i = 1; i <= facts; i++) {
        const AnyPair less = {any_random_below(&random, n), any_random_below(&random, n)};
        const guint low = list->rank[less.first], high = list->rank[less.second];
        if (low < high && (!layered || (low < n / 2 && high >= n / 2))) {
            const gboolean is_new = plain.m[less.first * n + less.second] == 0;
            g_assert_cmpint(any_order_add(order, less), ==, is_new);
            if (is_new) {
                any_reduction_add(reduction, less);
                plain_order_update(&plain, less.first, less.second);
            }
        }
        if (i % (facts / 2) != 0)
            continue;
        assert_same_order(order, &plain);
        assert_restriction(order, &plain, &random);
        if (n < 100)
            assert_reduction(reduction, &plain);
    }
    plain_order_clear(&plain);
}

static void test_closure(gconstpointer kernels)
{
    static const guint sizes[] = {1, 2, 9, 64, 65, 511, 512, 513, 1024, 1025, 1600, 4200};
    g_assert_true(any_kernels_force(((const AnyKernels *)kernels)->id, NULL));
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++)
        check_random_order(sizes[i], (sizes[i] > 2000 ? 4 : 14) * sizes[i], FALSE);
    check_random_order(40, 4000, TRUE);
}

static void test_metrics(void)
{
    for (guint n = 1; n < 70; n++) {
        g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, n, 1);
        g_autoptr(AnyList) guess = any_list_generate(ANY_SHAPE_RANDOM, n, 2);
        g_autoptr(AnyList) sorted = any_list_generate(ANY_SHAPE_SORTED, n, 0);
        g_autoptr(AnyList) reversed = any_list_generate(ANY_SHAPE_REVERSED, n, 0);
        guint inversions = 0;
        for (guint p = 0; p < n; p++)
            for (guint q = p + 1; q < n; q++)
                if (list->rank[guess->rank[p]] > list->rank[guess->rank[q]])
                    inversions++;
        g_assert_cmpuint(any_metric_measure(ANY_METRIC_KENDALL, guess->rank, list->rank, n), ==,
                         inversions);
        for (AnyMetric metric = 0; any_metric_ids[metric]; metric++) {
            const guint32 worst = any_metric_measure(metric, sorted->rank, reversed->rank, n);
            g_assert_cmpfloat(any_metric_percent(metric, worst, n), ==, n > 1 ? 100 : 0);
        }
    }
    g_assert_cmpfloat_with_epsilon(any_comparison_bound(8), 15.2992, 1e-4);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (const AnyKernels *const *set = any_kernels_available(); *set; set++) {
        g_autofree char *path = g_strconcat("/order/closure/", (*set)->id, NULL);
        g_test_add_data_func(path, *set, test_closure);
    }
    g_test_add_func("/order/metrics", test_metrics);
    return g_test_run();
}
