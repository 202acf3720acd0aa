/* Draws thousands of dots, thin lines and bars. On an image they go straight into the pixels, which
 * is many times faster than Cairo's paths; on any other surface they stay vectors. */
#pragma once

#include "draw/paint/painter.h"
#include "draw/paint/rect.h"

typedef struct {
    AnyPainter *painter;
    guint32 *pixels; /* borrowed from the image; NULL for vectors */
    gssize stride;   /* in pixels */
    cairo_matrix_t matrix;
    int left, top, right, bottom; /* the clip, in pixels */
} AnyFastShapes;

/* The background must be opaque. Between these two calls, draw only with the functions below. */
AnyFastShapes any_fast_shapes_begin(AnyPainter *painter);
void any_fast_shapes_end(const AnyFastShapes *shapes);

void any_fast_shapes_line(const AnyFastShapes *shapes, AnyXY from, AnyXY to, double width,
                          AnyColour colour);
void any_fast_shapes_dot(const AnyFastShapes *shapes, AnyXY centre, double radius,
                         AnyColour colour);
void any_fast_shapes_bar(const AnyFastShapes *shapes, AnyRect rect, AnyColour colour);
