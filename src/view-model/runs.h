/* One to four recorded runs on the same list, ready to be drawn at any moment. It is costly to
 * make, so any thread may make it; after that, one thread at a time may use it. */
#pragma once

#include "engine/curve.h"
#include "view-model/layout/untangle.h"
#include "view-model/line-by-line.h"
#include "view-model/view-settings.h"

#define ANY_MAX_LANES 4

typedef struct {
    AnyTrace *trace;
    AnyRunLayout *run_layout;
    guint32 worst;     /* the greatest error of the run */
    AnyStep *steps[2]; /* the two latest looked at, by the parity of k */
    float *places[2];
    AnyLineSteps *line_steps; /* of one step; nullable */
    guint line_steps_step;
} AnyLane;

typedef struct {
    AnyList *list;
    AnyLane lanes[ANY_MAX_LANES];
    guint n_lanes;
    guint length;   /* of the longest run */
    char **letters; /* A, B, C, ...: names that do not tell the values */
} AnyRuns;

void any_runs_free(AnyRuns *runs);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyRuns, any_runs_free)

/* The run that makes a person's @picks, then that of a @rival, both by the footrule. */
AnyRuns *any_runs_record_race(const AnyList *list, const GArray *picks, AnyCurve rival,
                              const AnyStop *stop, GError **error);

/* Records each of @curves in a thread of its own, from which @stop is asked. */
AnyRuns *any_runs_record(const AnyList *list, const AnyCurve *curves, guint count, AnyMetric metric,
                         AnyNoise noise, const AnyStop *stop, GError **error);

/* Step @k of a lane, or its last; borrowed until the lane is next used. */
const AnyStep *any_runs_step(AnyRuns *runs, guint lane, guint k);

/* The beats of that step, borrowed until those of another are asked for. */
const AnyLineSteps *any_runs_line_steps(AnyRuns *runs, guint lane, guint k);

/* The layout of @step, which any_runs_step() has just given; borrowed like it. */
AnyPlacedDiagram any_lane_placed_diagram(AnyLane *lane, const AnyStep *step, AnyLayout layout);

/* The step that words and numbers describe at @position: they change once the answer has shown. */
static inline guint any_nearer_step(double position)
{
    return (guint)(position + 0.7);
}

#define ANY_REST_SHARE 0.3

/* The position when a steady @clock, counted in steps, plays a run: each step rests before it
 * moves, so that it can be read. Unless @animated, it jumps. */
static inline double any_paced_position(double clock, gboolean animated)
{
    const double k = (guint)clock;
    return animated ? k + MAX(clock - k - ANY_REST_SHARE, 0) / (1 - ANY_REST_SHARE) : k;
}

/* The range of Δ colours for diagrams that share one legend. */
static inline double any_runs_shared_range(const AnyRuns *runs)
{
    return MAX(runs->list->n, 3) - 1;
}
