#include "engine/kernels/corsort-rho-neighbours.h"

#define NO_PAIR G_MAXUINT64 /* as a priority */

/* A gap between two rounded scores is within 1 of the exact gap. */
#define ROUNDING_MARGIN 2

struct AnyRhoNeighbours {
    AnySortedScores *scores;
    AnyTieBreak tie_break;
};

AnyRhoNeighbours *any_rho_neighbours_new(AnyArena *arena, const AnyOrder *order,
                                         AnyTieBreak tie_break)
{
    AnyRhoNeighbours *self = any_arena_array(arena, AnyRhoNeighbours, 1);
    self->scores = any_sorted_scores_new(arena, order, ANY_SCORE_RHO, NULL);
    self->tie_break = tie_break;
    return self;
}

/* Orders pairs that are equally close: by information, then by input order. */
static guint64 priority_of(const AnyRhoNeighbours *self, AnyItem x, AnyItem y)
{
    const AnyOrder *order = self->scores->order;
    const guint32 information = any_tie_break(self->tie_break, any_order_information(order, x),
                                              any_order_information(order, y));
    return (guint64)information << 32 | any_pack(MIN(x, y), MAX(x, y));
}

static guint information_of(const AnyOrder *order, guint64 key)
{
    return any_order_information(order, any_score_key_item(key));
}

/* Items of equal ρ are never comparable. A run of them is in input order, and its best pair
 * is found from its two least known items. */
static guint64 best_of_run(const AnyRhoNeighbours *self, const guint64 *keys, guint count)
{
    const AnyOrder *order = self->scores->order;
    guint least = G_MAXUINT, second = G_MAXUINT;
    for (guint p = 0; p < count; p++) {
        const guint key = any_pack(information_of(order, keys[p]), p);
        second = MIN(second, MAX(least, key));
        least = MIN(least, key);
    }
    guint p = any_packed_low(least), q = any_packed_low(second);
    if (self->tie_break == ANY_TIE_BREAK_MAX) {
        /* Any two with I up to the second least are as good, so take the first two. */
        const guint limit = any_packed_high(second);
        p = 0;
        while (information_of(order, keys[p]) > limit)
            p++;
        q = p + 1;
        while (information_of(order, keys[q]) > limit)
            q++;
    }
    return priority_of(self, any_score_key_item(keys[p]), any_score_key_item(keys[q]));
}

/* The least priority of a pair with equal ρ, or NO_PAIR. */
static guint64 best_tie(const AnyRhoNeighbours *self)
{
    const guint64 *keys = self->scores->keys;
    guint64 best = NO_PAIR;
    for (guint p = 0; p + 1 < self->scores->order->n; p++) {
        const guint first = p;
        while (any_score_key_score(keys[p + 1]) == any_score_key_score(keys[first]))
            p++;
        if (p > first) {
            const guint64 priority = best_of_run(self, keys + first, p + 1 - first);
            best = MIN(best, priority);
        }
    }
    return best;
}

/* The priority of the incomparable neighbours that are closest in ρ, or NO_PAIR. */
static guint64 best_gap(const AnyRhoNeighbours *self)
{
    const AnyOrder *order = self->scores->order;
    const guint64 *keys = self->scores->keys;
    guint64 best = NO_PAIR;
    guint64 numerator = 1, denominator = 1; /* of the least gap so far */
    guint32 widest_gap = G_MAXUINT32;       /* a rounded gap above this cannot win */
    for (guint p = 0; p + 1 < order->n; p++) {
        const guint32 rounded = any_score_key_score(keys[p + 1]) - any_score_key_score(keys[p]);
        const AnyItem x = any_score_key_item(keys[p]), y = any_score_key_item(keys[p + 1]);
        if (rounded > widest_gap || any_order_leq(order, x, y))
            continue;
        const guint64 ix = any_order_information(order, x), iy = any_order_information(order, y);
        const guint64 gap = order->d[y] * ix - order->d[x] * iy;
        const guint64 priority = priority_of(self, x, y);
        const guint64 this_gap = gap * denominator, least_gap = numerator * ix * iy;
        if (this_gap < least_gap || (this_gap == least_gap && priority < best)) {
            best = priority;
            numerator = gap;
            denominator = ix * iy;
            widest_gap = rounded + ROUNDING_MARGIN;
        }
    }
    return best;
}

gboolean any_rho_neighbours_closest(AnyRhoNeighbours *neighbours, AnyPair *pair)
{
    any_sorted_scores_update(neighbours->scores);
    guint64 best = best_tie(neighbours);
    if (best == NO_PAIR)
        best = best_gap(neighbours);
    *pair = (AnyPair){any_packed_high(best), any_packed_low(best)};
    return best != NO_PAIR;
}
