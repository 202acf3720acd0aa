/* Thousands of dots, hairlines and bars. On an image they go straight into the pixels, which is
 * many times faster than Cairo's paths; on any other surface they stay vectors. */
#pragma once

#include "draw/paint/painter.h"
#include "draw/paint/rect.h"

typedef struct {
    AnyPainter *painter;
    guint32 *pixels; /* NULL for vectors */
    gssize stride;   /* in pixels */
    cairo_matrix_t matrix;
    int left, top, right, bottom; /* the clip, in pixels */
} AnyFastShapes;

/* The ground must be opaque. Use no other drawing between these two calls. */
AnyFastShapes any_fast_shapes_begin(AnyPainter *painter);
void any_fast_shapes_end(const AnyFastShapes *ink);

void any_fast_shapes_line(const AnyFastShapes *ink, AnyXY from, AnyXY to, double width,
                          AnyColour colour);
void any_fast_shapes_dot(const AnyFastShapes *ink, AnyXY centre, double radius, AnyColour colour);
void any_fast_shapes_bar(const AnyFastShapes *ink, AnyRect rect, AnyColour colour);
