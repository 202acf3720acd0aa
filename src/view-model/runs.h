/* One to four recorded runs on the same list, ready to be drawn at any step. It is costly to make,
 * so any thread may make it; after that, one thread at a time may use it. */
#pragma once

#include "engine/curve.h"
#include "view-model/layout/untangle.h"
#include "view-model/line-by-line.h"
#include "view-model/view-settings.h"

#define ANY_MAX_LANES 4

/* A step stays in a lane's cache while the one before or after it is looked at. */
#define ANY_CACHED_STEPS 2

typedef struct {
    AnyStep *step; /* nullable */
    float *places; /* room for its layout */
} AnyCachedStep;

/* One of the runs, with its layout. It owns all that it points to. */
typedef struct {
    AnyTrace *trace;
    AnyRunLayout *run_layout;
    guint32 max_error; /* the greatest error of the run */

    /* Only runs.c uses these. */
    AnyCachedStep cache[ANY_CACHED_STEPS];
    AnyLineSteps *line_steps; /* of the step line_steps_k; nullable */
    guint line_steps_k;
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

/* Records two lanes: the run that compares a person's @picks (of AnyPair), and that of a @rival.
 * Their errors are by the footrule. */
AnyRuns *any_runs_record_race(const AnyList *list, const GArray *picks, AnyCurve rival,
                              const AnyStop *stop, GError **error);

/* Records each of @curves in a thread of its own. @stop (nullable) is asked from those threads. */
AnyRuns *any_runs_record(const AnyList *list, const AnyCurve *curves, guint count, AnyMetric metric,
                         AnyNoise noise, const AnyStop *stop, GError **error);

/* Step @k of a lane, or its last; borrowed until the lane is next used. */
const AnyStep *any_runs_step(AnyRuns *runs, guint lane, guint k);

/* The line steps of that step, borrowed until those of another are asked for. */
const AnyLineSteps *any_runs_line_steps(AnyRuns *runs, guint lane, guint k);

/* The layout of @step, which any_runs_step() has just given; borrowed like it. */
AnyPlacedDiagram any_lane_placed_diagram(AnyLane *lane, const AnyStep *step, AnyLayout layout);

/* A position counts steps, with a fraction while one moves. This is the step that words and numbers
 * describe at @position: they change at a fraction of 0.3, once the answer has shown. */
static inline guint any_nearer_step(double position)
{
    return (guint)(position + 0.7);
}

/* A longer run is played faster, unless the user chooses a speed. */
#define ANY_MAX_PLAY_SECONDS 75

/* The share of its time for which a step rests before it moves, so that it can be read. */
#define ANY_REST_SHARE 0.3

/* The position when a steady @clock, counted in steps, plays a run. Unless @animated, it jumps. */
static inline double any_paced_position(double clock, gboolean animated)
{
    const double k = (guint)clock;
    if (!animated)
        return k;
    const double time_moving = MAX(clock - k - ANY_REST_SHARE, 0);
    return k + time_moving / (1 - ANY_REST_SHARE);
}

/* The range of Δ colours for diagrams that share one legend. */
static inline double any_runs_shared_range(const AnyRuns *runs)
{
    return MAX(runs->list->n, 3) - 1;
}
