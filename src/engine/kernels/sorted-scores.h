/* The items of an order, kept sorted by Δ or ρ, and the footrule of that estimate. Equal scores
 * keep input order.
 *
 *   tag   an item's number, then its true rank. The rank decides nothing: it rides along, so
 *         that the footrule can follow each move.
 *   key   an item's score, then its tag
 *
 * The footrule is found in the cheapest of three ways. After one answer, the few keys that changed
 * slide to their new places (sorted-scores-template.h), or do so in a tally
 * (footrule-tracker-template.h). After several, a network sorts from nothing and keeps no keys
 * (sorting-network-template.h).
 *
 * Invariant: `footrule`, and whichever of the keys and the tally is marked fresh, are right for the
 * order as it was at `version`. */
#pragma once

#include "engine/kernels/kernels.h"

#define ANY_TRACKER_MARGIN 16

/* See footrule-tracker-template.h. */
typedef struct {
    guint32 keys[ANY_NETWORK_ITEMS + 2 * ANY_TRACKER_MARGIN];    /* sorted, between sentinels */
    guint32 offsets[ANY_NETWORK_ITEMS + 2 * ANY_TRACKER_MARGIN]; /* the true rank at each position,
                                                                    less that position */
    guint32 item_keys[ANY_NETWORK_ITEMS];
    guint8 hints[ANY_NETWORK_ITEMS]; /* for each item: the vector where it last landed */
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

    guint64 *unsorted; /* work space */
    guint16 *counts;
    guint bin_bits; /* Δ + n is below 2^bin_bits */
};

/* @rank is nullable, and without it the footrule means nothing. It belongs to @arena. */
AnySortedScores *any_sorted_scores_new(AnyArena *arena, const AnyOrder *order, AnyScore score,
                                       const guint16 *rank);

/* Has a fresh board follow its footrule in a tally, where the kernels can. That is faster, unless
 * the caller wants the keys too. */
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
