#include "view-model/runs.h"

#define ALPHABET_LETTERS 26

/* A to Z, then AA, AB and so on. The caller frees it. */
static char *letters_for(guint item)
{
    GString *name = g_string_new(NULL);
    for (guint rest = item + 1; rest > 0; rest = (rest - 1) / ALPHABET_LETTERS)
        g_string_prepend_c(name, (char)('A' + (rest - 1) % ALPHABET_LETTERS));
    return g_string_free(name, FALSE);
}

static AnyRuns *runs_new(const AnyList *list)
{
    AnyRuns *runs = g_new0(AnyRuns, 1);
    runs->list = any_list_ref(list);
    runs->letters = g_new0(char *, list->n + 1);
    for (guint x = 0; x < list->n; x++)
        runs->letters[x] = letters_for(x);
    return runs;
}

static void lane_clear(AnyLane *lane)
{
    for (guint i = 0; i < ANY_CACHED_STEPS; i++) {
        g_clear_pointer(&lane->cache[i].step, any_step_free);
        g_free(lane->cache[i].places);
    }
    g_clear_pointer(&lane->line_steps, any_line_steps_free);
    any_run_layout_free(lane->run_layout);
    any_trace_free(lane->trace);
}

void any_runs_free(AnyRuns *runs)
{
    for (guint i = 0; i < runs->n_lanes; i++)
        lane_clear(&runs->lanes[i]);
    any_list_unref(runs->list);
    g_strfreev(runs->letters);
    g_free(runs);
}

/* Takes ownership of @trace and @run_layout. */
static void add_lane(AnyRuns *runs, AnyTrace *trace, AnyRunLayout *run_layout)
{
    g_assert(runs->n_lanes < ANY_MAX_LANES);
    AnyLane *lane = &runs->lanes[runs->n_lanes++];
    *lane = (AnyLane){.trace = trace, .run_layout = run_layout};
    for (guint i = 0; i < ANY_CACHED_STEPS; i++)
        lane->cache[i].places = g_new(float, runs->list->n);
    for (guint k = 0; k <= trace->length; k++)
        lane->max_error = MAX(lane->max_error, trace->errors[k]);
    runs->length = MAX(runs->length, trace->length);
}

/* The work of recording one lane and laying it out. */
typedef struct LaneJob {
    /* What to record. */
    const AnyList *list;
    const GArray *picks; /* in place of the curve; nullable */
    AnyCurve curve;
    AnyNoise noise;
    const AnyStop *stop;
    AnyMetric metric;

    /* All the jobs that run together, with this one. */
    guint n_jobs;
    const struct LaneJob *all_jobs;

    int recording_progress, layout_progress; /* in thousandths; atomic */
    GThread *thread;                         /* NULL if it runs in the caller's thread */

    /* The results. There is either a layout or an error. */
    AnyTrace *trace;
    AnyRunLayout *run_layout;
    GError *error;
} LaneJob;

/* Each time that a lane asks whether to stop, the progress of all lanes is passed on. */
static gboolean report_and_check_stop(gpointer data)
{
    const LaneJob *job = data;
    int done = 0;
    for (guint i = 0; i < job->n_jobs; i++) {
        done += g_atomic_int_get(&job->all_jobs[i].recording_progress);
        done += g_atomic_int_get(&job->all_jobs[i].layout_progress);
    }
    const double total = 2 * 1000.0 * job->n_jobs;
    any_report_progress(job->stop, done / total);
    return any_stopped(job->stop, NULL);
}

static AnyTrace *record_trace(const LaneJob *job, const AnyStop *stop, GError **error)
{
    if (job->picks)
        return any_trace_record_picks(job->list, (const AnyPair *)job->picks->data, job->picks->len,
                                      stop, error);
    return any_trace_record(job->list, job->curve, job->metric, job->noise, stop, error);
}

