/* The items of an order, kept sorted by Δ or ρ, and the footrule of that estimate. Equal scores
 * keep input order.
 *   tag   An item's number, packed with its true rank. The rank never decides the order. It is only
 *         carried along, so that the footrule can be updated with each move.
 *   key   An item's score, followed by its tag.
 *
 * The footrule is found in the cheapest of three ways:
 *
 * - After one answer, the few keys that changed slide to their places (sorted-scores-template.h).
 * - If only the footrule is wanted, a tracker does so with vectors (footrule-tracker-template.h).
 * - After several answers, a sorting network starts from scratch (sorting-network-template.h).
 *
 * `footrule` is always right for the order as it was at `version`. So are the keys and the tracker,
 * while they are marked as current. */
#pragma once

#include "engine/kernels/kernels.h"

/* The tracker's arrays have a vector of sentinels at each end. */
#define ANY_TRACKER_MARGIN 16
#define ANY_TRACKER_SLOTS (ANY_NETWORK_ITEMS + 2 * ANY_TRACKER_MARGIN)

/* See footrule-tracker-template.h. */
typedef struct {
    guint32 keys[ANY_TRACKER_SLOTS];    /* sorted */
    guint32 offsets[ANY_TRACKER_SLOTS]; /* the true rank at each position, minus that position */
    guint32 item_keys[ANY_NETWORK_ITEMS];
    guint8 hints[ANY_NETWORK_ITEMS]; /* for each item: the vector to which it last moved */
} AnyFootruleTracker;

struct AnySortedScores {
    const AnyOrder *order;
    const AnyKernels *kernels;
    AnyScore score;
    guint version;
    gboolean keys_are_current, tracker_is_current;
    guint64 *keys;      /* sorted, with sentinels on both sides */
    guint32 *tags;      /* for each item */
    guint16 *positions; /* for each item: where its key is */
    gboolean has_positions;
    gint32 footrule;
    AnyFootruleTracker *tracker; /* nullable */

    /* Work space for sorting. */
    guint64 *unsorted;
    guint16 *bin_counts;
    guint bin_bits; /* Δ + n is below 2^bin_bits */
};

/* @rank is nullable, and without it the footrule means nothing. It belongs to @arena. */
AnySortedScores *any_sorted_scores_new(AnyArena *arena, const AnyOrder *order, AnyScore score,
                                       const guint16 *rank);

/* Makes new @scores follow their footrule with a tracker, if the kernels have one. That is faster,
 * unless the caller wants the keys too. */
void any_sorted_scores_add_tracker(AnySortedScores *scores, AnyArena *arena);

/* Brings the keys and the footrule up to date with the order. */
void any_sorted_scores_update(AnySortedScores *scores);

/* The present footrule. This may leave the keys as they were. */
guint32 any_sorted_scores_footrule(AnySortedScores *scores);

static inline guint64 any_score_key(guint32 score, guint32 tag)
{
    return (guint64)score << 32 | tag;
}

#define any_score_key_rank(key) any_packed_low(key)

static inline AnyItem any_score_key_item(guint64 key)
{
    return any_packed_high((guint32)key);
}

static inline guint32 any_score_key_score(guint64 key)
{
    return (guint32)(key >> 32);
}
