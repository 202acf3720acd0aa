/* Items in the order of their keys. */
#pragma once

#include "base/base.h"

/* -1, 0 or 1, as @x is less than, equal to or greater than @y. */
static inline int any_compare_doubles(double x, double y)
{
    if (x < y)
        return -1;
    return x > y ? 1 : 0;
}

/* Fills @sorted with the numbers from 0 to @count - 1 in the order of their @keys. The sort
 * is stable. */
void any_sort_into(const double *keys, guint count, AnyItem *sorted);

/* The same in a new array, which the caller frees. */
AnyItem *any_sort_by(const double *keys, guint count);
