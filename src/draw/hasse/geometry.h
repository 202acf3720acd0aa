/* Where the nodes and edges of a Hasse diagram go. */
#pragma once

#include "draw/paint/painter.h"
#include "draw/paint/rect.h"
#include "view-model/view-settings.h"

/* Below this radius nodes are dots without labels. */
#define ANY_LABEL_RADIUS 7.5

/* Smaller dots have no ring: their edges carry the second score. */
#define ANY_RING_RADIUS 4.0

/* Dots never get smaller, so they overlap once columns are closer than twice this. */
#define ANY_DOT_RADIUS 1.7

typedef struct {
    guint n;
    AnyXY *centres; /* owned */
    double radius;
    double pitch;       /* between two nodes that are about as high, at least */
    double badge;       /* the height of a badge; 0 for none */
    AnyHeight height;   /* never ANY_HEIGHT_AUTO */
    double low, high;   /* the ends of its scale */
    double bottom, top; /* and where they lie */

    double *rungs; /* owned; by level only: where each lies, from index 1 to n */
} AnyGeometry;

/* Fits @pose in @area. @name_width is the room that the longest name beside a node wants, or 0. */
void any_geometry_init(AnyGeometry *geometry, AnyPlacedDiagram pose, const AnyView *view,
                       AnyRect area, double name_width);
/* The geometry at a @share of the way between two others. */
void any_geometry_mix(AnyGeometry *geometry, const AnyGeometry *from, const AnyGeometry *to,
                      double share);
void any_geometry_clear(AnyGeometry *geometry);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyGeometry, any_geometry_clear)

/* Of the ring around a node that is asked about or pointed at. */
static inline double any_halo_radius(const AnyGeometry *geometry)
{
    return 1.25 * MAX(geometry->radius, 3) + 3;
}

/* Whether edges bend round the nodes in their way. Among dots and in large diagrams they stay
 * straight. */
static inline gboolean any_geometry_bends(const AnyGeometry *geometry)
{
    return geometry->n <= 80 && geometry->radius >= ANY_RING_RADIUS;
}

/* How far the middle of @edge must bulge, within @area, to pass clear of the other nodes. */
AnyXY any_geometry_bulge(const AnyGeometry *geometry, AnyPair edge, AnyRect area);

/* The gap between such an edge and the rim of the nearest other node, up to a few pixels. */
double any_geometry_clearance(const AnyGeometry *geometry, AnyPair edge, AnyXY bulge);
