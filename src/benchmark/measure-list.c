#include "benchmark/measure-list.h"

#include "benchmark/list-record.h"
#include "engine/comparison-counts.h"
#include "engine/order/merge-order.h"

#define STEPS_BETWEEN_STOPS 256

/* Packed as it grows; see list-record.h. */
typedef struct {
    guint8 *bytes;
    gsize size, room;
    guint length;
    guint32 last;
    guint8 has_failed; /* its run ended in an error after a wrong answer */
} Series;

typedef struct {
    const AnyPlan *plan;
    AnyArena *arena;
    AnySimulation *simulation;
    guint16 *rank;
    Series *series;
} Trial;

static inline void append(Series *series, guint32 value)
{
    if (G_UNLIKELY(series->size + ANY_RECORD_NUMBER_BYTES > series->room))
        series->bytes = g_realloc(series->bytes, series->room = 4 * series->room + 64);
    series->size = any_record_put(series->bytes + series->size, (gint32)(value - series->last)) -
                   series->bytes;
    series->last = value;
    series->length++;
}

static AnySorter *start_sort(const Trial *trial, const AnyAlgorithm *algorithm, guint n,
                             gboolean with_order, gboolean with_beliefs)
{
    any_arena_reset(trial->arena);
    AnySorter *sorter =
        any_sorter_new_simulated(trial->arena, algorithm, n, with_order, trial->simulation);
    /* An algorithm with a list of its own works through stretches of the input, which already lie
     * together. Beliefs follow the sequence of an order's changes, which must not depend on the
     * ranks. */
    const gboolean has_beliefs = with_beliefs || sorter->beliefs;
    if (sorter->order && !algorithm->has_native && !has_beliefs)
        any_order_arrange(sorter->order, trial->rank);
    return sorter;
}

static gboolean has_ended(const Trial *trial)
{
    return trial->simulation->error ||
           any_stopped(trial->simulation->stop, &trial->simulation->error);
}

/* Makes up to @count comparisons. FALSE if it cannot go on. */
static gboolean advance(const Trial *trial, AnySorter *sorter, guint count)
{
    for (; count > 0 && any_sorter_ask(sorter); count--) {
        any_sorter_answer(sorter, trial->rank);
        if (sorter->k % STEPS_BETWEEN_STOPS == 0 && has_ended(trial))
            return FALSE;
    }
    return !trial->simulation->error;
}

static void measure(const Trial *trial, const AnyRunningEstimator *estimators, const guint *curves,
                    guint count)
{
    for (guint i = 0; i < count; i++)
        append(&trial->series[curves[i]],
               any_running_estimator_error(&estimators[i], trial->plan->metric));
}

/* One run serves the curve @first and every later one of its algorithm. Its series stop where it
 * ends, with the error that it ends on unless that must be 0. */
static gboolean run_profiles(const Trial *trial, guint first)
{
    const AnyPlan *plan = trial->plan;
    const AnyAlgorithm *algorithm = plan->curves[first].algorithm;
    trial->simulation->every = 0;
    trial->simulation->outcome = (AnyScriptOutcome){0};
    guint curves[ANY_MAX_CURVES], count = 0;
    gboolean needs_order = FALSE, needs_beliefs = FALSE, needs_scores = FALSE;
    for (guint i = 0; i < plan->n_curves; i++) {
        if (plan->curves[i].algorithm != algorithm)
            continue;
        if (i < first)
            return TRUE;
        curves[count++] = i;
        const gboolean is_score =
            plan->curves[i].estimator == &any_rho || plan->curves[i].estimator == &any_delta;
        needs_scores |= is_score;
        needs_order |= plan->curves[i].estimator->needs_order && !(is_score && algorithm->family);
        needs_beliefs |= plan->curves[i].estimator == &any_ep;
        if (plan->curves[i].estimator == &any_native)
            trial->simulation->every = plan->every;
    }

    AnySorter *sorter = start_sort(trial, algorithm, plan->sizes[0], needs_order, needs_beliefs);
    if (needs_scores && !sorter->order && algorithm->family == ANY_FAMILY_MERGE)
        sorter->order = any_merge_order_new(trial->arena, sorter->n);
    AnyRunningEstimator estimators[ANY_MAX_CURVES];
    for (guint i = 0; i < count; i++) {
        estimators[i] =
            any_running_estimator_start(plan->curves[curves[i]].estimator, sorter, trial->rank);
        trial->series[curves[i]].has_failed = trial->simulation->outcome.misled_error != NULL;
    }
    while (any_sorter_ask(sorter)) {
        measure(trial, estimators, curves, count);
        any_sorter_answer(sorter, trial->rank);
        if (!advance(trial, sorter, plan->every - 1) || has_ended(trial))
            return FALSE;
    }
    if (!any_plan_ends_sorted(plan, first))
        measure(trial, estimators, curves, count);
    return !trial->simulation->error;
}

