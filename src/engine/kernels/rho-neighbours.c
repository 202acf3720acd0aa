#include "engine/kernels/rho-neighbours.h"

struct AnyRhoNeighbours {
    AnySortedScores *scores;
    AnyTieBreak tie_break;
};

AnyRhoNeighbours *any_rho_neighbours_new(AnyArena *arena, const AnyOrder *order,
                                         AnyTieBreak tie_break)
{
    AnyRhoNeighbours *self = any_arena_array(arena, AnyRhoNeighbours, 1);
    *self = (AnyRhoNeighbours){any_sorted_scores_new(arena, order, ANY_SCORE_RHO, NULL), tie_break};
    return self;
}

/* Orders pairs that are equally close: by information, then by input order. */
static guint64 priority_of(const AnyRhoNeighbours *self, AnyItem x, AnyItem y)
{
    const AnyOrder *order = self->scores->order;
    const guint32 information = any_tie_break(self->tie_break, any_order_information(order, x),
                                              any_order_information(order, y));
    return any_score_key(information, any_pack(MIN(x, y), MAX(x, y)));
}

/* Items of equal ρ are never comparable. A run of them is in input order, and its best pair
 * is found from its two least known items. */
static guint64 best_of_run(const AnyRhoNeighbours *self, const guint64 *keys, guint count)
{
    const AnyOrder *order = self->scores->order;
    guint least = G_MAXUINT, second = G_MAXUINT;
    for (guint p = 0; p < count; p++) {
        const guint key = any_pack(any_order_information(order, any_score_key_item(keys[p])), p);
        second = MIN(second, MAX(least, key));
        least = MIN(least, key);
    }
    guint p = any_packed_low(least), q = any_packed_low(second);
    if (self->tie_break == ANY_TIE_BREAK_MAX) {
        /* Any two with I up to the second least are as good, so take the first two. */
        for (p = 0;
             any_order_information(order, any_score_key_item(keys[p])) > any_packed_high(second);)
            p++;
        for (q = p + 1;
             any_order_information(order, any_score_key_item(keys[q])) > any_packed_high(second);)
            q++;
    }
    return priority_of(self, any_score_key_item(keys[p]), any_score_key_item(keys[q]));
}

static guint64 best_tie(const AnyRhoNeighbours *self)
{
    const guint64 *keys = self->scores->keys;
    guint64 best = G_MAXUINT64;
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

static guint64 best_gap(const AnyRhoNeighbours *self)
{
    const AnyOrder *order = self->scores->order;
    const guint64 *keys = self->scores->keys;
    guint64 best = G_MAXUINT64, numerator = 1, denominator = 1;
    guint32 reach = G_MAXUINT32; /* a rounded gap above this cannot win */
    for (guint p = 0; p + 1 < order->n; p++) {
        const guint32 rounded = any_score_key_score(keys[p + 1]) - any_score_key_score(keys[p]);
        const AnyItem x = any_score_key_item(keys[p]), y = any_score_key_item(keys[p + 1]);
        if (rounded > reach || any_order_leq(order, x, y))
            continue;
        const guint64 ix = any_order_information(order, x), iy = any_order_information(order, y);
        const guint64 gap = order->d[y] * ix - order->d[x] * iy, priority = priority_of(self, x, y);
        const guint64 ours = gap * denominator, theirs = numerator * ix * iy;
        if (ours < theirs || (ours == theirs && priority < best)) {
            best = priority;
            numerator = gap;
            denominator = ix * iy;
            reach = rounded + 2;
        }
    }
    return best;
}

gboolean any_rho_neighbours_closest(AnyRhoNeighbours *neighbours, AnyPair *pair)
{
    any_sorted_scores_update(neighbours->scores);
    guint64 best = best_tie(neighbours);
    if (best == G_MAXUINT64)
        best = best_gap(neighbours);
    *pair = (AnyPair){any_packed_high(best), any_packed_low(best)};
    return best != G_MAXUINT64;
}
