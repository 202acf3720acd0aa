/* What the two strips of items share: the estimate and the algorithm's list. */
#pragma once

#include "draw/hasse/hasse.h"
#include "draw/paint/rect.h"

/* From a list of items, it gives the place of each item, and the other way round. The caller frees
 * the array. */
guint16 *any_invert_permutation(const AnyItem *list, guint n);

/* Marks what item @x is to the item pointed at, with a small triangle or dot at @at. */
void any_mark_relation(AnyPainter *painter, const AnyHasse *hasse, AnyItem x, AnyXY at,
                       double size);
