/* Counting linear extensions and the estimators built on it, against the paper and brute force. */
#include "base/random.h"
#include "engine/linear-extensions/hungarian-method.h"
#include "permutations.h"
#include "support.h"
#include "view-model/estimator-comparison.h"

#define MAX_BRUTE 7

static AnyEstimatorComparison *compare_estimators(const char *text)
{
    g_autoptr(GError) error = NULL;
    AnyNamedOrder *named = any_named_order_parse(text, &error);
    g_assert_no_error(error);
    return any_estimator_comparison_new(named, NULL, NULL);
}

static void assert_expected_error(const AnyEstimatorComparison *comparison,
                                  const AnyEstimator *estimator, double expected)
{
    const AnyEstimatorResult *result = any_estimator_comparison_find(comparison, estimator);
    g_assert_cmpfloat_with_epsilon(result->expected_error, expected, 5e-5);
}

static void test_figure_3(void)
{
    g_autoptr(AnyEstimatorComparison) comparison =
        compare_estimators("a<b, c<d<e<f<g<h<i<j<k<l<m<n<o, n<p<q");
    g_assert_true(comparison->extensions->exact);
    g_assert_true(comparison->extensions->total == 408);
    assert_expected_error(comparison, &any_delta, 16.1618);
    assert_expected_error(comparison, &any_rho, 14.0441);
    assert_expected_error(comparison, &any_median, 13.9265);
    assert_expected_error(comparison, &any_optimal, 13.9265);
    const AnyItem *by_median = any_estimator_comparison_find(comparison, &any_median)->estimate;
    for (guint p = 0; p < 17; p++)
        g_assert_cmpint('a' + by_median[p], ==, "cdefaghijklmbnpoq"[p]);
}

static gboolean is_extension(const AnyOrder *order, const AnyItem *items)
{
    for (guint p = 0; p < order->n; p++)
        for (guint q = p + 1; q < order->n; q++)
            if (any_order_leq(order, items[q], items[p]))
                return FALSE;
    return TRUE;
}

static char *random_order(guint n, guint facts, guint seed)
{
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, n, seed);
    AnyRandom random = {seed};
    GString *text = g_string_new(NULL);
    for (guint x = 0; x < n; x++)
        g_string_append_printf(text, "x%u,", x);
    for (guint i = 0; i < facts; i++) {
        const guint x = any_random_below(&random, n), y = any_random_below(&random, n);
        if (x != y)
            g_string_append_printf(text, "x%u %c x%u;", x,
                                   list->rank[x] < list->rank[y] ? '<' : '>', y);
    }
    return g_string_free(text, FALSE);
}

static guint total_error(guint counts[MAX_BRUTE][MAX_BRUTE], const AnyItem *estimate, guint n)
{
    guint sum = 0;
    for (int p = 0; p < (int)n; p++)
        for (int rank = 0; rank < (int)n; rank++)
            sum += counts[estimate[p]][rank] * ABS(p - rank);
    return sum;
}

static void test_against_brute_force(void)
{
    for (guint seed = 0; seed < 150; seed++) {
        const guint n = 1 + seed % MAX_BRUTE;
        g_autofree char *text = random_order(n, seed % 11, seed);
        g_autoptr(AnyEstimatorComparison) comparison = compare_estimators(text);
        guint counts[MAX_BRUTE][MAX_BRUTE] = {{0}}, total = 0, least = G_MAXUINT;
        AnyItem items[MAX_BRUTE] = {0};
        for (guint number = 0; number < count_permutations(n); number++) {
            nth_permutation(number, n, items);
            if (!is_extension(comparison->named->order, items))
                continue;
            total++;
            for (guint p = 0; p < n; p++)
                counts[items[p]][p]++;
        }
        g_assert_true(comparison->extensions->total == total);
        for (guint i = 0; i < n * n; i++) {
            const guint item = i / n, rank = i % n;
            g_assert_true(comparison->extensions->counts[i] == counts[item][rank]);
        }
        for (guint number = 0; number < count_permutations(n); number++) {
            nth_permutation(number, n, items);
            least = MIN(least, total_error(counts, items, n));
        }
        const AnyItem *optimal = any_estimator_comparison_find(comparison, &any_optimal)->estimate;
        g_assert_cmpuint(total_error(counts, optimal, n), ==, least);
        for (const AnyEstimatorResult *result = comparison->results;
             result < comparison->results + comparison->n_results; result++) {
            g_assert_true(is_extension(comparison->named->order, result->estimate));
            g_assert_cmpfloat_with_epsilon(result->expected_error * total,
                                           total_error(counts, result->estimate, n), 1e-6);
        }
    }
}

static void test_assignment(void)
{
    AnyRandom random = {3};
    for (guint round = 0; round < 100; round++) {
        const guint n = 1 + round % 6;
        double costs[36] = {0}, least = G_MAXDOUBLE, found = 0;
        AnyItem rows[6] = {0};
        for (guint i = 0; i < n * n; i++)
            costs[i] = any_random_below(&random, 9);
        for (guint number = 0; number < count_permutations(n); number++) {
            double cost = 0;
            nth_permutation(number, n, rows);
            for (guint c = 0; c < n; c++)
                cost += costs[rows[c] * n + c];
            least = MIN(least, cost);
        }
        any_hungarian_method(costs, n, rows);
        for (guint c = 0; c < n; c++)
            found += costs[rows[c] * n + c];
        g_assert_cmpfloat(found, ==, least);
    }
}

