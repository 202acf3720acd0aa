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
} AnyHasseScene;

static inline AnyColour any_node_colour(const AnyHasseScene *scene, AnyScore score, AnyItem x)
{
    return any_hasse_colour(scene->painter, scene->hasse, score, scene->range, x);
}

static inline gboolean any_nodes_labelled(const AnyHasseScene *scene)
{
    return scene->now.radius >= ANY_LABEL_RADIUS;
}

static inline gboolean any_node_visible(const AnyHasseScene *scene, AnyItem x)
{
    const double margin = -2 * scene->now.radius;
    return any_rect_contains(any_rect_inset(scene->area, margin, margin), scene->now.centres[x]);
}

/* What is known, the latest answer and the next question. */
void any_hasse_draw_edges(const AnyHasseScene *scene);

/* The bars of uncertainty, which go under the edges. */
void any_hasse_draw_spreads(const AnyHasseScene *scene);

/* With their halos, labels and badges. */
void any_hasse_draw_nodes(const AnyHasseScene *scene);
