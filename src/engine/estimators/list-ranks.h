/* The true rank at each position of a sorter's list. The estimators that read that list share it.
 */
#pragma once

#include "engine/algorithm-api/sorter-state.h"
#include "engine/kernels/kernels.h"

typedef struct AnyListRanks {
    AnySorter *sorter;
    const AnyKernels *kernels;
    const guint16 *rank; /* of each item */
    guint16 *ranks;      /* at each position */
    guint32 footrule;    /* of the list */
} AnyListRanks;

/* It belongs to the sorter's arena. NULL if @rank is. */
AnyListRanks *any_list_ranks_of(AnySorter *sorter, const guint16 *rank);

/* Looks again where the list has moved. */
void any_list_ranks_update(AnyListRanks *list_ranks);
