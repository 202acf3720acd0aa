#include "draw/hasse/geometry.h"

#include "view-model/layout/large-layout.h"

#include "base/sort-by-key.h"
#include <math.h>

#define MAX_RADIUS 23.0
#define MAX_PITCH 85.0
#define FLATTEST 4.0     /* the pitch, in rows */
#define ROW_RADII 2.9    /* between the nodes of an upright chain, which leaves room for an edge */
#define LEAN_RADII 2.5   /* and of one that leans */
#define LEAN_RADIUS 12.0 /* a tall order leans rather than let its nodes get smaller than this */
#define CLEARANCE 4.0
#define DETOUR_COST 0.2
#define SEGMENTS 12 /* stand for a bent edge */

static double badge_for(double radius)
{
    return radius >= 8.5 ? CLAMP(0.8 * radius, 11, 17) : 0;
}

static double y_of(const AnyGeometry *geometry, double value)
{
    return any_mix(geometry->bottom, geometry->top,
                   (value - geometry->low) / (geometry->high - geometry->low));
}

/* Sets the heights, for nodes of @radius. */
static void place_rows(AnyGeometry *geometry, const AnyHeights *heights, AnyRect whole,
                       double radius, gboolean named)
{
    geometry->radius = radius;
    geometry->badge = named ? 0 : badge_for(radius);
    geometry->top = whole.y + radius + (named ? 16 : MIN(geometry->badge, 0.7 * radius)) + 2;
    geometry->bottom = whole.y + whole.h - radius - 4;
    for (guint x = 0; x < geometry->n; x++)
        geometry->centres[x].y = y_of(geometry, heights->values[x]);
    for (guint level = 1; heights->rungs && level <= geometry->n; level++) {
        const guint there = MIN(level, heights->levels);
        geometry->rungs[level] = y_of(geometry, heights->rungs[there] + level - there);
    }
}

/* How far right of @at a node must go to stay @gap away from the @count nodes of @placed. */
static double way_out(const AnyGeometry *geometry, const AnyItem *placed, guint count, AnyXY at,
                      double gap)
{
    const double start = at.x;
    for (guint i = count; i-- > 0 && geometry->centres[placed[i]].y - at.y < gap;) {
        const AnyXY other = geometry->centres[placed[i]];
        const double reach = sqrt(gap * gap - (other.y - at.y) * (other.y - at.y));
        if (fabs(at.x - other.x) < reach - 1e-6) {
            at.x = other.x + reach;
            i = count;
        }
    }
    return at.x - start;
}

/* Sets the places, and returns their width. Where rows are closer than the nodes are large, the
 * diagram leans to the right by just as much as keeps them apart. */
static double place_columns(AnyGeometry *geometry, AnyPlacedDiagram pose, const AnyHeights *heights,
                            double *left)
{
    const AnyDiagram *diagram = pose.diagram;
    const double gap = LEAN_RADII * geometry->radius;
    const double row =
        (geometry->bottom - geometry->top) * heights->step / (heights->high - heights->low);
    const double lean = geometry->height == ANY_HEIGHT_LEVEL && row < 2.15 * geometry->radius &&
                                geometry->radius > ANY_RING_RADIUS
                            ? sqrt(gap * gap - row * row) / row
                            : 0;
    g_autofree double *keys = g_new0(double, geometry->n);
    for (guint x = 0; x < geometry->n; x++)
        keys[x] = heights->values[x] + 1e-9 * pose.places[x];
    g_autofree AnyItem *rising = any_sort_by(keys, geometry->n);
    g_autofree AnyItem *parts = any_diagram_parts(diagram, NULL);
    g_autofree double *shifts = g_new0(double, geometry->n);
    double right = lean > 0 ? -INFINITY : geometry->pitch * pose.span / 2;
    *left = -right;
    for (guint i = 0; i < geometry->n; i++) {
        const AnyItem x = rising[i];
        AnyXY *centre = &geometry->centres[x];
        centre->x = geometry->pitch * pose.places[x] + lean * (geometry->bottom - centre->y) +
                    shifts[parts[x]];
        const double shift = geometry->radius == ANY_DOT_RADIUS
                                 ? 0
                                 : way_out(geometry, rising, i, *centre, 2.15 * geometry->radius);
        shifts[parts[x]] += shift;
        centre->x += shift;
        *left = MIN(*left, centre->x);
        right = MAX(right, centre->x);
    }
    return right - *left;
}

