#include "benchmark/measure-list.h"

#include "benchmark/list-record.h"
#include "engine/comparison-counts.h"
#include "engine/order/merge-order.h"

#define STEPS_PER_STOP_CHECK 256

/* The values of one curve, packed as they come; see list-record.h. */
typedef struct {
    guint8 *bytes;
    gsize size, capacity;
    guint length; /* in values */
    guint32 last;
    guint8 has_failed; /* its run ended in an error after a wrong answer */
} Series;

/* What all the sorts of one list share. */
typedef struct {
    const AnyPlan *plan;
    AnyArena *arena;
    AnySimulation *simulation;
    guint16 *rank;
    Series *series;
} ListRun;

static inline void append_value(Series *series, guint32 value)
{
    if (G_UNLIKELY(series->size + ANY_RECORD_NUMBER_BYTES > series->capacity)) {
        series->capacity = 4 * series->capacity + 64;
        series->bytes = g_realloc(series->bytes, series->capacity);
    }
    const guint8 *end =
        any_record_put(series->bytes + series->size, (gint32)(value - series->last));
    series->size = end - series->bytes;
    series->last = value;
    series->length++;
}

static AnySorter *start_sort(const ListRun *run, const AnyAlgorithm *algorithm, guint n,
                             gboolean with_order, gboolean with_beliefs)
{
    any_arena_reset(run->arena);
    AnySorter *sorter =
        any_sorter_new_simulated(run->arena, algorithm, n, with_order, run->simulation);
    /* An order is faster if it is laid out by the true ranks. That does not help an algorithm with
     * a list of its own, which works on ranges of the input that already lie together. Nor may it
     * be done with beliefs: they follow the sequence of the order's changes, which must not depend
     * on the ranks. */
    const gboolean has_beliefs = with_beliefs || sorter->beliefs;
    if (sorter->order && !algorithm->has_native_estimate && !has_beliefs)
        any_order_arrange(sorter->order, run->rank);
    return sorter;
}

/* Whether a script has failed, or the run is asked to stop. The simulation then has an error. */
static gboolean is_interrupted(const ListRun *run)
{
    return run->simulation->error || any_stopped(run->simulation->stop, &run->simulation->error);
}

/* Makes up to @count comparisons. FALSE if it is interrupted. */
static gboolean advance(const ListRun *run, AnySorter *sorter, guint count)
{
    for (; count > 0 && any_sorter_ask(sorter); count--) {
        any_sorter_answer(sorter, run->rank);
        if (sorter->k % STEPS_PER_STOP_CHECK == 0 && is_interrupted(run))
            return FALSE;
    }
    return !run->simulation->error;
}

static void append_errors(const ListRun *run, const AnyRunningEstimator *estimators,
                          const guint *curves, guint count)
{
    for (guint i = 0; i < count; i++)
        append_value(&run->series[curves[i]],
                     any_running_estimator_error(&estimators[i], run->plan->metric));
}

/* The curves of a plan that have the same algorithm, and what their estimators need of its run. */
typedef struct {
    guint curves[ANY_MAX_CURVES];
    guint count;
    gboolean needs_native, needs_order, needs_beliefs;
    gboolean needs_scores; /* ρ or Δ */
} CurveGroup;

static void group_curves(CurveGroup *group, const AnyPlan *plan, const AnyAlgorithm *algorithm)
{
    *group = (CurveGroup){0};
    for (guint i = 0; i < plan->n_curves; i++) {
        if (plan->curves[i].algorithm != algorithm)
            continue;
        group->curves[group->count++] = i;
        const AnyEstimator *estimator = plan->curves[i].estimator;
        const gboolean is_score = estimator == &any_rho || estimator == &any_delta;
        /* An algorithm of a family yields these scores without a whole order. */
        const gboolean has_shortcut = is_score && algorithm->family;
        if (is_score)
            group->needs_scores = TRUE;
        if (estimator->needs_order && !has_shortcut)
            group->needs_order = TRUE;
        if (estimator == &any_ep)
            group->needs_beliefs = TRUE;
        if (estimator == &any_native)
            group->needs_native = TRUE;
    }
}

/* One sort serves the curve @first and every later one of its algorithm. Their series stop where
 * the sort ends, with the error that it ends on, unless that must be 0. */
