#include "view-model/layout/heights.h"

#include "base/sort-by-key.h"
#include <math.h>

#define MAX_STRETCH 6

const char *const any_height_ids[] = {"auto", "rho", "delta", "level", "place", NULL};

int *any_levels(const AnyDiagram *diagram)
{
    g_autofree AnyPair *edges = any_diagram_rising_edges(diagram);
    g_autofree int *above = g_new0(int, diagram->n);
    int *levels = g_new0(int, diagram->n);
    for (guint e = 0; e < diagram->n_edges; e++)
        levels[edges[e].second] = MAX(levels[edges[e].second], levels[edges[e].first] + 1);
    for (guint e = diagram->n_edges; e-- > 0;)
        above[edges[e].first] = MAX(above[edges[e].first], above[edges[e].second] + 1);
    for (guint x = 0; x < diagram->n; x++)
        levels[x] -= above[x];
    return levels;
}

/* An item whose place is certain cuts the order in two. Once many do, their chain would take all
 * the height, so the levels between two cuts are drawn apart by the number of items that they hold.
 */
static void fill_rungs(AnyHeights *heights, const AnyDiagram *diagram, guint count)
{
    g_autofree guint *below = g_new0(guint, count + 2); /* for a cut's level: its place, from 1 */
    guint cuts = 0;
    for (guint x = 0; x < diagram->n; x++)
        if (any_diagram_is_placed(diagram, x)) {
            below[(guint)heights->values[x]] = diagram->d[x];
            cuts++;
        }
    below[count + 1] = diagram->n + 1;
    const double need = CLAMP((cuts - 6.0) / 16, 0, 1) * cuts / count;
    for (guint from = 0, to = 1; to <= count + 1; to++) {
        if (below[to] == 0)
            continue;
        const double crowd = MIN((double)(below[to] - below[from]) / (to - from), MAX_STRETCH);
        for (; from < to; from++)
            heights->rungs[from + 1] = heights->rungs[from] + 1 + need * (crowd - 1);
    }
}

/* Levels are numbered from 1, and may be halves. */
static void fill_levels(AnyHeights *heights, const AnyDiagram *diagram)
{
    g_autofree int *levels = any_levels(diagram);
    int top = 0;
    for (guint x = 0; x < diagram->n; x++)
        top = MAX(top, levels[x]);
    for (guint x = 0; x < diagram->n; x++)
        heights->values[x] = 1 + (double)(levels[x] + top) / ANY_LEVEL_STEP;
    heights->levels = top + 1;
    heights->rungs = g_new0(double, heights->levels + 2);
    fill_rungs(heights, diagram, heights->levels);
    for (guint x = 0; x < diagram->n; x++) {
        const double level = heights->values[x];
        heights->values[x] =
            (heights->rungs[(guint)floor(level)] + heights->rungs[(guint)ceil(level)]) / 2;
    }
    /* A flat order keeps to the middle, so that its first edges are not as tall as the panel. */
    const double spare = MAX(2.5 - top, 0) / 2;
    heights->low = heights->rungs[1] - spare;
    heights->high = heights->rungs[heights->levels] + spare;
}

static void fill_places(AnyHeights *heights, const AnyDiagram *diagram)
{
    g_autofree AnyItem *sorted = any_sort_by(heights->values, diagram->n);
    for (guint start = 0, end = 0; start < diagram->n; start = end) {
        while (end < diagram->n && heights->values[sorted[end]] == heights->values[sorted[start]])
            end++;
        for (guint p = start; p < end; p++)
            heights->values[sorted[p]] = (start + 1 + end) / 2.0;
    }
    heights->low = diagram->n > 1;
    heights->high = MAX(diagram->n, 2);
}

void any_heights_init(AnyHeights *heights, const AnyDiagram *diagram, AnyHeight height)
{
    *heights = (AnyHeights){g_new0(double, diagram->n), .high = 1, .step = 1};
    for (guint x = 0; x < diagram->n; x++)
        heights->values[x] = height == ANY_HEIGHT_DELTA ? any_diagram_delta(diagram, x)
                                                        : any_diagram_rho(diagram, x);
    if (height == ANY_HEIGHT_LEVEL) {
        fill_levels(heights, diagram);
        return;
    }
    if (height == ANY_HEIGHT_PLACE)
        fill_places(heights, diagram);
    if (height == ANY_HEIGHT_DELTA)
        heights->low = -(heights->high = any_diagram_delta_range(diagram));
    heights->step = (heights->high - heights->low) / 2;
    for (const AnyPair *edge = diagram->edges; edge < diagram->edges + diagram->n_edges; edge++)
        heights->step =
            MIN(heights->step, heights->values[edge->second] - heights->values[edge->first]);
}

void any_heights_clear(AnyHeights *heights)
{
    g_clear_pointer(&heights->values, g_free);
    g_clear_pointer(&heights->rungs, g_free);
}
