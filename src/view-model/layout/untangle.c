/* Each connected part is laid out by itself, and the parts are then put side by side. */
#include "view-model/layout/untangle.h"

#include "base/sort-by-key.h"
#include "view-model/layout/heights.h"
#include "view-model/layout/large-layout.h"
#include "view-model/layout/part-layout.h"

#include <math.h>

#define MOVE_COST 0.015F

/* The effort for a diagram that follows a similar one, and for one that does not. */
#define STEADY_ATTEMPTS 16
#define FRESH_ATTEMPTS 2500
#define STEADY_LARGE_ROUNDS 2
#define FRESH_LARGE_ROUNDS 12

/* Spare room that a run may keep, so that its nodes need not move at each step. */
#define MAX_GAP_SLACK 3      /* between two parts */
#define MAX_SPAN_SLACK 0.35F /* around the diagram, as a share of its width */
#define LEAST_WIDTH_FOR_SLACK 10

void any_line_up(guint n, const guint16 *ranks, float *places)
{
    for (guint x = 0; x < n; x++) {
        const guint position = ranks ? ranks[x] : x;
        places[x] = ANY_PART_GAP * ((float)position - (float)(n - 1) / 2);
    }
}

/* Where a part lies, and how far it is to be moved. */
typedef struct {
    guint n_items;
    float left, right;
    float shift;
} Extent;

static float gap_correction(float gap, float slack)
{
    return CLAMP(gap, ANY_PART_GAP, ANY_PART_GAP + slack) - gap;
}

/* Puts the parts side by side in the order that they have, outwards from the part @fixed. Each
 * stays where it is, if that leaves no more than @slack beyond the usual gap. */
static void pack_parts(guint n, const AnyItem *parts, AnyItem fixed, float slack, float *places)
{
    Extent extents[ANY_MAX_COLUMNS] = {0};
    double middles[ANY_MAX_COLUMNS] = {0};
    for (guint x = 0; x < n; x++) {
        Extent *extent = &extents[parts[x]];
        if (extent->n_items == 0) {
            extent->left = places[x];
            extent->right = places[x];
        }
        extent->left = MIN(extent->left, places[x]);
        extent->right = MAX(extent->right, places[x]);
        extent->n_items++;
        middles[parts[x]] += (places[x] - middles[parts[x]]) / extent->n_items;
    }
    g_autofree AnyItem *sorted = any_sort_by(middles, n);
    guint start = 0;
    while (sorted[start] != fixed)
        start++;

    float left = extents[fixed].left;
    for (guint i = start; i-- > 0;) {
        Extent *extent = &extents[sorted[i]];
        if (extent->n_items == 0)
            continue;
        extent->shift = -gap_correction(left - extent->right, slack);
        left = extent->left + extent->shift;
    }
    float right = extents[fixed].right;
    for (guint i = start + 1; i < n; i++) {
        Extent *extent = &extents[sorted[i]];
        if (extent->n_items == 0)
            continue;
        extent->shift = gap_correction(extent->left - right, slack);
        right = extent->right + extent->shift;
    }
    for (guint x = 0; x < n; x++)
        places[x] += extents[parts[x]].shift;
}

/* Centres the @places and sets their *@span. Nothing changes if they fit in the present span, with
 * margins of no more than the share @slack of their width. */
static void centre_places(guint n, float slack, float *places, float *span)
{
    float left = INFINITY;
    float right = -INFINITY;
    for (guint x = 0; x < n; x++) {
        left = MIN(left, places[x]);
        right = MAX(right, places[x]);
    }
    const float spare = slack * MAX(right - left, LEAST_WIDTH_FOR_SLACK);
    const float left_margin = left + *span / 2;
    const float right_margin = *span / 2 - right;
    if (MIN(left_margin, right_margin) >= 0 && MAX(left_margin, right_margin) <= spare)
        return;
    *span = right - left + spare;
    for (guint x = 0; x < n; x++)
        places[x] -= (left + right) / 2;
}

/* How much tidiness a run of @n items gives up to be steady, from 0 to 1. A few nodes can be
 * followed wherever they glide, and look wrong off centre. With many it is the other way round. */
static float steadiness(guint n)
{
    return CLAMP(((float)n - 12) / 50, 0, 1);
}

/* Lays out the part that has the new edge or, if there is none, all parts. */
static void lay_out_parts(const AnyDiagram *diagram, const AnyLayoutSearch *search, float *places)
{
    g_autofree int *levels = any_levels(diagram);
    g_autofree AnyItem *parts = any_diagram_components(diagram, NULL);
    if (search->new_edge) {
        const AnyItem changed = parts[search->new_edge->first];
        any_lay_out_part(diagram, levels, parts, changed, search, places);
        pack_parts(diagram->n, parts, changed, MAX_GAP_SLACK * steadiness(diagram->n), places);
        return;
    }
    /* A part is named by its least item. */
    for (guint part = 0; part < diagram->n; part++)
        if (parts[part] == part)
            any_lay_out_part(diagram, levels, parts, part, search, places);
    pack_parts(diagram->n, parts, 0, 0, places);
}

void any_untangle_step(const AnyDiagram *diagram, const AnyPair *new_edge, gboolean least_effort,
                       float *places, float *span)
{
    /* A small diagram gets up to three times the attempts, and its nodes move more readily. */
    const guint n = diagram->n;
    const guint attempts = (guint)(STEADY_ATTEMPTS * (3 - 2 * steadiness(n)));
    const AnyLayoutSearch search = {
        .new_edge = new_edge,
        .attempts = least_effort ? 0 : attempts,
        .move_cost = MOVE_COST * (0.4F + 0.6F * MIN((float)n / 100, 1)),
    };
    lay_out_parts(diagram, &search, places);
    centre_places(n, MAX_SPAN_SLACK * steadiness(n), places, span);
}

void any_untangle(const AnyDiagram *diagram, gboolean steady, float *places)
{
    static const AnyLayoutSearch steady_search = {.attempts = STEADY_ATTEMPTS,
                                                  .move_cost = MOVE_COST};
    static const AnyLayoutSearch fresh_search = {.attempts = FRESH_ATTEMPTS, .move_cost = 0};
    if (any_layout_is_large(diagram->n)) {
        any_large_layout_improve(diagram, steady ? STEADY_LARGE_ROUNDS : FRESH_LARGE_ROUNDS,
                                 places);
        return;
    }
    lay_out_parts(diagram, steady ? &steady_search : &fresh_search, places);
    float span = 0;
    centre_places(diagram->n, 0, places, &span);
}
