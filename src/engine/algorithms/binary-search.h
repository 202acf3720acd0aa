/* The binary search that binary insertion and Ford-Johnson share. */
#pragma once

#include "base/base.h"

/* The item belongs after position @low and before position @high. */
typedef struct {
    int low, high;
    guint probes; /* comparisons so far */
} AnySearch;

/* A search among positions 0 to @count - 1. */
static inline AnySearch any_search_among(guint count)
{
    return (AnySearch){.low = -1, .high = (int)count};
}

/* The position to compare the item with next. */
static inline guint any_search_probe(const AnySearch *search)
{
    return (guint)(search->low + search->high) / 2;
}

/* Takes the answer. FALSE when the place is known: it is search->high. Both bounds are assigned
 * either way, so that the answer needs no branch. */
static inline gboolean any_search_narrow(AnySearch *search, gboolean item_is_less)
{
    const int probe = (int)any_search_probe(search);
    search->high = item_is_less ? probe : search->high;
    search->low = item_is_less ? search->low : probe;
    search->probes++;
    return search->high - search->low > 1;
}
