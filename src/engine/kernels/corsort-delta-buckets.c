#include "engine/kernels/corsort-delta-buckets.h"

#include <string.h>

/* Memory in which every slot holds ANY_NO_KEY. */
static gpointer alloc_empty_slots(AnyArena *arena, gsize size)
{
    return memset(any_arena_alloc(arena, size), 0xff, size);
}

AnyDeltaBuckets *any_delta_buckets_new(AnyArena *arena, const AnyOrder *order,
                                       AnyTieBreak tie_break)
{
    const guint n = order->n, count = any_round_up_to_groups(2 * n + 1);
    AnyDeltaBuckets *self = any_arena_array(arena, AnyDeltaBuckets, 1);
    *self = (AnyDeltaBuckets){
        .order = order,
        .kernels = any_kernels_get(),
        .tie_break = tie_break,
        .count = count,
        .buckets = alloc_empty_slots(arena, count * sizeof(AnyBucket)),
        .first_keys = alloc_empty_slots(arena, (count + 1) * sizeof(guint32)),
        .bounds = alloc_empty_slots(arena, count * sizeof(guint32)),
        .group_bounds = alloc_empty_slots(arena, any_bucket_group_count(count) * sizeof(guint32)),
        .item_buckets = any_arena_array(arena, guint16, (gsize)order->words * ANY_WORD_BITS),
        .keys = any_arena_array(arena, guint32, n),
        .members = any_arena_array(arena, AnyItem, n + ANY_KERNEL_SLACK),
        .adjacent_bounds = any_arena_array(arena, guint32, count),
    };
    /* Every item starts with Δ = 0 and I = 2. A cutoff of 0 makes the first search fill that
     * bucket. */
    memset(&self->buckets[n], 0, sizeof(AnyBucket));
    self->bounds[n] = self->group_bounds[n / ANY_GROUP_BUCKETS] = 0;
    for (guint x = 0; x < n; x++) {
        self->item_buckets[x] = n;
        self->keys[x] = any_pack(2, x);
    }
    return self;
}
