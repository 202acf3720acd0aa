#include "engine/kernels/buckets.h"

AnyBuckets *any_buckets_new(AnyArena *arena, const AnyOrder *order, AnyTieBreak tie_break)
{
    const guint n = order->n, count = (2 * n + 64) / 64 * 64;
    AnyBuckets *self = any_arena_array(arena, AnyBuckets, 1);
    *self = (AnyBuckets){
        .order = order,
        .tie_break = tie_break,
        .count = count,
        .buckets = any_arena_array(arena, AnyBucket, count),
        .bounds = any_arena_array(arena, guint32, count),
        .homes = any_arena_array(arena, guint16, (gsize)order->words * 64),
        .members = any_arena_array(arena, AnyItem, n + ANY_KERNEL_SLACK),
    };
    for (guint b = 0; b < count; b++)
        self->bounds[b] = ANY_NO_PAIR;
    self->buckets[n].count = n;
    self->bounds[n] = n > 1 ? 0 : ANY_NO_PAIR;
    for (guint x = 0; x < n; x++) {
        self->homes[x] = n;
        self->buckets[n].mix ^= x;
    }
    return self;
}
