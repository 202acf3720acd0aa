/* How tangled and how steady the diagram is over whole runs, and how long laying them out takes. */
#include "draw/panels/lane-frame.h"
#include "script/name-lookup.h"
#include "timing.h"

#include <math.h>
#include <stdio.h>

#define SEEDS 2

static const AnyRect AREA = {0, 0, 900, 430};

static double side_of(AnyXY from, AnyXY to, AnyXY point)
{
    return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
}

/* Whether the ends of the edge @other lie on opposite sides of the line through @edge. */
static gboolean separates(const AnyXY *at, AnyPair edge, AnyPair other)
{
    const AnyXY from = at[edge.first];
    const AnyXY to = at[edge.second];
    return side_of(from, to, at[other.first]) * side_of(from, to, at[other.second]) < 0;
}

static guint count_crossings(const AnyDiagram *diagram, const AnyXY *at)
{
    guint count = 0;
    for (const AnyPair *e = diagram->edges; e < diagram->edges + diagram->n_edges; e++)
        for (const AnyPair *f = diagram->edges; f < e; f++)
            if (separates(at, *e, *f) && separates(at, *f, *e))
                count++;
    return count;
}

typedef struct {
    double moved, steps, crossings, counted_steps, seconds;
} Sums;

static void add_run(Sums *sums, AnyCurve curve, guint n, guint seed)
{
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, n, seed);
    const double start = seconds_now();
    g_autoptr(AnyRuns) runs =
        any_runs_record(list, &curve, 1, ANY_METRIC_FOOTRULE, ANY_NO_NOISE, NULL, NULL);
    sums->seconds += seconds_now() - start;
    const AnyView view = ANY_VIEW_DEFAULT;
    /* Long runs are sampled, and more thinly for the crossings, which are slow to count. */
    const guint move_interval = 1 + n / 200;
    const guint crossing_interval = 1 + n * n / 2000;
    for (guint k = 0; k < runs->length; k += move_interval) {
        sums->steps++;
        g_auto(AnyLaneFrame) frame;
        g_auto(AnyGeometry) from;
        g_auto(AnyGeometry) to;
        any_lane_frame_init(&frame, runs, 0, k + 0.5, &view);
        any_geometry_init(&from, frame.hasse.from, &view, AREA, 0);
        any_geometry_init(&to, frame.hasse.to, &view, AREA, 0);
        for (guint x = 0; x < n; x++)
            sums->moved += fabs(to.centres[x].x - from.centres[x].x) / AREA.w / n;
        if (k % crossing_interval == 0) {
            sums->crossings += count_crossings(&frame.from->diagram, from.centres);
            sums->counted_steps++;
        }
    }
}

int main(void)
{
    static const char *const curves[] = {"corsort",        "epsort",       "quicksort",
                                         "merge-top-down", "ford-johnson", "heapsort"};
    static const guint sizes[] = {10, 20, 30, 50, 100, 1000};
    puts("Means over six algorithms; a node's move is sideways, in percent of the width a step");
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++) {
        Sums sums = {0};
        double slowest = 0;
        for (guint c = 0; c < G_N_ELEMENTS(curves); c++) {
            AnyCurve curve;
            any_lookup_curve(curves[c], NULL, &curve, NULL);
            sums.seconds = 0;
            for (guint seed = 1; seed <= SEEDS; seed++)
                add_run(&sums, curve, sizes[i], seed);
            slowest = MAX(slowest, sums.seconds / SEEDS);
        }
        printf("n = %-5u moves %.3f %%   crossings %8.1f   slowest algorithm ready in %.2f s\n",
               sizes[i], 100 * sums.moved / sums.steps, sums.crossings / sums.counted_steps,
               slowest);
    }
    return 0;
}