static void test_limits_of_counting(void)
{
    g_autofree char *twenty = random_order(20, 0, 1);
    g_autoptr(AnyEstimatorComparison) widest = compare_estimators(twenty);
    g_assert_true(widest->extensions->exact && widest->extensions->total == 2432902008176640000.0L);

    /* Two chains of 100 have C(200, 100) extensions. */
    g_autoptr(GString) chains = g_string_new(NULL);
    for (guint x = 0; x < 200; x++)
        g_string_append_printf(chains, "%sx%u", x % 100 ? "<" : ",", x);
    g_autoptr(AnyEstimatorComparison) narrow = compare_estimators(chains->str);
    g_assert_true(narrow->extensions->exact);
    g_assert_cmpfloat_with_epsilon((double)narrow->extensions->total / 9.054851465610328e58, 1,
                                   1e-12);

    g_autofree char *wide = random_order(40, 12, 1);
    g_autoptr(AnyEstimatorComparison) sampled = compare_estimators(wide);
    g_autofree char *description = any_estimator_comparison_describe(sampled);
    g_assert_false(sampled->extensions->exact);
    assert_contains(description, "sampled");
    for (guint i = 0; i < sampled->n_results; i++)
        g_assert_true(is_extension(sampled->named->order, sampled->results[i].estimate));
}

static void test_sampling(void)
{
    for (guint seed = 0; seed < 4; seed++) {
        g_autofree char *text = random_order(16, 10 + 10 * seed, seed);
        g_autoptr(AnyEstimatorComparison) exact = compare_estimators(text);
        g_autoptr(AnyExtensions) sampled = any_extensions_sample(exact->named->order, NULL, NULL);
        for (guint i = 0; i < 16 * 16; i++)
            g_assert_cmpfloat_with_epsilon(any_extensions_chance(sampled, i / 16, i % 16),
                                           any_extensions_chance(exact->extensions, i / 16, i % 16),
                                           0.02);
    }
}

static void assert_refused(const char *text, const char *part)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(any_named_order_parse(text, &error));
    assert_contains(error->message, part);
}

static void test_text(void)
{
    assert_refused("a<b, c<d, b<c, x<y, d<a", "cycle: a < b < c < d < a.");
    assert_refused("a<a", "cycle: a < a.");
    assert_refused("a<<b", "missing in “a<<b”");
    assert_refused("a<=b", "Only < and >");
    assert_refused(" ,\n", "at least one item");
    g_autofree char *many = random_order(201, 0, 1);
    assert_refused(many, "limit here is 200");

    g_autoptr(AnyTrace) trace = trace_of("corsort", "3 1 4 1 5 9 2 6 5 3 5");
    for (guint k = 0; k <= trace->length; k++) {
        g_autoptr(AnyStep) step = any_trace_step(trace, k);
        g_autofree char *text = any_named_order_write(&step->diagram, step->explanation.labels);
        g_autoptr(AnyNamedOrder) named = any_named_order_parse(text, NULL);
        g_assert_cmpmem(named->diagram.d, named->n * sizeof(guint16), step->diagram.d,
                        11 * sizeof(guint16));
        g_assert_cmpuint(named->diagram.n_edges, ==, step->diagram.n_edges);
    }
}

static void test_in_runs(void)
{
    g_autoptr(AnyTrace) trace = trace_of("merge-top-down:optimal", "5 1 8 7 2 6 4 3");
    for (guint k = 0; k <= trace->length; k++) {
        g_autoptr(AnyStep) step = any_trace_step(trace, k);
        g_autofree char *text = any_named_order_write(&step->diagram, step->explanation.labels);
        g_autoptr(AnyEstimatorComparison) comparison = compare_estimators(text);
        for (guint i = 0; i < comparison->n_results; i++)
            g_assert_cmpfloat(any_extensions_expected_error(comparison->extensions, step->estimate),
                              <=, comparison->results[i].expected_error + 1e-9);
    }
    g_autoptr(GError) error = NULL;
    g_assert_true(any_curve_check(curve_of("corsort:median"), 16, NULL));
    g_assert_false(any_curve_check(curve_of("corsort:median"), 17, &error));
    assert_contains(error->message, "16 items");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/extensions/figure-3", test_figure_3);
    g_test_add_func("/extensions/against-brute-force", test_against_brute_force);
    g_test_add_func("/extensions/assignment", test_assignment);
    g_test_add_func("/extensions/limits-of-counting", test_limits_of_counting);
    g_test_add_func("/extensions/sampling", test_sampling);
    g_test_add_func("/extensions/text", test_text);
    g_test_add_func("/extensions/in-runs", test_in_runs);
    return g_test_run();
}
