#include "engine/kernels/buckets.h"

#include <string.h>

static gpointer without_keys(AnyArena *arena, gsize size)
{
    return memset(any_arena_alloc(arena, size), 0xff, size);
}

AnyBuckets *any_buckets_new(AnyArena *arena, const AnyOrder *order, AnyTieBreak tie_break)
{
    const guint n = order->n, count = any_whole_groups(2 * n + 1);
    AnyBuckets *self = any_arena_array(arena, AnyBuckets, 1);
    *self = (AnyBuckets){
        .order = order,
        .kernels = any_kernels_get(),
        .tie_break = tie_break,
        .count = count,
        .buckets = without_keys(arena, count * sizeof(AnyBucket)),
        .firsts = without_keys(arena, (count + 1) * sizeof(guint32)),
        .bounds = without_keys(arena, count * sizeof(guint32)),
        .groups = without_keys(arena, any_buckets_groups(count) * sizeof(guint32)),
        .homes = any_arena_array(arena, guint16, (gsize)order->words * ANY_WORD_BITS),
        .keys = any_arena_array(arena, guint32, n),
        .members = any_arena_array(arena, AnyItem, n + ANY_KERNEL_SLACK),
        .across = any_arena_array(arena, guint32, count),
    };
    /* Everyone starts in the middle bucket, whose horizon is 0. */
    memset(&self->buckets[n], 0, sizeof(AnyBucket));
    self->bounds[n] = self->groups[n / ANY_GROUP_BUCKETS] = 0;
    for (guint x = 0; x < n; x++) {
        self->homes[x] = n;
        self->keys[x] = any_halves(2, x);
    }
    return self;
}
