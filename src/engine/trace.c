#include "engine/trace.h"

#include "engine/algorithms/by-hand.h"
#include "engine/order/transitive-reduction.h"

/* A state is saved after so many microseconds of work. When a run outgrows MAX_SAVED_STATES, every
 * other one is dropped and the interval doubles. Where they fall changes no result. */
#define MAX_SAVED_STATES 40
#define FIRST_INTERVAL 100

typedef struct {
    guint k;
    GBytes *arena;
} SavedState;

struct AnyReplay {
    AnyArena *arena;
    AnySimulation simulation;
    AnySorter *sorter;
    AnyReduction *reduction;
    AnyRunningEstimator estimator;
    GArray *saved_states; /* of SavedState, in order */
    gint64 interval;
};

/* The sorter must have an open question. */
static AnyPair advance(AnyReplay *replay)
{
    const guint version = replay->sorter->order->version;
    const AnyPair less = any_sorter_answer(replay->sorter, replay->estimator.rank);
    if (replay->sorter->order->version != version)
        any_reduction_add(replay->reduction, less);
    return less;
}

static void save(AnyReplay *replay)
{
    if (replay->saved_states->len == MAX_SAVED_STATES) {
        for (guint i = 1; i <= MAX_SAVED_STATES / 2; i++)
            g_array_remove_index(replay->saved_states, i);
        replay->interval *= 2;
    }
    const SavedState state = {.k = replay->sorter->k, .arena = any_arena_save(replay->arena)};
    g_array_append_val(replay->saved_states, state);
}

static void saved_state_clear(gpointer data)
{
    g_bytes_unref(((SavedState *)data)->arena);
}

static AnyReplay *replay_new(const AnyList *list, AnyCurve curve, AnyNoise noise,
                             const AnyStop *stop)
{
    AnyReplay *replay = g_new0(AnyReplay, 1);
    replay->arena = any_arena_new();
    replay->simulation = (AnySimulation){
        .rank = list->rank, .every = 1, .is_traced = TRUE, .stop = stop, .noise = noise};
    replay->sorter = any_sorter_new_simulated(replay->arena, curve.algorithm, list->n, TRUE,
                                              &replay->simulation);
    replay->reduction = any_reduction_new(replay->arena, replay->sorter->order);
    replay->estimator = any_running_estimator_start(curve.estimator, replay->sorter, list->rank);
    replay->saved_states = g_array_new(FALSE, FALSE, sizeof(SavedState));
    g_array_set_clear_func(replay->saved_states, saved_state_clear);
    replay->interval = FIRST_INTERVAL;
    return replay;
}

/* Runs the sort to its end, or until a script fails. It appends each answer to @answers, and the
 * error at each step to @errors. FALSE if it was stopped. */
static gboolean run_to_end(AnyReplay *replay, AnyMetric metric, GArray *answers, GArray *errors,
                           const AnyStop *stop, GError **error)
{
    AnySorter *sorter = replay->sorter;
    gint64 unsaved_time = replay->interval;
    while (!any_stopped(stop, error)) {
        const guint32 distance = any_running_estimator_error(&replay->estimator, metric);
        g_array_append_val(errors, distance);
        if (unsaved_time >= replay->interval) {
            save(replay);
            unsaved_time = 0;
        }
        if (answers->len % sorter->n == 1)
            any_report_progress(stop, (double)any_order_known_pairs(sorter->order) /
                                          any_pair_count(sorter->n));
        const gint64 start = g_get_monotonic_time();
        /* A script that is stopped ends too, so the end may be no real one. */
        if (replay->simulation.error || !any_sorter_ask(sorter))
            return !any_stopped(stop, error);
        const AnyPair less = advance(replay);
        unsaved_time += g_get_monotonic_time() - start;
        g_array_append_val(answers, less);
    }
    return FALSE;
}

/* Takes ownership of @replay. */
static AnyTrace *record(AnyReplay *replay, const AnyList *list, AnyMetric metric,
                        const AnyStop *stop, GError **error)
{
    const AnyCurve curve = {replay->sorter->algorithm, replay->estimator.estimator};
    g_autoptr(AnyTrace) trace = g_new(AnyTrace, 1);
    *trace = (AnyTrace){.list = any_list_ref(list),
                        .curve = curve,
                        .metric = metric,
                        .noise = replay->simulation.noise,
                        .replay = replay};

    g_autoptr(GArray) answers = g_array_new(FALSE, FALSE, sizeof(AnyPair));
    g_autoptr(GArray) errors = g_array_new(FALSE, FALSE, sizeof(guint32));
    if (!run_to_end(replay, metric, answers, errors, stop, error))
        return NULL;
    trace->failure = replay->simulation.error;
    trace->failed_script = replay->simulation.failed_script;
    trace->wrong_answer_error = replay->simulation.outcome.wrong_answer_error;
    trace->length = answers->len;
    trace->less = g_array_steal(answers, NULL);
    trace->errors = g_array_steal(errors, NULL);
    return g_steal_pointer(&trace);
}

AnyTrace *any_trace_record(const AnyList *list, AnyCurve curve, AnyMetric metric, AnyNoise noise,
                           const AnyStop *stop, GError **error)
{
    if (!any_check_size(list->n, ANY_MAX_TRACE_ITEMS, error) ||
        !any_curve_check(curve, list->n, error))
        return NULL;
    return record(replay_new(list, curve, noise, stop), list, metric, stop, error);
}

