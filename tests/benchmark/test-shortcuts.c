/* The shortcuts that families of algorithms take in a benchmark, against a real run with a whole
 * order and a plain sort at every step. */
#include "benchmark/list-record.h"
#include "benchmark/measure-list.h"
#include "engine/kernels/kernels.h"
#include "engine/sorter.h"
#include "support.h"

typedef struct {
    const AnyOrder *order;
    gboolean by_delta;
} Scoring;

static int compare_scores(gconstpointer first, gconstpointer second, gpointer data)
{
    const Scoring *scoring = data;
    const guint16 *d = scoring->order->d, *a = scoring->order->a;
    const AnyItem x = *(const AnyItem *)first, y = *(const AnyItem *)second;
    const int difference =
        scoring->by_delta ? d[x] - a[x] - d[y] + a[y] : d[x] * a[y] - d[y] * a[x];
    return difference ? difference : x - y;
}

/* The errors at every plan->every steps. Returns how many comparisons the run takes. */
static guint run_plainly(const AnyPlan *plan, GArray *errors)
{
    const guint n = plan->sizes[0];
    g_autoptr(AnyArena) arena = any_arena_new();
    g_autofree guint16 *items = g_new(guint16, n), *rank = g_new(guint16, n);
    any_shape_fill(plan->shape, n, plan->seed, 0, items, rank);
    AnySorter *sorter = any_sorter_new(arena, plan->curves[0].algorithm, n, TRUE);
    Scoring scoring = {sorter->order, plan->curves[0].estimator == &any_delta};
    memcpy(items, sorter->list, n * sizeof *items);
    for (; any_sorter_ask(sorter); any_sorter_answer(sorter, rank)) {
        if (sorter->k % plan->every != 0)
            continue;
        g_qsort_with_data(items, (int)n, sizeof *items, compare_scores, &scoring);
        const guint32 error = any_metric_measure(plan->metric, items, rank, n);
        g_array_append_val(errors, error);
    }
    return sorter->k;
}

static void assert_series(const AnyPlan *plan, const guint32 *expected, guint count)
{
    g_autoptr(AnyArena) arena = any_arena_new();
    for (const AnyKernels *const *set = any_kernels_available(); *set; set++) {
        any_kernels_force((*set)->id, NULL);
        g_autoptr(GBytes) record = any_measure_list(plan, 0, arena, NULL, NULL);
        const guint8 *in = g_bytes_get_data(record, NULL);
        g_assert_cmpint(any_record_get(&in), ==, count);
        guint32 value = 0;
        for (guint i = 0; i < count; i++) {
            value += any_record_get(&in);
            g_assert_cmpuint(value, ==, expected[i]);
        }
    }
}

static void check(AnyPlan plan)
{
    g_autoptr(GArray) errors = g_array_new(FALSE, FALSE, sizeof(guint32));
    const guint32 length = run_plainly(&plan, errors);
    assert_series(&plan, (const guint32 *)errors->data, errors->len);
    plan.kind = ANY_PLAN_TERMINATION;
    assert_series(&plan, &length, 1);
}

static void test_family(gconstpointer algorithm)
{
    AnyPlan plan = {.kind = ANY_PLAN_PROFILES,
                    .curves = {{algorithm, &any_rho}},
                    .n_curves = 1,
                    .n_sizes = 1,
                    .lists = 1};
    for (plan.seed = 1; plan.seed <= 70; plan.seed++) {
        plan.curves[0].estimator = plan.seed % 3 ? &any_rho : &any_delta;
        plan.metric = plan.seed % 7 ? ANY_METRIC_FOOTRULE : ANY_METRIC_KENDALL;
        plan.shape = plan.seed % 2 ? ANY_SHAPE_RANDOM : plan.seed % 5;
        plan.sizes[0] = plan.seed;
        plan.every = plan.seed % 4 ? 1 : 3;
        check(plan);
    }
    /* On both sides of the size up to which floats and short keys are exact. */
    plan.curves[0].estimator = &any_rho;
    plan.metric = ANY_METRIC_FOOTRULE;
    plan.shape = ANY_SHAPE_RANDOM;
    plan.every = 23;
    for (plan.sizes[0] = ANY_NETWORK_ITEMS - 1; plan.sizes[0] <= ANY_NETWORK_ITEMS + 1;
         plan.sizes[0]++)
        check(plan);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (const AnyAlgorithm *const *algorithm = any_algorithms; *algorithm; algorithm++) {
        g_autofree char *path = g_strconcat("/shortcuts/", (*algorithm)->id, NULL);
        if ((*algorithm)->family)
            g_test_add_data_func(path, *algorithm, test_family);
    }
    return g_test_run();
}
