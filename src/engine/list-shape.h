/* Generated lists. They depend only on their arguments, on every platform and in every release. */
#pragma once

#include "base/base.h"

typedef enum {
    ANY_SHAPE_RANDOM, /* a uniform permutation of 1..n */
    ANY_SHAPE_SORTED,
    ANY_SHAPE_REVERSED,
    ANY_SHAPE_NEARLY_SORTED, /* sorted, then n/10 + 1 swaps at most 3 places apart */
    ANY_SHAPE_FEW_DISTINCT,  /* uniform draws from 1..5 */
} AnyShape;

/* Indexed by AnyShape; NULL-terminated. */
extern const char *const any_shape_ids[];

gboolean any_shape_find(const char *id, AnyShape *shape, GError **error);

/* Translated; static. */
const char *any_shape_name(AnyShape shape);

/* Fills the @n @values of list number @index, and each item's @rank. */
void any_shape_fill(AnyShape shape, guint n, guint64 seed, guint index, guint16 *values,
                    guint16 *rank);
