/* The items of an order, kept sorted by Δ or ρ. Equal scores keep input order. */
#pragma once

#include "engine/kernels/kernels.h"

#define ANY_TALLY_MARGIN 16

/* All that the footrule of a small order needs, in a form that vectors can repair. An item's exact
 * position is not kept, so those that it passes need no update of their own. */
typedef struct {
    guint32 keys[ANY_NETWORK_ITEMS + 2 * ANY_TALLY_MARGIN];  /* sorted, between sentinels */
    guint32 ranks[ANY_NETWORK_ITEMS + 2 * ANY_TALLY_MARGIN]; /* the true rank at each position */
    guint32 item_keys[ANY_NETWORK_ITEMS];
    guint8 hints[ANY_NETWORK_ITEMS]; /* for each item: the vector where it last landed */
    guint32 footrule;
    guint version; /* of the order, when last brought up to date */
} AnyTally;

/* A key is score << 32 | item << 16 | true rank. The score is a 31-bit fixed-point number, which is
 * exact enough: unequal values of ρ differ by at least 1 / (n + 1)², and equal fractions divide to
 * the same double. The rank never decides an order; it rides along to keep the footrule. */
struct AnyScoreboard {
    const AnyOrder *order;
    const AnyKernels *kernels;
    AnyScore score;
    guint version;      /* of the order, when last brought up to date */
    guint64 *keys;      /* sorted, with sentinels on both sides */
    guint32 *tags;      /* for each item: the low half of its key */
    guint16 *positions; /* for each item: where its key is */
    gboolean has_positions;
    gint32 footrule;
    AnyTally *tally; /* nullable */
    guint measured;  /* the order's version at the last footrule */

    guint64 *unsorted; /* work space */
    guint16 *counts;
    guint bin_bits;
};

/* @rank is nullable, and without it the footrule means nothing. It belongs to @arena. */
AnyScoreboard *any_scoreboard_new(AnyArena *arena, const AnyOrder *order, AnyScore score,
                                  const guint16 *rank);

/* Has a fresh board follow its footrule in a tally, where the kernels can. That is faster if an
 * answer moves a few items a long way, and slower if it nudges many. */
void any_scoreboard_keep_tally(AnyScoreboard *board, AnyArena *arena);

/* Brings the keys and the footrule up to date with the order. */
void any_scoreboard_update(AnyScoreboard *board);

/* The present footrule. This may leave the keys as they were. */
guint32 any_scoreboard_footrule(AnyScoreboard *board);

static inline AnyItem any_key_item(guint64 key)
{
    return (AnyItem)(key >> 16);
}

static inline guint32 any_key_score(guint64 key)
{
    return (guint32)(key >> 32);
}
