/* The binary search that binary insertion and Ford-Johnson share. */
#pragma once

#include "base/base.h"

/* The item belongs after position @low and before position @high. */
typedef struct {
    int low, high;
    guint probes;
} AnySearch;

/* A search among positions 0 to @count - 1. */
static inline AnySearch any_search_among(guint count)
{
    return (AnySearch){-1, (int)count, 0};
}

static inline guint any_search_probe(const AnySearch *search)
{
    return (guint)(search->low + search->high) / 2;
}

/* FALSE when the place is known: it is search->high. */
static inline gboolean any_search_narrow(AnySearch *search, gboolean item_is_less)
{
    const int probe = (int)any_search_probe(search);
    search->high = item_is_less ? probe : search->high;
    search->low = item_is_less ? search->low : probe;
    search->probes++;
    return search->high - search->low > 1;
}
