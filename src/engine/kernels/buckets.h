/* Finds the pair that a Corsort on Δ asks next, with no scan of pairs.
 *
 * Comparable items differ in Δ by at least 2, and an order that is not total has two items whose Δ
 * differ by at most 1. So the pair lies in one bucket of equal Δ or, failing that, in two adjacent
 * ones. Within a bucket, it is found from the least known items. */
#pragma once

#include "engine/kernels/kernels.h"
#include "engine/kernels/tie-break.h"

#define ANY_BUCKET_SLOTS 8
#define ANY_NO_KEY G_MAXUINT32

/* The least keys of a bucket, sorted; a key is I << 16 | item. The last slot is a horizon: every
 * key below it is listed, and nothing is known of those from it on. A bucket whose horizon has come
 * too near is filled again, but only when it might hold the best pair. */
typedef guint32 AnyBucket __attribute__((vector_size(4 * ANY_BUCKET_SLOTS)));

struct AnyBuckets {
    const AnyOrder *order;
    const AnyKernels *kernels;
    AnyTieBreak tie_break;
    guint count;        /* of buckets: a multiple of 64 */
    AnyBucket *buckets; /* at Δ + n */
    guint32 *firsts;    /* each one's least key */
    guint32 *bounds;    /* for each: at most its best pair's information << 16 | first item */
    guint32 *groups;    /* in a large order, for each 64 buckets: at most their least bound */
    guint16 *homes;     /* for each item: its bucket; 0 beyond the last item */
    guint32 *keys;      /* for each item */
    AnyItem *members;   /* work space */
    guint32 *across;
};

/* How many groups there are for @count buckets, padded as they are. */
static inline guint any_buckets_groups(guint count)
{
    return (count / 64 + 63) / 64 * 64;
}

/* For an empty order. It belongs to @arena. */
AnyBuckets *any_buckets_new(AnyArena *arena, const AnyOrder *order, AnyTieBreak tie_break);

/* Call after each piece of news to the order. */
static inline void any_buckets_update(AnyBuckets *buckets)
{
    buckets->kernels->rebucket(buckets);
}

/* FALSE when the order is total. */
static inline gboolean any_buckets_closest(AnyBuckets *buckets, AnyPair *pair)
{
    return buckets->kernels->closest(buckets, pair);
}
