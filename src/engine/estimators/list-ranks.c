#include "engine/estimators/list-ranks.h"

AnyMirror *any_mirror_of(AnySorter *sorter, const guint16 *rank)
{
    if (sorter->mirror || !rank)
        return sorter->mirror;
    AnyMirror *self = sorter->mirror = any_arena_array(sorter->arena, AnyMirror, 1);
    *self = (AnyMirror){sorter, any_kernels_get(), rank,
                        any_arena_array(sorter->arena, guint16, sorter->n + ANY_KERNEL_SLACK), 0};
    for (guint p = 0; p < sorter->n; p++)
        self->ranks[p] = p;
    return self;
}

void any_mirror_update(AnyMirror *mirror)
{
    AnySorter *sorter = mirror->sorter;
    const gsize from = sorter->moved_from, to = sorter->moved_to;
    if (from >= to)
        return;
    const AnyItem *list = sorter->list;
    const guint16 *rank = mirror->rank;
    guint16 *restrict ranks = mirror->ranks;
    const guint32 before = mirror->kernels->distances(ranks + from, to - from, from);
#pragma GCC unroll 4
    for (gsize p = from; p < to; p++)
        ranks[p] = rank[list[p]];
    mirror->footrule += mirror->kernels->distances(ranks + from, to - from, from) - before;
    sorter->moved_from = sorter->n;
    sorter->moved_to = 0;
}
