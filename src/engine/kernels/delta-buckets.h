/* Finds the pair that a Corsort on Δ asks next, with no scan of pairs.
 *
 * Comparable items differ in Δ by at least 2, and an order that is not total has two items whose Δ
 * differ by at most 1. So the pair lies in one bucket of equal Δ or, failing that, in two adjacent
 * ones. Within a bucket, it is found from the least known items: those of least I.
 *
 *   key       an item's I, then its number
 *   bucket    the least keys of one Δ, sorted, in one vector
 *   horizon   a bucket's last slot. Every key below it is listed, and from it on none need be.
 *   bound     the priority of a bucket's first two slots: the tie-break of their I, then the lesser
 *             item. No pair of that bucket has a lower one, so the least bound shows where to look.
 *
 * With four slots rather than eight, the keys 3 5 6 8 9 are held as [3 5 6 | 8]. When 5 and 6
 * leave, that is [3 8 8 | 8]: the horizon has come too near to name a pair, yet the bound of 3 and
 * 8 is still not too high. Only if that bound is the least is the bucket filled again, by a scan.
 */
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
    guint count;         /* of buckets: whole groups */
    AnyBucket *buckets;  /* at Δ + n */
    guint32 *first_keys; /* each one's least key */
    guint32 *bounds;     /* each one's bound */
    guint32
        *group_bounds; /* in a large order, for each group of buckets: at most their least bound */
    guint16 *item_buckets; /* for each item: its bucket; 0 beyond the last item */
    guint32 *keys;         /* for each item */
    AnyItem *members;      /* work space */
    guint32 *adjacent_bounds;
};

static inline guint any_round_up_to_groups(guint count)
{
    return (count + ANY_GROUP_BUCKETS - 1) / ANY_GROUP_BUCKETS * ANY_GROUP_BUCKETS;
}

/* How many groups there are for @count buckets, padded as they are. */
static inline guint any_bucket_group_count(guint count)
{
    return any_round_up_to_groups(count / ANY_GROUP_BUCKETS);
}

/* For an empty order. It belongs to @arena. */
AnyDeltaBuckets *any_delta_buckets_new(AnyArena *arena, const AnyOrder *order,
                                       AnyTieBreak tie_break);

/* Call after each piece of news to the order. */
static inline void any_delta_buckets_update(AnyDeltaBuckets *buckets)
{
    buckets->kernels->update_buckets(buckets);
}

/* FALSE when the order is total. */
static inline gboolean any_delta_buckets_closest(AnyDeltaBuckets *buckets, AnyPair *pair)
{
    return buckets->kernels->closest_pair(buckets, pair);
}
