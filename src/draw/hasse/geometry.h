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

/* Edges bend in diagrams of up to so many items. */
#define ANY_MAX_BENDING_ITEMS 80

/* It owns its arrays. */
typedef struct {
    guint n;
    AnyXY *centres;
    double radius;
    double spacing;     /* the least distance between two nodes that are about as high */
    double badge;       /* the height of a badge; 0 for none */
    AnyHeight height;   /* what the heights stand for; never ANY_HEIGHT_AUTO */
    double low, high;   /* the values at the two ends of their scale */
    double bottom, top; /* the y of those two ends */
    double *level_ys;   /* for ANY_HEIGHT_LEVEL: the y of each level, from index 1 to n */
} AnyGeometry;

/* Fits the @placed diagram in @area. @name_width is the room that the longest name beside a node
 * needs, or 0. */
void any_geometry_init(AnyGeometry *geometry, AnyPlacedDiagram placed, const AnyView *view,
                       AnyRect area, double name_width);

/* Makes the geometry at a @share of the way between two others. */
void any_geometry_mix(AnyGeometry *geometry, const AnyGeometry *from, const AnyGeometry *to,
                      double share);

void any_geometry_clear(AnyGeometry *geometry);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyGeometry, any_geometry_clear)

/* The width that the @placed diagram needs, in the units of its places. */
double any_geometry_span(AnyPlacedDiagram placed);

/* Where a @value lies on the scale of the heights. */
static inline double any_geometry_y_of(const AnyGeometry *geometry, double value)
{
    const double share = (value - geometry->low) / (geometry->high - geometry->low);
    return any_mix(geometry->bottom, geometry->top, share);
}

/* The radius of the halo round a node that is asked about or pointed at. */
static inline double any_halo_radius(const AnyGeometry *geometry)
{
    return 1.25 * MAX(geometry->radius, 3) + 3;
}

/* Whether edges bend round the nodes in their way. Among dots and in large diagrams they stay
 * straight. */
static inline gboolean any_geometry_bends(const AnyGeometry *geometry)
{
    return geometry->n <= ANY_MAX_BENDING_ITEMS && geometry->radius >= ANY_RING_RADIUS;
}

/* How far the middle of @edge must bulge, within @area, to pass clear of the other nodes. */
AnyXY any_geometry_bulge(const AnyGeometry *geometry, AnyPair edge, AnyRect area);

/* The gap between such an edge and the rim of the nearest other node, up to a few pixels. */
double any_geometry_clearance(const AnyGeometry *geometry, AnyPair edge, AnyXY bulge);
