/* What is known of each pair of items at one step, with the items in the order of the estimate. */
#pragma once

#include "engine/step.h"

typedef enum {
    ANY_PAIR_OPEN,    /* its order is not known */
    ANY_PAIR_WRONG,   /* open, and the estimate has it the wrong way round */
    ANY_PAIR_KNOWN,   /* known before the latest answer */
    ANY_PAIR_SETTLED, /* known since the latest answer */
    ANY_N_PAIR_STATES
} AnyPairState;

typedef struct {
    guint n;
    guint8 *states; /* owned; read them with any_pair_map_at() */
    guint counts[ANY_N_PAIR_STATES];
} AnyPairMap;

/* @estimate lists the items, smallest first. Without each item's true @rank (nullable), no pair is
 * wrong. */
void any_pair_map_init(AnyPairMap *map, const AnyStep *step, const AnyItem *estimate,
                       const guint16 *rank);
void any_pair_map_clear(AnyPairMap *map);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyPairMap, any_pair_map_clear)

/* The pair of the items at the places @p < @q of the estimate. */
static inline AnyPairState any_pair_map_at(const AnyPairMap *map, guint p, guint q)
{
    return map->states[(gsize)q * map->n + p];
}
