/* Points and rectangles, and cutting a picture into parts. */
#pragma once

#include "base/base.h"

#include <math.h>

typedef struct {
    double x, y;
} AnyXY;

typedef struct {
    double x, y, w, h;
} AnyRect;

static inline AnyXY any_xy_middle(AnyXY from, AnyXY to)
{
    return (AnyXY){(from.x + to.x) / 2, (from.y + to.y) / 2};
}

static inline double any_xy_distance(AnyXY from, AnyXY to)
{
    return hypot(to.x - from.x, to.y - from.y);
}

/* Takes @x off the left and the right, and @y off the top and the bottom. Negative ones add. */
static inline AnyRect any_rect_inset(AnyRect rect, double x, double y)
{
    return (AnyRect){rect.x + x, rect.y + y, rect.w - 2 * x, rect.h - 2 * y};
}

static inline AnyRect any_rect_around(AnyXY centre, double radius)
{
    return (AnyRect){centre.x - radius, centre.y - radius, 2 * radius, 2 * radius};
}

static inline gboolean any_rect_contains(AnyRect rect, AnyXY point)
{
    return point.x >= rect.x && point.x <= rect.x + rect.w && point.y >= rect.y &&
           point.y <= rect.y + rect.h;
}

/* Each cuts a piece of that @size off one side of @rect, then a @gap, and returns the piece. */
AnyRect any_rect_cut_top(AnyRect *rect, double size, double gap);
AnyRect any_rect_cut_bottom(AnyRect *rect, double size, double gap);
AnyRect any_rect_cut_left(AnyRect *rect, double size, double gap);
AnyRect any_rect_cut_right(AnyRect *rect, double size, double gap);

/* Cell @index, in reading order, of a grid laid over @rect. */
AnyRect any_rect_cell(AnyRect rect, guint columns, guint rows, guint index, double gap);
