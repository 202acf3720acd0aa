/* Statistics, against the plain transcription and a plain sort. */
#include "benchmark/presets.h"
#include "engine/kernels/kernels.h"
#include "plain/plain.h"
#include "plans.h"

#include <math.h>
#include <stdlib.h>

#define N 30
#define LISTS 23

typedef struct {
    int rank[N];
    double errors[N * N]; /* stay 0 after the end */
    guint steps;
} PlainProfile;

static void observe(int less G_GNUC_UNUSED, int greater G_GNUC_UNUSED, const int *estimate,
                    gpointer data)
{
    PlainProfile *profile = data;
    profile->errors[profile->steps++] =
        plain_footrule(estimate, profile->rank, N) * 100.0 / (N * N / 2.0);
}

static PlainProfile *plain_profiles(const AnyPlan *plan, AnyCurve curve)
{
    PlainProfile *profiles = g_new0(PlainProfile, LISTS);
    for (guint i = 0; i < LISTS; i++) {
        guint16 values[N], rank[N];
        any_shape_fill(plan->shape, N, plan->seed, i, values, rank);
        for (guint x = 0; x < N; x++)
            profiles[i].rank[x] = rank[x];
        plain_run(curve.algorithm->id, curve.estimator->id, profiles[i].rank, N, observe,
                  &profiles[i]);
    }
    return profiles;
}

static int compare_doubles(const void *x, const void *y)
{
    const double first = *(const double *)x, second = *(const double *)y;
    if (first < second)
        return -1;
    return first > second ? 1 : 0;
}

static double quantile(const double *sorted, double q)
{
    const double position = q * (LISTS - 1);
    return sorted[(int)position] +
           (position - floor(position)) * (sorted[(int)position + 1] - sorted[(int)position]);
}

static void assert_statistics(const AnyResultPoint *point, double *values)
{
    double sum = 0;
    qsort(values, LISTS, sizeof *values, compare_doubles);
    for (guint i = 0; i < LISTS; i++)
        sum += values[i];
    g_assert_cmpfloat_with_epsilon(point->mean, sum / LISTS, 1e-6);
    g_assert_cmpfloat_with_epsilon(point->low, quantile(values, 0.025), 1e-6);
    g_assert_cmpfloat_with_epsilon(point->median, quantile(values, 0.5), 1e-6);
    g_assert_cmpfloat_with_epsilon(point->high, quantile(values, 0.975), 1e-6);
    g_assert_cmpfloat_with_epsilon(point->max, values[LISTS - 1], 1e-6);
}

static void test_profiles(void)
{
    const AnyPlan plan =
        plan_of(ANY_PLAN_PROFILES, "asort:native,corsort,asort:rho,heapsort:native,asort:delta",
                "30", LISTS);
    g_autoptr(AnyResult) result = result_of(&plan, 3);
    for (guint c = 0; c < plan.n_curves; c++) {
        g_autofree PlainProfile *profiles = plain_profiles(&plan, plan.curves[c]);
        for (guint p = 0; p < result->n_points; p++) {
            const AnyResultPoint *point = &any_result_curve(result, c)[p];
            double values[LISTS];
            g_assert_cmpuint(point->x, ==, (gsize)p * plan.every);
            for (guint i = 0; i < LISTS; i++) {
                values[i] = profiles[i].errors[point->x];
                g_assert_cmpuint(profiles[i].steps - 1, <=,
                                 (gsize)(result->n_points - 1) * plan.every);
            }
            assert_statistics(point, values);
        }
    }
}

static void test_termination(void)
{
    const AnyPlan plan = plan_of(ANY_PLAN_TERMINATION, "quicksort,ford-johnson", "30,1", LISTS);
    g_autoptr(AnyResult) result = result_of(&plan, 2);
    for (guint c = 0; c < plan.n_curves; c++) {
        g_autofree PlainProfile *profiles = plain_profiles(&plan, plan.curves[c]);
        double values[LISTS];
        for (guint i = 0; i < LISTS; i++)
            values[i] = profiles[i].steps - 1;
        g_assert_cmpfloat(any_result_curve(result, c)[0].max, ==, 0);
        assert_statistics(&any_result_curve(result, c)[1], values);
    }
}

static void test_same_everywhere(void)
{
    AnyPlan plan = any_preset_plan(any_preset_find("figure-6", NULL));
    plan.sizes[0] = 130;
    plan.lists = 70;
    g_autoptr(AnyResult) alone = result_of(&plan, 1);
    guint jobs = 4;
    for (const AnyKernels *const *set = any_kernels_available(); *set; set++, jobs *= 4) {
        any_kernels_force((*set)->id, NULL);
        g_autoptr(AnyResult) together = result_of(&plan, jobs);
        assert_same_results(alone, together);
    }
    any_kernels_force(NULL, NULL);
}

