#include "view-model/layout/heights.h"

#include "base/sort-by-key.h"
#include <math.h>

/* Levels start to be drawn apart at so many placed items, and are fully so after so many more. */
#define STRETCH_START 6.0
#define STRETCH_RAMP 16
#define MAX_STRETCH 6

/* The least height of the scale, in levels. */
#define LEAST_LEVEL_RANGE 2.5

const char *const any_height_ids[] = {
    [ANY_HEIGHT_AUTO] = "auto",   [ANY_HEIGHT_RHO] = "rho",     [ANY_HEIGHT_DELTA] = "delta",
    [ANY_HEIGHT_LEVEL] = "level", [ANY_HEIGHT_PLACE] = "place", NULL,
};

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

/* Chooses the height of each level, given each item's level in heights->values. An item whose place
 * is certain cuts the order in two. Once many do, their chain would take all the height, so the
 * levels between two cuts are drawn apart by the number of items that they hold. */
static void space_levels(AnyHeights *heights, const AnyDiagram *diagram)
{
    const guint n_levels = heights->levels;
    /* For a level with a cut, the place of that item, from 1. For other levels, 0. */
    g_autofree guint *place_at = g_new0(guint, n_levels + 2);
    guint cuts = 0;
    for (guint x = 0; x < diagram->n; x++)
        if (any_diagram_is_placed(diagram, x)) {
            place_at[(guint)heights->values[x]] = diagram->d[x];
            cuts++;
        }
    place_at[n_levels + 1] = diagram->n + 1;

    const double strength = CLAMP((cuts - STRETCH_START) / STRETCH_RAMP, 0, 1) * cuts / n_levels;
    heights->level_heights = g_new0(double, n_levels + 2);
    guint last_cut = 0;
    for (guint cut = 1; cut <= n_levels + 1; cut++) {
        if (place_at[cut] == 0)
            continue;
        const double items_per_level =
            (double)(place_at[cut] - place_at[last_cut]) / (cut - last_cut);
        const double stretch = MIN(items_per_level, MAX_STRETCH);
        for (guint level = last_cut; level < cut; level++)
            heights->level_heights[level + 1] =
                heights->level_heights[level] + 1 + strength * (stretch - 1);
        last_cut = cut;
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
    space_levels(heights, diagram);
    for (guint x = 0; x < diagram->n; x++) {
        const double level = heights->values[x];
        heights->values[x] = (heights->level_heights[(guint)floor(level)] +
                              heights->level_heights[(guint)ceil(level)]) /
                             2;
    }
    /* A flat order keeps to the middle, so that its first edges are not as tall as the panel. */
    const double spare = MAX(LEAST_LEVEL_RANGE - top, 0) / 2;
    heights->low = heights->level_heights[1] - spare;
    heights->high = heights->level_heights[heights->levels] + spare;
}

static void fill_rho(AnyHeights *heights, const AnyDiagram *diagram)
{
    for (guint x = 0; x < diagram->n; x++)
        heights->values[x] = any_diagram_rho(diagram, x);
    heights->low = 0;
    heights->high = 1;
}

static void fill_delta(AnyHeights *heights, const AnyDiagram *diagram)
{
    for (guint x = 0; x < diagram->n; x++)
        heights->values[x] = any_diagram_delta(diagram, x);
    heights->high = any_diagram_delta_range(diagram);
    heights->low = -heights->high;
}

static void fill_places(AnyHeights *heights, const AnyDiagram *diagram)
{
    fill_rho(heights, diagram);
    g_autofree AnyItem *sorted = any_sort_by(heights->values, diagram->n);
    guint start = 0;
    while (start < diagram->n) {
        guint end = start;
        while (end < diagram->n && heights->values[sorted[end]] == heights->values[sorted[start]])
            end++;
        for (guint p = start; p < end; p++)
            heights->values[sorted[p]] = (start + 1 + end) / 2.0;
        start = end;
    }
    /* A lone item is in the middle of a scale from 0 to 2. */
    heights->low = diagram->n > 1 ? 1 : 0;
    heights->high = MAX(diagram->n, 2);
}

static double least_climb(const AnyHeights *heights, const AnyDiagram *diagram)
{
    double least = (heights->high - heights->low) / 2;
    for (const AnyPair *edge = diagram->edges; edge < diagram->edges + diagram->n_edges; edge++)
        least = MIN(least, heights->values[edge->second] - heights->values[edge->first]);
    return least;
}

void any_heights_init(AnyHeights *heights, const AnyDiagram *diagram, AnyHeight height)
{
    *heights = (AnyHeights){.values = g_new0(double, diagram->n)};
    switch (height) {
    case ANY_HEIGHT_LEVEL:
        fill_levels(heights, diagram);
        break;
    case ANY_HEIGHT_PLACE:
        fill_places(heights, diagram);
        break;
    case ANY_HEIGHT_DELTA:
        fill_delta(heights, diagram);
        break;
    case ANY_HEIGHT_RHO:
    case ANY_HEIGHT_AUTO:
        fill_rho(heights, diagram);
        break;
    }
    heights->step = height == ANY_HEIGHT_LEVEL ? 1 : least_climb(heights, diagram);
}

void any_heights_clear(AnyHeights *heights)
{
    g_clear_pointer(&heights->values, g_free);
    g_clear_pointer(&heights->level_heights, g_free);
}
