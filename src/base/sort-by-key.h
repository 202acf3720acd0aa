/* Items in the order of their keys. */
#pragma once

#include "base/base.h"

/* Fills @sorted with the numbers from 0 to @count - 1 by rising @keys, and equal ones as they come.
 */
void any_sort_into(const double *keys, guint count, AnyItem *sorted);

/* The same in a new array, which the caller frees. */
AnyItem *any_sort_by(const double *keys, guint count);