/* A benchmark lays a large order out by the true ranks, and a trace does not. */
static void test_large_orders(void)
{
    AnyPlan plan =
        plan_of(ANY_PLAN_PROFILES, "corsort,corsort-delta-sum:delta,asort,ford-johnson", "1100", 1);
    plan.every = 1;
    g_autoptr(AnyResult) result = result_of(&plan, 1);
    g_autoptr(AnyList) list = any_list_generate(plan.shape, 1100, plan.seed);
    for (guint c = 0; c < plan.n_curves; c++) {
        g_autoptr(AnyTrace) trace = trace_of_list(list, plan.curves[c]);
        for (guint k = 0; k < result->n_points; k++)
            g_assert_cmpfloat_with_epsilon(
                any_result_curve(result, c)[k].mean,
                any_metric_percent(plan.metric, any_trace_error(trace, k), 1100), 1e-6);
    }
}

typedef struct {
    AnyFinishedLists *finished;
    GCancellable *cancellable;
} Watcher;

/* Summarises while the threads add lists, as the window does, and stops once all 64 are there. */
static gboolean watch(gpointer data)
{
    const Watcher *watcher = data;
    if (any_finished_lists_count(watcher->finished) == 0)
        return G_SOURCE_CONTINUE;
    g_autoptr(AnyResult) result = any_result_summarise(watcher->finished, NULL, NULL);
    g_assert_cmpfloat(result->points[0].mean, >, 500);
    if (count_files("/proc/self/task") > 64)
        g_cancellable_cancel(watcher->cancellable);
    return G_SOURCE_CONTINUE;
}

static void test_many_threads(void)
{
    const AnyPlan plan = plan_of(ANY_PLAN_TERMINATION, "corsort", "200", 100000);
    g_autoptr(AnyFinishedLists) finished = any_finished_lists_new(&plan);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    g_assert_false(any_runner_run(finished, ANY_ALL_LISTS, NULL, 64, cancellable, watch,
                                  &(Watcher){finished, cancellable}, &error));
    g_assert_error(error, ANY_ERROR, ANY_ERROR_CANCELLED);
    g_assert_cmpuint(any_finished_lists_count(finished), >, 0);
}

static void assert_unreadable(const char *json, const char *from, const char *to, const char *part)
{
    g_autoptr(GString) changed = g_string_new(json);
    g_autoptr(GError) error = NULL;
    g_assert_cmpuint(g_string_replace(changed, from, to, 1), ==, 1);
    g_assert_null(any_result_parse(changed->str, &error));
    assert_contains(error->message, part);
}

static void test_file(void)
{
    const AnyPlan plan = plan_of(ANY_PLAN_PROFILES, "corsort,multizip:native", "12", 9);
    g_autoptr(AnyResult) result = result_of(&plan, 1);
    g_autofree char *json = any_result_to_json(result);
    g_autoptr(AnyResult) back = any_result_parse(json, NULL);
    assert_same_results(result, back);
    assert_unreadable(json, "\"version\": 1", "\"version\": 99", "newer");
    assert_unreadable(json, "anysort-result", "other", "not in the format");
    assert_unreadable(json, "\"median\": [", "\"median\": [1,", "“median”");
    assert_unreadable(json, "\"mean\": [", "\"mean\": [-", "“mean”");
    assert_unreadable(json, "corsort:rho", "bogosort:rho", "bogosort");
    for (gsize length = strlen(json) - 2; length > 0; length -= MIN(length, 7)) {
        json[length] = 0;
        g_assert_null(any_result_parse(json, NULL));
    }
}

/* What version 1 stored must open, and the same parameters must still give it. */
static void test_samples(void)
{
    static const char *const names[] = {"profiles-v1.json", "termination-v1.json"};
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(AnyResult) stored = any_result_load(sample(names[i]), NULL);
        g_autoptr(AnyResult) fresh = result_of(&stored->plan, 2);
        assert_same_results(stored, fresh);
    }
}

static void test_refusals(void)
{
    g_autoptr(GError) error = NULL;
    AnyPlan plan = plan_of(ANY_PLAN_PROFILES, "corsort", "20000", ANY_MAX_LISTS);
    g_assert_false(any_plan_check(&plan, 2, &error));
    assert_contains(error->message, "of memory");
    g_clear_error(&error);
    g_assert_false(any_plan_parse_sizes(&plan, "20001", &error));
    assert_contains(error->message, "20000");
    g_clear_error(&error);
    g_assert_false(any_plan_parse_curves(&plan, "corsort,corsort:rho", NULL, &error));
    assert_contains(error->message, "twice");
    for (const AnyPreset *preset = any_presets; preset->id; preset++) {
        plan = any_preset_plan(preset);
        g_assert_true(any_plan_check(&plan, 2, NULL) && any_preset_of(&plan) == preset);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/results/profiles", test_profiles);
    g_test_add_func("/results/termination", test_termination);
    g_test_add_func("/results/same-everywhere", test_same_everywhere);
    g_test_add_func("/results/large-orders", test_large_orders);
    g_test_add_func("/results/many-threads", test_many_threads);
    g_test_add_func("/results/file", test_file);
    g_test_add_func("/results/samples", test_samples);
    g_test_add_func("/results/refusals", test_refusals);
    return g_test_run();
}
