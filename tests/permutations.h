/* Goes through all permutations of a few items, for tests by brute force. */
#pragma once

#include "base/base.h"

static inline guint count_permutations(guint n)
{
    return n > 1 ? n * count_permutations(n - 1) : 1;
}

/* Fills @items, which must be initialised, with the permutation of 0 to @n - 1 that has @number. */
static inline void nth_permutation(guint number, guint n, AnyItem *items)
{
    for (guint p = 0; p < n; p++) {
        const guint other = number % (p + 1);
        items[p] = items[other];
        items[other] = p;
        number /= p + 1;
    }
}