static gboolean run_profiles(const ListRun *run, guint first)
{
    const AnyPlan *plan = run->plan;
    const AnyAlgorithm *algorithm = plan->curves[first].algorithm;
    CurveGroup group;
    group_curves(&group, plan, algorithm);
    run->simulation->every = group.needs_native ? plan->every : 0;
    run->simulation->outcome = (AnyScriptOutcome){0};

    AnySorter *sorter =
        start_sort(run, algorithm, plan->sizes[0], group.needs_order, group.needs_beliefs);
    if (group.needs_scores && !sorter->order && algorithm->family == ANY_FAMILY_MERGE)
        sorter->order = any_merge_order_new(run->arena, sorter->n);
    AnyRunningEstimator estimators[ANY_MAX_CURVES];
    for (guint i = 0; i < group.count; i++) {
        const guint curve = group.curves[i];
        estimators[i] =
            any_running_estimator_start(plan->curves[curve].estimator, sorter, run->rank);
        run->series[curve].has_failed = run->simulation->outcome.wrong_answer_error != NULL;
    }
    while (any_sorter_ask(sorter)) {
        append_errors(run, estimators, group.curves, group.count);
        any_sorter_answer(sorter, run->rank);
        if (!advance(run, sorter, plan->every - 1) || is_interrupted(run))
            return FALSE;
    }
    if (!any_plan_ends_sorted(plan, first))
        append_errors(run, estimators, group.curves, group.count);
    return !run->simulation->error;
}

static guint count_comparisons(const ListRun *run, const AnyAlgorithm *algorithm, guint n)
{
    if (algorithm->family) {
        any_arena_reset(run->arena);
        return any_count_comparisons(algorithm->family, run->rank, n, run->arena);
    }
    AnySorter *sorter = start_sort(run, algorithm, n, FALSE, FALSE);
    advance(run, sorter, G_MAXUINT);
    return sorter->k;
}

static gboolean run_size(const ListRun *run, guint size_index)
{
    const AnyPlan *plan = run->plan;
    if (plan->kind == ANY_PLAN_PROFILES) {
        for (guint i = 0; i < plan->n_curves; i++)
            if (any_plan_is_first_of_algorithm(plan, i) && !run_profiles(run, i))
                return FALSE;
        return TRUE;
    }
    for (guint i = 0; i < plan->n_curves; i++) {
        const guint count =
            count_comparisons(run, plan->curves[i].algorithm, plan->sizes[size_index]);
        if (is_interrupted(run))
            return FALSE;
        append_value(&run->series[i * plan->n_sizes + size_index], count);
    }
    return TRUE;
}

static GBytes *pack_record(const Series *series, guint count, gboolean with_failed_runs)
{
    GByteArray *record = g_byte_array_new();
    for (guint s = 0; s < count; s++) {
        guint8 length[ANY_RECORD_NUMBER_BYTES];
        const guint8 *length_end = any_record_put(length, (gint32)series[s].length);
        g_byte_array_append(record, length, length_end - length);
        g_byte_array_append(record, series[s].bytes, series[s].size);
    }
    for (guint s = 0; with_failed_runs && s < count; s++)
        g_byte_array_append(record, &series[s].has_failed, 1);
    /* The copy has no spare room, which matters with millions of records. */
    GBytes *exact = g_bytes_new(record->data, record->len);
    g_byte_array_unref(record);
    return exact;
}

GBytes *any_measure_list(const AnyPlan *plan, guint index, AnyArena *arena, const AnyStop *stop,
                         GError **error)
{
    const guint count = any_record_series_count(plan);
    const guint largest = plan->sizes[plan->n_sizes - 1];
    g_autofree guint16 *values = g_new(guint16, largest);
    g_autofree guint16 *rank = g_new(guint16, largest);
    g_autofree Series *series = g_new0(Series, count);

    AnySimulation simulation = {
        .rank = rank,
        .stop = stop,
        .noise = plan->noise,
        .chances = plan->judgements.chances,
    };
    /* Random lists differ, and so do their runs, with no seed. The first one's then equals a trace.
     */
    if (plan->shape != ANY_SHAPE_RANDOM)
        simulation.seed = (guint64)plan->seed << 32 | index;
    const ListRun run = {
        .plan = plan,
        .arena = arena,
        .simulation = &simulation,
        .rank = rank,
        .series = series,
    };
    guint size_index = 0;
    for (; size_index < plan->n_sizes; size_index++) {
        any_shape_fill(plan->shape, plan->sizes[size_index], plan->seed, index, values, rank);
        if (!run_size(&run, size_index))
            break;
    }
    GBytes *record = NULL;
    if (size_index == plan->n_sizes)
        record = pack_record(series, count, any_plan_counts_failed_runs(plan));
    for (guint s = 0; s < count; s++)
        g_free(series[s].bytes);
    if (record)
        return record;
    if (simulation.error->domain == ANY_SCRIPT_ERROR)
        g_set_error(error, ANY_SCRIPT_ERROR, simulation.error->code,
                    _("%s (List %u, of %u items.)"), simulation.error->message, index + 1,
                    plan->sizes[size_index]);
    else
        any_stopped(stop, error);
    g_error_free(simulation.error);
    return NULL;
}
