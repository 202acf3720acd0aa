/* Judges who err: the simulation, and what algorithms and scripts make of it. */
#include "script/script-loader.h"
#include "support.h"
#include "view-model/line-by-line.h"
#include "view-model/narration.h"

#include <math.h>

#define LISTS 12

static AnyTrace *noisy_trace(AnyCurve curve, guint n, guint seed, AnyNoise noise)
{
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, n, seed);
    return any_trace_record(list, curve, ANY_METRIC_FOOTRULE, noise, NULL, NULL);
}

/* Two values from N(0, 1) are confused with the chance arctan(blur / √2) / π. */
static void test_rates(void)
{
    static const AnyNoise noises[] = {{0.05, 0}, {0, 0.3}, {0.1, 1}};
    g_autoptr(AnyArena) arena = any_arena_new();
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, 2000, 1);
    for (guint i = 0; i < G_N_ELEMENTS(noises); i++) {
        const AnySimulation simulation = {list->rank, .noise = noises[i]};
        const AnySimulatedJudge *simulated_judge =
            any_simulated_judge_new(arena, &simulation, list->n);
        const double confused = atan(noises[i].blur / G_SQRT2) / G_PI;
        double wrong = 0;
        for (guint k = 0; k < 100000; k++) {
            const AnyPair pair = {k % 1000, 1000 + k / 100};
            wrong += (any_simulated_judge_is_less(simulated_judge, k, pair) ==
                      any_pair_is_wrong(pair, list->rank)) /
                     1e5;
        }
        g_assert_cmpfloat_with_epsilon(
            wrong, noises[i].slips + (1 - 2 * noises[i].slips) * confused, 0.008);
    }
}

static void test_ends(gconstpointer data)
{
    const AnyAlgorithm *algorithm = data;
    static const AnyNoise noises[] = {{0.05, 0}, {0.5, 0}, {1, 0}, {0, 1}};
    for (guint seed = 0; seed < 16; seed++) {
        const AnyEstimator *estimators[] = {
            &any_rho, &any_ep, algorithm->has_native_estimate ? &any_native : &any_delta};
        g_autoptr(AnyTrace) trace = noisy_trace((AnyCurve){algorithm, estimators[seed % 3]},
                                                2 + seed, seed, noises[seed % 4]);
        g_assert_no_error(trace->failure);
        for (guint k = 0; k <= trace->length; k += 1 + trace->length / 12) {
            g_autoptr(AnyStep) step = any_trace_step(trace, k);
            g_autoptr(AnyLineSteps) line_steps = any_line_by_line(trace, step);
            g_assert_cmpuint(line_steps->line_steps->len, >, 0);
            g_autofree char *answer = any_narrate_answer(trace, step, NULL, ANY_NOTHING_HIDDEN);
            g_assert_cmpint(g_str_has_prefix(answer, "Wrong"), ==,
                            k > 0 && any_trace_is_wrong(trace, k));
            g_assert_cmpuint(any_metric_measure(trace->metric, step->estimate, trace->list->rank,
                                                trace->list->n),
                             ==, step->error);
        }
    }
}

static void test_scripts_end(void)
{
    for (const char *const *id = any_shipped_script_ids; *id; id++)
        if (any_script_is_algorithm(any_script_shipped(*id)))
            test_ends(&any_script_shipped(*id)->algorithm);
}

static void test_perfect_judge(void)
{
    for (guint n = 1; n <= 120; n += 1 + n / 3) {
        double robust = 0, plain = 0;
        for (guint seed = 0; seed < LISTS; seed++) {
            g_autoptr(AnyTrace) trace =
                noisy_trace(curve_of("epsort-robust"), n, seed, ANY_NO_NOISE);
            g_autoptr(AnyTrace) trusting =
                noisy_trace(curve_of("epsort:ep"), n, seed, ANY_NO_NOISE);
            g_assert_cmpuint(trace->errors[trace->length], ==, 0);
            robust += trace->length;
            plain += trusting->length;
        }
        g_assert_cmpfloat(robust, <=, 1.25 * plain);
    }
}

static double mean_percent(const char *curve, AnyNoise noise, guint k)
{
    double sum = 0;
    for (guint seed = 0; seed < LISTS; seed++) {
        g_autoptr(AnyTrace) trace = noisy_trace(curve_of(curve), 100, seed, noise);
        sum += any_metric_percent(trace->metric, any_trace_error(trace, k), 100);
    }
    return sum / LISTS;
}

static void test_recovery(void)
{
    g_assert_cmpfloat(mean_percent("epsort:ep", (AnyNoise){.slips = 0.05}, 1000), >, 6);
    g_assert_cmpfloat(mean_percent("epsort-robust", (AnyNoise){.slips = 0.05}, 1000), <, 0.5);
    g_assert_cmpfloat(mean_percent("epsort-robust", (AnyNoise){.blur = 0.3}, 1000), <,
                      mean_percent("swiss", (AnyNoise){.blur = 0.3}, 1000));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/noise/rates", test_rates);
    add_for_each_algorithm("/noise/ends", test_ends);
    g_test_add_func("/noise/scripts-end", test_scripts_end);
    g_test_add_func("/noise/perfect-judge", test_perfect_judge);
    g_test_add_func("/noise/recovery", test_recovery);
    return g_test_run();
}