/* An untangled diagram gets the largest nodes that fit, and is centred. */
static void fit_untangled(AnyGeometry *geometry, AnyPlacedDiagram pose, const AnyHeights *heights,
                          AnyRect whole, double zoom, double name_width)
{
    double span = pose.span;
    for (guint x = 0; x < geometry->n; x++)
        span = MAX(span, 2 * fabsf(pose.places[x]));
    const double rows = (heights->high - heights->low) / heights->step;
    /* A tall order is not stretched so wide that its edges lie flat. */
    const double widest = MAX(MIN(zoom * MAX_PITCH, 6 * whole.h / rows), name_width);
    const double pitch = MIN(whole.w / (span + 1.2), widest);
    const double upright = (whole.h - 8) / ((name_width > 0 ? 3.6 : ROW_RADII) * rows + 2.7);
    /* Leaning takes up to a column for each node, and is worth it only if they get labels. */
    const double leaning = MIN(LEAN_RADIUS, 0.42 * whole.w / geometry->n);
    const double tallest = MAX(
        upright, leaning >= ANY_LABEL_RADIUS || geometry->height != ANY_HEIGHT_LEVEL ? leaning : 0);
    double radius = CLAMP(MIN(MIN(0.46 * pitch, 5 + 0.3 * pitch),
                              MAX(tallest, MIN(0.46 * whole.h / rows, ANY_RING_RADIUS))),
                          ANY_DOT_RADIUS, name_width > 0 ? 15 : MAX_RADIUS);
    double left = 0, width = 0, room = 0;
    geometry->pitch = pitch;
    for (guint round = 0; round < 60; round++) {
        place_rows(geometry, heights, whole, radius, name_width > 0);
        room = whole.w - MAX(2.4 * radius, MIN(name_width, pitch));
        if ((width = place_columns(geometry, pose, heights, &left)) <= room)
            break;
        if (geometry->pitch > 2.6 * radius || radius == ANY_DOT_RADIUS)
            geometry->pitch *= 0.95;
        else
            radius = MAX(0.96 * radius, ANY_DOT_RADIUS);
    }
    for (guint x = 0; x < geometry->n; x++)
        geometry->centres[x].x =
            whole.x + whole.w / 2 +
            (geometry->centres[x].x - left - width / 2) * MIN(room / MAX(width, 1), 1);
}

/* In a cloud and in the layouts with a column for each item, the scale never changes. */
static void fit_evenly(AnyGeometry *geometry, AnyPlacedDiagram pose, const AnyHeights *heights,
                       AnyRect whole, const AnyView *view, gboolean named)
{
    const guint n = geometry->n;
    const gboolean is_cloud = view->layout == ANY_LAYOUT_UNTANGLED;
    double reach = is_cloud ? any_large_layout_half_width(n) : 0;
    for (guint x = 0; x < n && !is_cloud; x++)
        reach = MAX(reach, fabsf(pose.places[x]) * n / MAX(n - 1, 1));
    /* A cloud's nodes have no columns: they grow with the zoom, as far as they would fit in a row.
     */
    geometry->pitch =
        MAX((whole.w - 2 * ANY_DOT_RADIUS) / n, is_cloud ? 0.22 * sqrt(whole.w * whole.h / n) : 0);
    const double widest = MIN(0.46 * geometry->pitch, 5 + 0.26 * geometry->pitch);
    place_rows(geometry, heights, whole,
               CLAMP(MIN(widest, whole.h / 9), ANY_DOT_RADIUS, MAX_RADIUS), named);
    const double room = whole.w / 2 - (is_cloud ? geometry->radius : ANY_DOT_RADIUS);
    for (guint x = 0; x < n; x++)
        geometry->centres[x].x =
            whole.x + whole.w / 2 + (reach > 0 ? room * pose.places[x] / reach : 0);
}

void any_geometry_init(AnyGeometry *geometry, AnyPlacedDiagram pose, const AnyView *view,
                       AnyRect area, double name_width)
{
    const guint n = pose.diagram->n;
    const AnyRect whole = {area.x - view->pan_x * view->zoom * area.w,
                           area.y - view->pan_y * view->zoom * area.h, view->zoom * area.w,
                           view->zoom * area.h};
    g_auto(AnyHeights) heights;
    any_heights_init(&heights, pose.diagram, any_view_height(view, n));
    *geometry = (AnyGeometry){n,
                              g_new0(AnyXY, n),
                              .height = any_view_height(view, n),
                              .low = heights.low,
                              .high = heights.high,
                              .rungs = g_new0(double, n + 1)};
    if (view->layout == ANY_LAYOUT_UNTANGLED && !any_layout_is_large(n))
        fit_untangled(geometry, pose, &heights, whole, view->zoom, name_width);
    else
        fit_evenly(geometry, pose, &heights, whole, view, name_width > 0);
}

