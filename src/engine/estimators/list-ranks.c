#include "engine/estimators/list-ranks.h"

AnyListRanks *any_list_ranks_of(AnySorter *sorter, const guint16 *rank)
{
    if (sorter->list_ranks || !rank)
        return sorter->list_ranks;
    AnyListRanks *self = any_arena_array(sorter->arena, AnyListRanks, 1);
    *self = (AnyListRanks){
        .sorter = sorter,
        .kernels = any_kernels_get(),
        .rank = rank,
        .ranks = any_arena_array(sorter->arena, guint16, sorter->n + ANY_KERNEL_SLACK),
    };
    for (guint p = 0; p < sorter->n; p++)
        self->ranks[p] = p;
    sorter->list_ranks = self;
    return self;
}

void any_list_ranks_update(AnyListRanks *list_ranks)
{
    AnySorter *sorter = list_ranks->sorter;
    const gsize from = sorter->moved_from, to = sorter->moved_to;
    if (from >= to)
        return;
    const AnyItem *list = sorter->list;
    const guint16 *rank = list_ranks->rank;
    guint16 *restrict ranks = list_ranks->ranks;
    const guint32 before = list_ranks->kernels->sum_distances(ranks + from, to - from, from);
#pragma GCC unroll 4
    for (gsize p = from; p < to; p++)
        ranks[p] = rank[list[p]];
    const guint32 after = list_ranks->kernels->sum_distances(ranks + from, to - from, from);
    list_ranks->footrule += after - before;
    sorter->moved_from = sorter->n;
    sorter->moved_to = 0;
}