static gpointer run_job(gpointer data)
{
    LaneJob *job = data;
    const AnyStop recording_stop = {
        .requested = report_and_check_stop, .data = job, .progress = &job->recording_progress};
    const AnyStop layout_stop = {
        .requested = report_and_check_stop, .data = job, .progress = &job->layout_progress};
    job->trace = record_trace(job, &recording_stop, &job->error);
    any_report_progress(&recording_stop, 1);
    if (job->trace)
        job->run_layout = any_run_layout_new(job->trace, &layout_stop, &job->error);
    return NULL;
}

/* The first job runs in this thread, as does any other that gets no thread of its own. */
static void run_jobs(LaneJob *jobs, guint count)
{
    for (guint i = 0; i < count; i++) {
        jobs[i].all_jobs = jobs;
        jobs[i].n_jobs = count;
    }
    for (guint i = 1; i < count; i++)
        jobs[i].thread = g_thread_try_new("anysort-lane", run_job, &jobs[i], NULL);
    for (guint i = 0; i < count; i++) {
        if (jobs[i].thread)
            g_thread_join(jobs[i].thread);
        else
            run_job(&jobs[i]);
    }
}

/* If any job fails, the error is that of the first. */
static AnyRuns *record_lanes(LaneJob *jobs, guint count, GError **error)
{
    run_jobs(jobs, count);
    g_autoptr(AnyRuns) runs = runs_new(jobs[0].list);
    gboolean has_failed = FALSE;
    for (guint i = 0; i < count; i++) {
        if (jobs[i].run_layout) {
            add_lane(runs, jobs[i].trace, jobs[i].run_layout);
            continue;
        }
        g_clear_pointer(&jobs[i].trace, any_trace_free);
        if (has_failed)
            g_error_free(jobs[i].error);
        else
            g_propagate_error(error, jobs[i].error);
        has_failed = TRUE;
    }
    if (has_failed)
        return NULL;
    return g_steal_pointer(&runs);
}

AnyRuns *any_runs_record(const AnyList *list, const AnyCurve *curves, guint count, AnyMetric metric,
                         AnyNoise noise, const AnyStop *stop, GError **error)
{
    LaneJob jobs[ANY_MAX_LANES];
    g_assert(count >= 1 && count <= ANY_MAX_LANES);
    for (guint i = 0; i < count; i++)
        jobs[i] = (LaneJob){
            .list = list, .curve = curves[i], .metric = metric, .noise = noise, .stop = stop};
    return record_lanes(jobs, count, error);
}

AnyRuns *any_runs_record_race(const AnyList *list, const GArray *picks, AnyCurve rival,
                              const AnyStop *stop, GError **error)
{
    LaneJob jobs[] = {
        {.list = list, .picks = picks, .stop = stop},
        {.list = list, .curve = rival, .metric = ANY_METRIC_FOOTRULE, .stop = stop},
    };
    return record_lanes(jobs, G_N_ELEMENTS(jobs), error);
}

static AnyCachedStep *cache_slot(AnyLane *lane, guint k)
{
    return &lane->cache[k % ANY_CACHED_STEPS];
}

const AnyStep *any_runs_step(AnyRuns *runs, guint lane, guint k)
{
    AnyLane *self = &runs->lanes[lane];
    k = MIN(k, self->trace->length);
    AnyCachedStep *slot = cache_slot(self, k);
    if (!slot->step || slot->step->k != k) {
        g_clear_pointer(&slot->step, any_step_free);
        slot->step = any_trace_step(self->trace, k);
    }
    return slot->step;
}

const AnyLineSteps *any_runs_line_steps(AnyRuns *runs, guint lane, guint k)
{
    AnyLane *self = &runs->lanes[lane];
    if (!self->line_steps || self->line_steps_k != k) {
        g_clear_pointer(&self->line_steps, any_line_steps_free);
        self->line_steps = any_line_by_line(self->trace, any_runs_step(runs, lane, k));
        self->line_steps_k = k;
    }
    return self->line_steps;
}

AnyPlacedDiagram any_lane_placed_diagram(AnyLane *lane, const AnyStep *step, AnyLayout layout)
{
    float *places = cache_slot(lane, step->k)->places;
    const float span = any_run_layout_places(lane->run_layout, layout, step->k, places);
    return (AnyPlacedDiagram){.diagram = &step->diagram, .places = places, .span = span};
}
