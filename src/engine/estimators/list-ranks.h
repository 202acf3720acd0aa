/* The true rank at each position of a sorter's list. All estimators that read that list share
 * these ranks. */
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

/* The sorter's list ranks, which the first call makes in its arena. None are made if @rank is
 * NULL. */
AnyListRanks *any_list_ranks_of(AnySorter *sorter, const guint16 *rank);

/* Brings the ranks and the footrule up to date, where the list has changed. */
void any_list_ranks_update(AnyListRanks *list_ranks);
