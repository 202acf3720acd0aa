#include "script/check.h"

#include <math.h>

#define LISTS_A_SHAPE 4

typedef struct {
    AnyCheck *check;
    AnyArena *arena;
    const AnyStop *stop;
    guint n;
    guint16 values[ANY_CHECK_LARGEST], rank[ANY_CHECK_LARGEST];
} Trial;

/* Adds the share @weight of this list's figures to @score. */
static gboolean run(const Trial *trial, AnyCurve curve, double weight, AnyCheckScore *score,
                    GError **error)
{
    AnySimulation simulation = {trial->rank, trial->check->lists, .every = 1, .stop = trial->stop};
    const guint n = trial->n, steps = (guint)ceil(n * log2(n));
    any_arena_reset(trial->arena);
    AnySorter *sorter =
        any_sorter_new_simulated(trial->arena, curve.algorithm, n, TRUE, &simulation);
    const AnyGauge gauge = any_gauge_start(curve.estimator, sorter, trial->rank);
    for (; !simulation.error && any_sorter_ask(sorter); any_sorter_answer(sorter, trial->rank)) {
        const guint32 distance = any_gauge_error(&gauge, ANY_METRIC_FOOTRULE);
        if (sorter->k < steps)
            score->error += weight * any_metric_percent(ANY_METRIC_FOOTRULE, distance, n) / steps;
    }
    score->comparisons += weight * sorter->k;

    const AnyScript *script =
        curve.algorithm->script ? curve.algorithm->script : curve.estimator->script;
    const AnyGauge last =
        curve.algorithm->has_native ? any_gauge_start(&any_native, sorter, trial->rank) : gauge;
    if (any_gauge_error(&last, ANY_METRIC_FOOTRULE) > 0 && script && !simulation.error)
        g_set_error(&simulation.error, ANY_SCRIPT_ERROR, 0,
                    _("%s: When the order is known in full, score() does not sort the items."),
                    script->id);
    if (simulation.error)
        g_propagate_error(error, simulation.error);
    return !simulation.error && !any_stopped(trial->stop, error);
}

/* @row is nullable. */
static gboolean try_list(const Trial *trial, AnyCheckRow *row, double weight, GError **error)
{
    AnyCheck *check = trial->check;
    AnyCheckScore unused = {0};
    if (run(trial, check->curve, weight, row ? &row->own : &unused, error)) {
        check->lists++;
        return !row || run(trial, (AnyCurve){any_algorithm_find("corsort", NULL), &any_rho}, weight,
                           &row->corsort, error);
    }
    check->n = trial->n;
    memcpy(check->values, trial->values, sizeof check->values);
    return FALSE;
}

/* The permutations in the order of a dictionary: the digits of @index, in the factorial base, pick
 * among the values that are left. */
static void permute(Trial *trial, guint index, guint count)
{
    gboolean is_taken[ANY_CHECK_PERMUTED] = {0};
    for (guint p = 0; p < trial->n; p++, index %= count) {
        count /= trial->n - p;
        guint rank = 0;
        for (guint skipped = 0; is_taken[rank] || skipped++ < index / count;)
            rank++;
        is_taken[rank] = TRUE;
        trial->rank[p] = rank;
        trial->values[p] = rank + 1;
    }
}

gboolean any_check_script(AnyCheck *check, const AnyScript *script, const AnyStop *stop,
                          GError **error)
{
    static const guint sizes[] = {8, 9, 10, 11, 12, 16, 17, 25, ANY_CHECK_LARGEST};
    *check = (AnyCheck){
        .curve = any_script_is_algorithm(script)
                     ? (AnyCurve){&script->algorithm, &any_rho}
                     : (AnyCurve){any_algorithm_find("corsort", NULL), &script->estimator}};
    g_autoptr(AnyArena) arena = any_arena_new();
    Trial trial = {check, arena, stop, .n = 1};
    for (guint count = 1; trial.n <= ANY_CHECK_PERMUTED; count *= ++trial.n)
        for (guint index = 0; index < count; index++) {
            permute(&trial, index, count);
            if (!try_list(&trial, trial.n == ANY_CHECK_PERMUTED ? check->rows : NULL, 1.0 / count,
                          error))
                return FALSE;
        }
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++)
        for (AnyShape shape = 0; any_shape_ids[shape]; shape++)
            for (guint index = 0; index < LISTS_A_SHAPE; index++) {
                any_shape_fill(shape, trial.n = sizes[i], 1, index, trial.values, trial.rank);
                if (!try_list(&trial, trial.n == ANY_CHECK_LARGEST ? &check->rows[1 + shape] : NULL,
                              1.0 / LISTS_A_SHAPE, error))
                    return FALSE;
            }
    return TRUE;
}
