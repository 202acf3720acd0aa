/* The frame of a plot: round ticks, a grid, named axes. */
#pragma once

#include "draw/paint/painter.h"
#include "draw/paint/rect.h"

typedef struct {
    const char *label; /* nullable */
    double min, max;
    gboolean log;    /* then min must be positive */
    gboolean whole;  /* ticks fall on whole numbers */
    gboolean binary; /* on a log axis, ticks fall on powers of two */
    AnyTerm term;    /* what is explained when the pointer is over the axis */
} AnyAxis;

typedef struct {
    AnyRect area; /* where the data goes */
    AnyAxis x, y;
} AnyAxes;

/* Draws the frame within @rect. The y axis grows to end on a tick. */
AnyAxes any_axes_draw(AnyPainter *painter, AnyRect rect, AnyAxis x, AnyAxis y, double font_size);

/* Where a data point goes. On a log axis, 0 lies well below the area. */
AnyXY any_axes_place(const AnyAxes *axes, double x, double y);
