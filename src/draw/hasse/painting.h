/* One painting of a Hasse diagram, for the files that draw its parts. */
#pragma once

#include "draw/hasse/hasse.h"
#include "draw/paint/rect.h"

typedef struct {
    AnyPainter *painter;
    const AnyHasse *hasse;
    const AnyView *view;
    AnyRect area;
    AnyGeometry from, to, now;
    double glide;
    double range;    /* of the Δ colours */
    AnyScore second; /* the score that does not fill */
} AnyHassePainting;

static inline AnyColour any_node_colour(const AnyHassePainting *painting, AnyScore score, AnyItem x)
{
    return any_hasse_colour(painting->painter, painting->hasse, score, painting->range, x);
}

static inline gboolean any_nodes_labelled(const AnyHassePainting *painting)
{
    return painting->now.radius >= ANY_LABEL_RADIUS;
}

static inline gboolean any_node_visible(const AnyHassePainting *painting, AnyItem x)
{
    const double margin = -2 * painting->now.radius;
    return any_rect_contains(any_rect_inset(painting->area, margin, margin),
                             painting->now.centres[x]);
}

/* What is known, the latest answer and the next question. */
void any_hasse_draw_edges(const AnyHassePainting *painting);

/* The bars of uncertainty, which go under the edges. */
void any_hasse_draw_spreads(const AnyHassePainting *painting);

/* With their halos, labels and badges. */
void any_hasse_draw_nodes(const AnyHassePainting *painting);

/* The pairs of a beat: their arcs, which go under the nodes, or the @figures on those. */
void any_hasse_draw_candidates(const AnyHassePainting *painting, gboolean figures);
