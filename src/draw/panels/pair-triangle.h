/* The triangle of pairs, with a row and a column for each place of the estimate. The estimate runs
 * up its diagonal, and the pair of two items lies above the lesser and left of the greater. */
#pragma once

#include "draw/panels/lane-frame.h"

/* @with_key puts the key and the counts in the corner that the triangle leaves free. */
void any_paint_pair_triangle(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *frame,
                             gboolean with_key);

/* The key in one line, against the right end of @row. */
void any_paint_pair_key(AnyPainter *painter, AnyRect row);