AnyTrace *any_trace_record_picks(const AnyList *list, const AnyPair *picks, guint count,
                                 const AnyStop *stop, GError **error)
{
    AnyReplay *replay = replay_new(list, (AnyCurve){&any_by_hand, &any_rho}, ANY_NO_NOISE, stop);
    any_by_hand_load(replay->sorter, picks, count);
    return record(replay, list, ANY_METRIC_FOOTRULE, stop, error);
}

void any_trace_free(AnyTrace *trace)
{
    g_array_unref(trace->replay->saved_states);
    any_arena_free(trace->replay->arena);
    g_clear_error(&trace->replay->simulation.error);
    g_free(trace->replay);
    any_list_unref(trace->list);
    g_free(trace->less);
    g_free(trace->errors);
    g_free(trace);
}

static void seek(AnyReplay *replay, guint k)
{
    const SavedState *nearest =
        &g_array_index(replay->saved_states, SavedState, replay->saved_states->len - 1);
    while (nearest->k > k)
        nearest--;
    if (replay->sorter->k > k || replay->sorter->k < nearest->k)
        any_arena_restore(replay->arena, nearest->arena);
    while (replay->sorter->k < k && any_sorter_ask(replay->sorter))
        advance(replay);
}

static gboolean doubts_answers(const AnySorter *sorter)
{
    return sorter->noisy_beliefs && sorter->noisy_beliefs->is_distrusted;
}

/* Initialises @diagram from the replay's present state. Returns how many pairs are comparable. */
static guint take_diagram(const AnyTrace *trace, AnyDiagram *diagram)
{
    const AnySorter *sorter = trace->replay->sorter;
    if (doubts_answers(sorter)) {
        g_autofree guint16 *places = g_new0(guint16, sorter->n);
        for (guint p = 0; p < sorter->n; p++)
            places[sorter->list[p]] = p;
        any_diagram_init_from_estimate(diagram, sorter->n, places, trace->less, sorter->k);
    } else {
        guint n_edges;
        const AnyPair *edges = any_reduction_edges(trace->replay->reduction, &n_edges);
        any_diagram_init(diagram, sorter->order, edges, n_edges);
    }
    guint known = 0;
    for (guint x = 0; x < sorter->n; x++)
        known += diagram->d[x] - 1;
    return known;
}

static void explain(const AnyTrace *trace, AnyExplanation *explanation)
{
    any_sorter_explain(trace->replay->sorter, explanation);
    if (!trace->failure || trace->replay->sorter->k < trace->length)
        return;
    g_array_set_size(explanation->marks, 0);
    int line = ANY_NO_LINE;
    if (trace->failed_script == trace->curve.algorithm->script)
        line = any_script_error_line(trace->failure) - 1;
    any_explanation_say(explanation, line, "%s", trace->failure->message);
}

AnyStep *any_trace_step(AnyTrace *trace, guint k)
{
    g_assert(k <= trace->length);
    AnyReplay *replay = trace->replay;
    AnySorter *sorter = replay->sorter;
    AnyStep *step = g_new0(AnyStep, 1);

    seek(replay, k > 0 ? k - 1 : 0);
    const guint known_before = take_diagram(trace, &step->before);
    seek(replay, k);

    step->k = k;
    step->error = trace->errors[k];
    step->known = take_diagram(trace, &step->diagram);
    step->newly_known = step->known - MIN(known_before, step->known);
    step->omits_doubted_answers = doubts_answers(sorter);
    step->estimate =
        g_memdup2(any_running_estimator_estimate(&replay->estimator), sorter->n * sizeof(AnyItem));

    if (sorter->beliefs) {
        step->spreads = g_new(double, sorter->n);
        for (guint x = 0; x < sorter->n; x++)
            step->spreads[x] = any_beliefs_rank_spread(sorter->beliefs, x);
    }

    step->has_next = k < trace->length && any_sorter_ask(sorter);
    if (step->has_next) {
        step->next = sorter->pair;
        step->next_implied =
            !sorter->algorithm->expects_errors &&
            any_order_comparable(sorter->order, step->next.first, step->next.second);
    }
    any_explanation_init(&step->explanation, (const char *const *)trace->list->labels);
    explain(trace, &step->explanation);
    return step;
}

void any_trace_add_line_steps(AnyTrace *trace, guint k, AnyLineSteps *line_steps)
{
    AnyReplay *replay = trace->replay;
    AnySorter *sorter = replay->sorter;
    seek(replay, MAX(k, 1) - 1);
    if (k > 0) {
        AnyLineStep *answer = any_line_steps_add(line_steps, ANY_LINE_STEP_ANSWER);
        any_sorter_explain(sorter, &answer->explanation);
        sorter->line_steps = line_steps;
        advance(replay);
        sorter->line_steps = NULL;
    }
    if (sorter->algorithm->add_reason_steps && any_sorter_ask(sorter))
        sorter->algorithm->add_reason_steps(sorter->state, sorter->pair, line_steps);
    AnyLineStep *question = any_line_steps_add(line_steps, ANY_LINE_STEP_QUESTION);
    explain(trace, &question->explanation);
}
