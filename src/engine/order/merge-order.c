#include "engine/order/merge-order.h"

#include <string.h>

/* A chain lies in the tier of its length's logarithm, and ends where its stretch of the input does.
 * So an item stands a places before that end. */
typedef struct {
    AnyOrder order;
    AnyItem *tiers;
    AnyItem **places; /* for each item */
    guint16 *ends;    /* likewise */
} Chains;

static void close_chains(AnyOrder *order, AnyPair less)
{
    Chains *self = (Chains *)order;
    const AnyItem x = less.first, y = less.second;
    const guint count = order->a[y], end = MAX(self->ends[x], self->ends[y]);
    const gboolean is_last = order->a[x] == 1;
    const AnyItem *chain = self->places[y];
    guint16 *restrict d = order->d;
    order->fallen[0] = x;
    order->n_changed_above = count;
    memcpy(order->risen, chain, count * sizeof *chain);
#pragma GCC unroll 4
    for (gsize i = 0; i < count; i++)
        d[chain[i]]++;
    order->a[x] += count;

    const gsize tier = g_bit_storage(d[x] + order->a[x] - 2U);
    AnyItem *place = self->tiers + tier * order->n + end - order->a[x];
    for (guint i = 0; i <= (is_last ? count : 0); i++) {
        const AnyItem item = place[i] = order->fallen[i];
        self->places[item] = place + i;
        self->ends[item] = end;
    }
}

AnyOrder *any_merge_order_new(AnyArena *arena, guint n)
{
    static const AnyClosure closure = {.close = close_chains};
    Chains *self = any_arena_array(arena, Chains, 1);
    any_order_init_without_rows(&self->order, arena, n, &closure);
    self->order.n_fallen = 1;
    self->order.risen = self->order.fallen + 1;
    self->tiers = any_arena_array(arena, AnyItem, (gsize)n * (g_bit_storage(n) + 1));
    self->places = any_arena_array(arena, AnyItem *, n);
    self->ends = any_arena_array(arena, guint16, n);
    for (guint x = 0; x < n; x++) {
        self->tiers[x] = x;
        self->places[x] = self->tiers + x;
        self->ends[x] = x + 1;
    }
    return &self->order;
}