void any_geometry_mix(AnyGeometry *geometry, const AnyGeometry *from, const AnyGeometry *to,
                      double share)
{
    *geometry = (AnyGeometry){
        from->n,
        g_new0(AnyXY, from->n),
        any_mix(from->radius, to->radius, share),
        any_mix(from->pitch, to->pitch, share),
        from->badge > 0 && to->badge > 0 ? any_mix(from->badge, to->badge, share)
                                         : (share < 0.5 ? from : to)->badge,
        from->height,
        any_mix(from->low, to->low, share),
        any_mix(from->high, to->high, share),
        any_mix(from->bottom, to->bottom, share),
        any_mix(from->top, to->top, share),
        g_new0(double, from->n + 1),
    };
    for (guint x = 0; x < from->n; x++) {
        geometry->centres[x] = (AnyXY){any_mix(from->centres[x].x, to->centres[x].x, share),
                                       any_mix(from->centres[x].y, to->centres[x].y, share)};
        geometry->rungs[x + 1] = any_mix(from->rungs[x + 1], to->rungs[x + 1], share);
    }
}

void any_geometry_clear(AnyGeometry *geometry)
{
    g_clear_pointer(&geometry->centres, g_free);
    g_clear_pointer(&geometry->rungs, g_free);
}

static double squared_distance(AnyXY point, AnyXY from, AnyXY to)
{
    const double dx = to.x - from.x, dy = to.y - from.y, px = point.x - from.x,
                 py = point.y - from.y;
    const double along = CLAMP((px * dx + py * dy) / (dx * dx + dy * dy + 1e-9), 0, 1);
    return (px - along * dx) * (px - along * dx) + (py - along * dy) * (py - along * dy);
}

double any_geometry_clearance(const AnyGeometry *geometry, AnyPair edge, AnyXY bulge)
{
    const AnyXY from = geometry->centres[edge.first], to = geometry->centres[edge.second];
    const guint segments = bulge.x == 0 && bulge.y == 0 ? 1 : SEGMENTS;
    AnyXY points[SEGMENTS + 1];
    for (guint i = 0; i <= segments; i++) {
        const double t = (double)i / segments, swell = 4 * t * (1 - t);
        points[i] = (AnyXY){any_mix(from.x, to.x, t) + swell * bulge.x,
                            any_mix(from.y, to.y, t) + swell * bulge.y};
    }
    const double enough = geometry->radius + CLEARANCE, reach = enough + hypot(bulge.x, bulge.y);
    double least = enough * enough;
    for (guint x = 0; x < geometry->n; x++) {
        if (x == edge.first || x == edge.second ||
            squared_distance(geometry->centres[x], from, to) > reach * reach)
            continue;
        for (guint i = 0; i < segments; i++) {
            const double distance =
                squared_distance(geometry->centres[x], points[i], points[i + 1]);
            least = MIN(least, distance);
        }
    }
    return sqrt(least) - geometry->radius;
}

AnyXY any_geometry_bulge(const AnyGeometry *geometry, AnyPair edge, AnyRect area)
{
    const AnyXY from = geometry->centres[edge.first], to = geometry->centres[edge.second];
    const double length = hypot(to.x - from.x, to.y - from.y) + 1e-9;
    const AnyXY normal = {(to.y - from.y) / length, (from.x - to.x) / length};
    const double stride = MAX(0.3 * geometry->radius, length / 60);
    AnyXY best = {0, 0};
    /* A wider detour must earn its way by a better clearance. */
    double widest = any_geometry_clearance(geometry, edge, best);
    for (int i = 2; i < 44 && widest < CLEARANCE - DETOUR_COST * i; i++) {
        const int strides = i % 2 ? -(i / 2) : i / 2;
        const AnyXY bulge = {normal.x * stride * strides, normal.y * stride * strides};

        const AnyXY middle = {(from.x + to.x) / 2 + 1.3 * bulge.x,
                              (from.y + to.y) / 2 + 1.3 * bulge.y};
        const double clearance = any_rect_contains(area, middle)
                                     ? any_geometry_clearance(geometry, edge, bulge)
                                     : -G_MAXDOUBLE;
        if (clearance - DETOUR_COST * i > widest) {
            widest = clearance - DETOUR_COST * i;
            best = bulge;
        }
    }
    return best;
}
