/* Where the nodes and edges of a Hasse diagram go. */
#pragma once

#include "draw/paint/painter.h"
#include "draw/paint/rect.h"
#include "show/layout/untangle.h"
#include "show/view.h"

/* Below this radius nodes are dots without labels. */
#define ANY_LABEL_RADIUS 7.5

/* Smaller dots have no ring: their edges carry the second score. */
#define ANY_RING_RADIUS 4.5

/* Dots never get smaller, so they overlap once columns are closer than twice this. */
#define ANY_DOT_RADIUS 1.7

typedef struct {
    guint n;
    AnyXY *centres; /* owned */
    double radius;
    double pitch;       /* between columns */
    double badge;       /* the height of a badge; 0 for none */
    double top, bottom; /* where the ends of the score's scale lie */
    double range;       /* of Δ */
} AnyGeometry;

void any_geometry_init(AnyGeometry *geometry, AnyPose pose, const AnyView *view, AnyRect area);
void any_geometry_clear(AnyGeometry *geometry);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyGeometry, any_geometry_clear)

/* How far the middle of @edge must bulge, within @area, to pass clear of the other nodes. */
AnyXY any_geometry_bulge(const AnyGeometry *geometry, AnyPair edge, AnyRect area);

/* The gap between such an edge and the rim of the nearest other node, up to a few pixels. */
double any_geometry_clearance(const AnyGeometry *geometry, AnyPair edge, AnyXY bulge);
