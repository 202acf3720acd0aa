#include "batch/trial.h"

#include "batch/record.h"

#define STEPS_BETWEEN_STOPS 256

typedef struct {
    const AnyPlan *plan;
    AnyArena *arena;
    AnySimulation *simulation;
    guint16 *rank;
    GArray **series; /* of guint32 */
} Trial;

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

static void measure(const Trial *trial, const AnyGauge *gauges, const guint *curves, guint count)
{
    for (guint i = 0; i < count; i++) {
        const guint32 error = any_gauge_error(&gauges[i], trial->plan->metric);
        g_array_append_val(trial->series[curves[i]], error);
    }
}

/* One run serves the curve @first and every later one of its algorithm. Its series stop where it
 * ends, with the error that it ends on unless that must be 0. */
static gboolean run_profiles(const Trial *trial, guint first)
{
    const AnyPlan *plan = trial->plan;
    const AnyAlgorithm *algorithm = plan->curves[first].algorithm;
    trial->simulation->every = 0;
    guint curves[ANY_MAX_CURVES], count = 0;
    gboolean needs_order = FALSE, needs_beliefs = FALSE;
    for (guint i = 0; i < plan->n_curves; i++) {
        if (plan->curves[i].algorithm != algorithm)
            continue;
        if (i < first)
            return TRUE;
        curves[count++] = i;
        needs_order |= plan->curves[i].estimator->needs_order;
        needs_beliefs |= plan->curves[i].estimator == &any_ep;
        if (plan->curves[i].estimator == &any_native)
            trial->simulation->every = plan->every;
    }

    AnySorter *sorter = start_sort(trial, algorithm, plan->sizes[0], needs_order, needs_beliefs);
    AnyGauge gauges[ANY_MAX_CURVES];
    for (guint i = 0; i < count; i++)
        gauges[i] = any_gauge_start(plan->curves[curves[i]].estimator, sorter, trial->rank);
    while (any_sorter_ask(sorter)) {
        measure(trial, gauges, curves, count);
        any_sorter_answer(sorter, trial->rank);
        if (!advance(trial, sorter, plan->every - 1) || has_ended(trial))
            return FALSE;
    }
    if (!any_plan_ends_sorted(plan, first))
        measure(trial, gauges, curves, count);
    return !trial->simulation->error;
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
        AnySorter *sorter =
            start_sort(trial, plan->curves[i].algorithm, plan->sizes[size], FALSE, FALSE);
        if (!advance(trial, sorter, G_MAXUINT))
            return FALSE;
        g_array_append_val(trial->series[i * plan->n_sizes + size], sorter->k);
    }
    return TRUE;
}

static GBytes *pack(GArray *const *series, guint count)
{
    gsize numbers = count;
    for (guint s = 0; s < count; s++)
        numbers += series[s]->len;
    g_autofree guint8 *bytes = g_malloc_n(numbers, ANY_RECORD_NUMBER_BYTES);
    guint8 *out = bytes;
    for (guint s = 0; s < count; s++) {
        const gint32 *values = (const gint32 *)series[s]->data;
        out = any_record_put(out, (gint32)series[s]->len);
        for (guint i = 0; i < series[s]->len; i++)
            out = any_record_put(out, values[i] - (i ? values[i - 1] : 0));
    }
    return g_bytes_new(bytes, out - bytes);
}

GBytes *any_trial_run(const AnyPlan *plan, guint index, AnyArena *arena, const AnyStop *stop,
                      GError **error)
{
    const guint count = any_record_series(plan), largest = plan->sizes[plan->n_sizes - 1];
    g_autofree guint16 *values = g_new(guint16, largest);
    g_autofree guint16 *rank = g_new(guint16, largest);
    g_autoptr(GPtrArray) series = g_ptr_array_new_full(count, (GDestroyNotify)g_array_unref);
    for (guint s = 0; s < count; s++)
        g_ptr_array_add(series, g_array_new(FALSE, FALSE, sizeof(guint32)));

    /* A random list tells runs apart by itself, and its first one then equals a trace. */
    AnySimulation simulation = {
        rank, plan->shape == ANY_SHAPE_RANDOM ? 0 : (guint64)plan->seed << 32 | index, .stop = stop,
        .noise = plan->noise, .chances = plan->judgements.chances};
    const Trial trial = {plan, arena, &simulation, rank, (GArray **)series->pdata};
    for (guint size = 0; size < plan->n_sizes; size++) {
        any_shape_fill(plan->shape, plan->sizes[size], plan->seed, index, values, rank);
        if (run_size(&trial, size))
            continue;
        if (simulation.error->domain == ANY_SCRIPT_ERROR)
            g_set_error(error, ANY_SCRIPT_ERROR, simulation.error->code,
                        _("%s (List %u, of %u items.)"), simulation.error->message, index + 1,
                        plan->sizes[size]);
        else
            any_stopped(stop, error);
        g_error_free(simulation.error);
        return NULL;
    }
    return pack(trial.series, count);
}
