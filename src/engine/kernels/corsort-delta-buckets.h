/* Finds the pair that a Corsort on Δ asks next, with no scan of pairs.
 *
 * Comparable items differ in Δ by at least 2, and an order that is not total has two items whose Δ
 * differ by at most 1. So the pair lies in one bucket of equal Δ or, failing that, in two adjacent
 * ones. Within a bucket, it is found from the least known items: those of least I.
 *   key      An item's I, packed with its number.
 *   bucket   The least keys of the items that have one Δ, sorted, in one vector.
 *   cutoff   A bucket's last slot. Every key below it is listed; those from it on may be missing.
 *   bound    The priority of a bucket's first two slots: the tie-break of their I, packed with the
 *            lesser item. No pair of that bucket has a lower one, so the least bound shows where to
 *            look.
 *
 * With four slots rather than eight, the keys 3 5 6 8 9 are held as [3 5 6 | 8]. When 5 and 6
 * leave, that is [3 8 8 | 8]. Too few keys are left below the cutoff to name a pair, yet the bound
 * of 3 and 8 is still not too high. Only if that bound is the least is the bucket filled again, by
 * a scan of all items. */
#pragma once

#include "engine/kernels/kernels.h"
#include "engine/kernels/tie-break.h"

#define ANY_BUCKET_SLOTS 8
#define ANY_GROUP_BUCKETS 64
#define ANY_NO_KEY G_MAXUINT32

typedef guint32 AnyBucket __attribute__((vector_size(4 * ANY_BUCKET_SLOTS)));

struct AnyDeltaBuckets {
    const AnyOrder *order;
    const AnyKernels *kernels;
    AnyTieBreak tie_break;
    guint count; /* of buckets; a multiple of ANY_GROUP_BUCKETS */

    /* For each bucket. That of a given Δ has the index Δ + n. */
    AnyBucket *buckets;
    guint32 *first_keys;
    guint32 *bounds;

    guint32 *group_bounds; /* in a large order: at most the least bound in each group of buckets */

    /* For each item. */
    guint16 *item_buckets; /* the index of its bucket; padded with zeros to whole blocks */
    guint32 *keys;

    /* Work space. */
    AnyItem *members;
    guint32 *adjacent_bounds;
};

static inline guint any_round_up_to_groups(guint count)
{
    return (count + ANY_GROUP_BUCKETS - 1) / ANY_GROUP_BUCKETS * ANY_GROUP_BUCKETS;
}

/* How many groups hold @count buckets. The result is padded like the number of buckets. */
static inline guint any_bucket_group_count(guint count)
{
    return any_round_up_to_groups(count / ANY_GROUP_BUCKETS);
}

/* For an empty order. It belongs to @arena. */
AnyDeltaBuckets *any_delta_buckets_new(AnyArena *arena, const AnyOrder *order,
                                       AnyTieBreak tie_break);

/* Call this after each fact that was new to the order. */
static inline void any_delta_buckets_update(AnyDeltaBuckets *buckets)
{
    buckets->kernels->update_buckets(buckets);
}

/* FALSE when the order is total. */
static inline gboolean any_delta_buckets_closest(AnyDeltaBuckets *buckets, AnyPair *pair)
{
    return buckets->kernels->closest_pair(buckets, pair);
}