static guint count_comparisons(const Trial *trial, const AnyAlgorithm *algorithm, guint n)
{
    if (algorithm->family) {
        any_arena_reset(trial->arena);
        return any_count_comparisons(algorithm->family, trial->rank, n, trial->arena);
    }
    AnySorter *sorter = start_sort(trial, algorithm, n, FALSE, FALSE);
    advance(trial, sorter, G_MAXUINT);
    return sorter->k;
}

static gboolean run_size(const Trial *trial, guint size)
{
    const AnyPlan *plan = trial->plan;
    if (plan->kind == ANY_PLAN_PROFILES) {
        for (guint i = 0; i < plan->n_curves; i++)
            if (!run_profiles(trial, i))
                return FALSE;
        return TRUE;
    }
    for (guint i = 0; i < plan->n_curves; i++) {
        const guint count = count_comparisons(trial, plan->curves[i].algorithm, plan->sizes[size]);
        if (has_ended(trial))
            return FALSE;
        append(&trial->series[i * plan->n_sizes + size], count);
    }
    return TRUE;
}

static GBytes *pack(const Series *series, guint count, gboolean with_failures)
{
    GByteArray *record = g_byte_array_new();
    for (guint s = 0; s < count; s++) {
        guint8 length[ANY_RECORD_NUMBER_BYTES];
        g_byte_array_append(record, length,
                            any_record_put(length, (gint32)series[s].length) - length);
        g_byte_array_append(record, series[s].bytes, series[s].size);
    }
    for (guint s = 0; with_failures && s < count; s++)
        g_byte_array_append(record, &series[s].has_failed, 1);
    GBytes *exact = g_bytes_new(record->data, record->len);
    g_byte_array_unref(record);
    return exact;
}

GBytes *any_measure_list(const AnyPlan *plan, guint index, AnyArena *arena, const AnyStop *stop,
                         GError **error)
{
    const guint count = any_record_series_count(plan), largest = plan->sizes[plan->n_sizes - 1];
    g_autofree guint16 *values = g_new(guint16, largest);
    g_autofree guint16 *rank = g_new(guint16, largest);
    g_autofree Series *series = g_new0(Series, count);

    /* A random list tells runs apart by itself, and its first one then equals a trace. */
    AnySimulation simulation = {
        rank, plan->shape == ANY_SHAPE_RANDOM ? 0 : (guint64)plan->seed << 32 | index, .stop = stop,
        .noise = plan->noise, .chances = plan->judgements.chances};
    const Trial trial = {plan, arena, &simulation, rank, series};
    guint size = 0;
    for (; size < plan->n_sizes; size++) {
        any_shape_fill(plan->shape, plan->sizes[size], plan->seed, index, values, rank);
        if (!run_size(&trial, size))
            break;
    }
    GBytes *record =
        size == plan->n_sizes ? pack(series, count, any_plan_counts_failed_runs(plan)) : NULL;
    for (guint s = 0; s < count; s++)
        g_free(series[s].bytes);
    if (record)
        return record;
    if (simulation.error->domain == ANY_SCRIPT_ERROR)
        g_set_error(error, ANY_SCRIPT_ERROR, simulation.error->code,
                    _("%s (List %u, of %u items.)"), simulation.error->message, index + 1,
                    plan->sizes[size]);
    else
        any_stopped(stop, error);
    g_error_free(simulation.error);
    return NULL;
}
