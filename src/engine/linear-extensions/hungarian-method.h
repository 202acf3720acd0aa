/* The assignment problem, by the Hungarian method with shortest augmenting paths: O(n³). */
#pragma once

#include "base/base.h"

/* Fills @rows with the row given to each column, at the least total cost. The cost of giving a row
 * to a column is @costs[row * n + column]. */
void any_hungarian_method(const double *costs, guint n, AnyItem *rows);
