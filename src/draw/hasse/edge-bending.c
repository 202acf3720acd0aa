/* The part of geometry.h that bends an edge round the nodes in its way. */
#include "draw/hasse/geometry.h"

#include <math.h>

#define ENOUGH_CLEARANCE 4.0
#define ARC_SEGMENTS 12 /* an arc is measured as so many straight segments */

/* A bulge is a whole number of strides wide. Narrow ones are tried first, on either side. */
#define MAX_STRIDES 21

/* The clearance that a bulge must gain over the one that was tried before it. */
#define COST_PER_ATTEMPT 0.2

#define TINY 1e-9 /* keeps a divisor from being 0 */

static double squared_distance_to_segment(AnyXY point, AnyXY from, AnyXY to)
{
    const AnyXY segment = {to.x - from.x, to.y - from.y};
    const AnyXY offset = {point.x - from.x, point.y - from.y};
    const double squared_length = segment.x * segment.x + segment.y * segment.y + TINY;
    const double projection = (offset.x * segment.x + offset.y * segment.y) / squared_length;
    const double share = CLAMP(projection, 0, 1);
    const AnyXY gap = {offset.x - share * segment.x, offset.y - share * segment.y};
    return gap.x * gap.x + gap.y * gap.y;
}

double any_geometry_clearance(const AnyGeometry *geometry, AnyPair edge, AnyXY bulge)
{
    const AnyXY from = geometry->centres[edge.first];
    const AnyXY to = geometry->centres[edge.second];
    const gboolean is_straight = bulge.x == 0 && bulge.y == 0;
    const guint segments = is_straight ? 1 : ARC_SEGMENTS;
    AnyXY points[ARC_SEGMENTS + 1];
    for (guint i = 0; i <= segments; i++)
        points[i] = any_arc_point(from, to, bulge, (double)i / segments);

    const double enough = geometry->radius + ENOUGH_CLEARANCE;
    /* A node that is farther than this from the straight line is clear of the arc. */
    const double reach = enough + hypot(bulge.x, bulge.y);
    double least_squared = enough * enough;
    for (guint x = 0; x < geometry->n; x++) {
        const AnyXY centre = geometry->centres[x];
        if (any_pair_has(&edge, x) || squared_distance_to_segment(centre, from, to) > reach * reach)
            continue;
        for (guint i = 0; i < segments; i++) {
            const double squared = squared_distance_to_segment(centre, points[i], points[i + 1]);
            least_squared = MIN(least_squared, squared);
        }
    }
    return sqrt(least_squared) - geometry->radius;
}

AnyXY any_geometry_bulge(const AnyGeometry *geometry, AnyPair edge, AnyRect area)
{
    const AnyXY from = geometry->centres[edge.first];
    const AnyXY to = geometry->centres[edge.second];
    const double length = any_xy_distance(from, to) + TINY;
    const AnyXY normal = {(to.y - from.y) / length, (from.x - to.x) / length};
    const double stride = MAX(0.3 * geometry->radius, length / 60);

    AnyXY best = {0, 0};
    double best_merit = any_geometry_clearance(geometry, edge, best);
    for (int attempt = 0; attempt < 2 * MAX_STRIDES; attempt++) {
        /* Bending at all costs as much as two attempts. */
        const double cost = COST_PER_ATTEMPT * (attempt + 2);
        if (best_merit >= ENOUGH_CLEARANCE - cost)
            break;
        const int side = attempt % 2 == 0 ? 1 : -1;
        const int strides = side * (attempt / 2 + 1);
        const AnyXY bulge = {normal.x * stride * strides, normal.y * stride * strides};
        const AnyXY with_margin = {1.3 * bulge.x, 1.3 * bulge.y};
        if (!any_rect_contains(area, any_arc_middle(from, to, with_margin)))
            continue;
        const double merit = any_geometry_clearance(geometry, edge, bulge) - cost;
        if (merit > best_merit) {
            best_merit = merit;
            best = bulge;
        }
    }
    return best;
}
