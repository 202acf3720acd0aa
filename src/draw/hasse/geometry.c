#include "draw/hasse/geometry.h"

#include <math.h>

#define MAX_RADIUS 23.0
#define CLEARANCE 4.0
#define DETOUR_COST 0.2
#define SEGMENTS 12 /* stand for a bent edge */

void any_geometry_init(AnyGeometry *geometry, AnyPose pose, const AnyView *view, AnyRect area)
{
    const guint n = pose.diagram->n;
    const AnyRect whole = {area.x - view->pan_x * view->zoom * area.w,
                           area.y - view->pan_y * view->zoom * area.h, view->zoom * area.w,
                           view->zoom * area.h};
    const double pitch = (whole.w - 2 * ANY_DOT_RADIUS) / n;
    /* Two nodes in one column must fit in a row's pitch of what the margins leave of the height. */
    const gboolean stacks = view->layout == ANY_LAYOUT_UNTANGLED && n <= ANY_UNTANGLE_FINE_ITEMS;
    const double tallest =
        stacks ? (ANY_ROW_PITCH * whole.h - 3) / (2 + 2.7 * ANY_ROW_PITCH) : whole.h / 9;
    const double widest = MIN(0.46 * pitch, 5 + 0.26 * pitch);
    const double radius = CLAMP(MIN(widest, tallest), ANY_DOT_RADIUS, MAX_RADIUS);
    const double badge = radius >= 8.5 ? CLAMP(0.8 * radius, 11, 17) : 0;
    *geometry = (AnyGeometry){
        .n = n,
        .centres = g_new0(AnyXY, n),
        .radius = radius,
        .pitch = pitch,
        .badge = badge,
        .top = whole.y + radius + MIN(badge, 0.7 * radius) + 2,
        .bottom = whole.y + whole.h - radius - 2,
        .range = any_diagram_delta_range(pose.diagram),
    };
    for (guint x = 0; x < n; x++) {
        const double height =
            view->height == ANY_SCORE_RHO
                ? any_diagram_rho(pose.diagram, x)
                : 0.5 + any_diagram_delta(pose.diagram, x) / (2 * geometry->range);
        geometry->centres[x] = (AnyXY){whole.x + ANY_DOT_RADIUS + pitch * (pose.columns[x] + 0.5),
                                       any_mix(geometry->bottom, geometry->top, height)};
    }
}

void any_geometry_clear(AnyGeometry *geometry)
{
    g_clear_pointer(&geometry->centres, g_free);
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
