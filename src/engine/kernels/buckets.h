/* Finds the pair that a Corsort on Δ asks next, with no scan of pairs.
 *
 * Comparable items differ in Δ by at least 2, and an order that is not total has two items whose Δ
 * differ by at most 1. So the pair lies in one bucket of equal Δ or, failing that, in two adjacent
 * ones. Each bucket keeps a cheap lower bound on its best pair, and is searched only when that
 * bound is the least of all. */
#pragma once

#include "engine/kernels/kernels.h"
#include "engine/kernels/tie-break.h"

/* A bound is information << 16 | first item << 1 | whether it is exact. */
#define ANY_NO_PAIR G_MAXUINT32

typedef struct {
    guint16 count;
    guint16 least;  /* a lower bound on I among its items */
    AnyItem second; /* of the best pair, when the bound is exact */
    AnyItem mix;    /* the exclusive or of its items: the item, when there is only one */
} AnyBucket;

struct AnyBuckets {
    const AnyOrder *order;
    AnyTieBreak tie_break;
    guint count;        /* of buckets: a multiple of 64 */
    AnyBucket *buckets; /* at Δ + n */
    guint32 *bounds;
    guint16 *homes;   /* for each item: its bucket; 0 beyond the last item */
    AnyItem *members; /* work space */
};

/* For an empty order. It belongs to @arena. */
AnyBuckets *any_buckets_new(AnyArena *arena, const AnyOrder *order, AnyTieBreak tie_break);

/* Call after each piece of news to the order. */
static inline void any_buckets_update(AnyBuckets *buckets)
{
    buckets->order->kernels->rebucket(buckets);
}

/* FALSE when the order is total. */
static inline gboolean any_buckets_closest(AnyBuckets *buckets, AnyPair *pair)
{
    return buckets->order->kernels->closest(buckets, pair);
}
