/* One painting of a Hasse diagram, for the files that draw its parts. */
#pragma once

#include "draw/hasse/hasse.h"
#include "draw/paint/rect.h"

#define ANY_HASSE_AXIS_WIDTH 40

typedef struct {
    AnyPainter *painter;
    const AnyHasse *hasse;
    const AnyView *view;
    AnyRect area; /* of the nodes */
    AnyGeometry from, to, now;
    double glide;          /* how far `now` is on the way, from 0 to 1 */
    double delta_range;    /* see any_hasse_range() */
    AnyScore second_score; /* that of the rings and badges */
} AnyHasseContext;

/* The part of a diagram's @rect that the axis leaves to the nodes. */
static inline AnyRect any_hasse_node_area(AnyRect rect)
{
    any_rect_cut_left(&rect, ANY_HASSE_AXIS_WIDTH, 0);
    return rect;
}

static inline AnyColour any_node_colour(const AnyHasseContext *context, AnyScore score, AnyItem x)
{
    return any_hasse_colour(context->painter, context->hasse, score, context->delta_range, x);
}

static inline gboolean any_nodes_labelled(const AnyHasseContext *context)
{
    return context->now.radius >= ANY_LABEL_RADIUS;
}

/* Whether the node of item @x is in the area, or close to it. */
static inline gboolean any_node_visible(const AnyHasseContext *context, AnyItem x)
{
    const double margin = 2 * context->now.radius;
    const AnyRect surroundings = any_rect_inset(context->area, -margin, -margin);
    return any_rect_contains(surroundings, context->now.centres[x]);
}

/* These draw the parts of a diagram, which are listed from the back to the front. */

/* The axis of the heights, with its grid lines. */
void any_hasse_draw_axis(const AnyHasseContext *context);

/* The bars of uncertainty. */
void any_hasse_draw_spreads(const AnyHasseContext *context);

/* What is known, the latest answer and the next question. */
void any_hasse_draw_edges(const AnyHasseContext *context);

/* An arc for each pair of the line step. */
void any_hasse_draw_candidate_arcs(const AnyHasseContext *context);

/* The nodes, with their halos, labels, badges and names. */
void any_hasse_draw_nodes(const AnyHasseContext *context);

/* On each of those arcs, the number by which the algorithm rates that pair. */
void any_hasse_draw_candidate_numbers(const AnyHasseContext *context);
