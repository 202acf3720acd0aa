#include "view-model/runs.h"

#include <math.h>

static char *letters_for(guint item)
{
    GString *name = g_string_new(NULL);
    for (guint rest = item + 1; rest > 0; rest = (rest - 1) / 26)
        g_string_prepend_c(name, (char)('A' + (rest - 1) % 26));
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

void any_runs_free(AnyRuns *runs)
{
    for (AnyLane *lane = runs->lanes; lane < runs->lanes + runs->n_lanes; lane++) {
        for (guint i = 0; i < 2; i++) {
            g_clear_pointer(&lane->steps[i], any_step_free);
            g_free(lane->places[i]);
        }
        g_clear_pointer(&lane->line_steps, any_line_steps_free);
        any_run_layout_free(lane->run_layout);
        any_trace_free(lane->trace);
    }
    any_list_unref(runs->list);
    g_strfreev(runs->letters);
    g_free(runs);
}

/* Takes ownership of both. */
static void add_lane(AnyRuns *runs, AnyTrace *trace, AnyRunLayout *run_layout)
{
    g_assert(runs->n_lanes < ANY_MAX_LANES);
    AnyLane *lane = &runs->lanes[runs->n_lanes++];
    *lane = (AnyLane){.trace = trace,
                      .run_layout = run_layout,
                      .places = {g_new(float, runs->list->n), g_new(float, runs->list->n)}};
    for (guint k = 0; k <= trace->length; k++)
        lane->worst = MAX(lane->worst, trace->errors[k]);
    runs->length = MAX(runs->length, trace->length);
}

typedef struct LaneJob {
    const AnyList *list;
    const GArray *picks; /* in place of the curve; nullable */
    AnyCurve curve;
    const AnyStop *stop;
    const struct LaneJob *all;
    AnyNoise noise;
    AnyMetric metric;
    guint count;
    int recorded, laid_out; /* thousandths */
    GThread *thread;
    AnyTrace *trace;
    AnyRunLayout *run_layout;
    GError *error;
} LaneJob;

/* Each time that a lane asks whether to stop, the progress of all is passed on. */
static gboolean pass_on(gpointer data)
{
    const LaneJob *self = data;
    int sum = 0;
    for (guint i = 0; i < self->count; i++)
        sum += g_atomic_int_get(&self->all[i].recorded) + g_atomic_int_get(&self->all[i].laid_out);
    any_report_progress(self->stop, sum / (2000.0 * self->count));
    return any_stopped(self->stop, NULL);
}

static gpointer record_lane(gpointer data)
{
    LaneJob *self = data;
    const AnyStop recording = {pass_on, self, &self->recorded},
                  laying_out = {pass_on, self, &self->laid_out};
    self->trace = self->picks
                      ? any_trace_record_picks(self->list, (const AnyPair *)self->picks->data,
                                               self->picks->len, &recording, &self->error)
                      : any_trace_record(self->list, self->curve, self->metric, self->noise,
                                         &recording, &self->error);
    any_report_progress(&recording, 1);
    if (self->trace)
        self->run_layout = any_run_layout_new(self->trace, &laying_out, &self->error);
    return NULL;
}

static AnyRuns *record_lanes(LaneJob *lanes, guint count, GError **error)
{
    for (guint i = 0; i < count; i++) {
        lanes[i].all = lanes;
        lanes[i].count = count;
    }
    for (guint i = 1; i < count; i++)
        lanes[i].thread = g_thread_try_new("anysort-lane", record_lane, &lanes[i], NULL);
    g_autoptr(AnyRuns) runs = runs_new(lanes[0].list);
    for (guint i = 0; i < count; i++) {
        if (lanes[i].thread)
            g_thread_join(lanes[i].thread);
        else
            record_lane(&lanes[i]);
        if (lanes[i].run_layout) {
            add_lane(runs, lanes[i].trace, lanes[i].run_layout);
        } else {
            g_clear_pointer(&lanes[i].trace, any_trace_free);
            g_propagate_error(runs->n_lanes == i ? error : NULL, lanes[i].error);
        }
    }
    return runs->n_lanes == count ? g_steal_pointer(&runs) : NULL;
}

AnyRuns *any_runs_record(const AnyList *list, const AnyCurve *curves, guint count, AnyMetric metric,
                         AnyNoise noise, const AnyStop *stop, GError **error)
{
    LaneJob lanes[ANY_MAX_LANES];
    g_assert(count >= 1 && count <= ANY_MAX_LANES);
    for (guint i = 0; i < count; i++)
        lanes[i] =
            (LaneJob){list, .curve = curves[i], .metric = metric, .noise = noise, .stop = stop};
    return record_lanes(lanes, count, error);
}

AnyRuns *any_runs_record_race(const AnyList *list, const GArray *picks, AnyCurve rival,
                              const AnyStop *stop, GError **error)
{
    LaneJob lanes[] = {{list, picks, .stop = stop},
                       {list, .curve = rival, .metric = ANY_METRIC_FOOTRULE, .stop = stop}};
    return record_lanes(lanes, G_N_ELEMENTS(lanes), error);
}

const AnyStep *any_runs_step(AnyRuns *runs, guint lane, guint k)
{
    AnyLane *self = &runs->lanes[lane];
    k = MIN(k, self->trace->length);
    AnyStep **slot = &self->steps[k % 2];
    if (!*slot || (*slot)->k != k) {
        g_clear_pointer(slot, any_step_free);
        *slot = any_trace_step(self->trace, k);
    }
    return *slot;
}

const AnyLineSteps *any_runs_line_steps(AnyRuns *runs, guint lane, guint k)
{
    AnyLane *self = &runs->lanes[lane];
    if (!self->line_steps || self->line_steps_step != k) {
        g_clear_pointer(&self->line_steps, any_line_steps_free);
        self->line_steps = any_line_by_line(self->trace, any_runs_step(runs, lane, k));
        self->line_steps_step = k;
    }
    return self->line_steps;
}

AnyPlacedDiagram any_lane_placed_diagram(AnyLane *lane, const AnyStep *step, AnyLayout layout)
{
    float *places = lane->places[step->k % 2];
    return (AnyPlacedDiagram){&step->diagram, places,
                              any_run_layout_places(lane->run_layout, layout, step->k, places)};
}
