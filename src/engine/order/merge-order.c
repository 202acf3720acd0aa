#include "engine/order/merge-order.h"

#include <string.h>

/* The items of each chain lie side by side, so that an answer can go through them at once. There is
 * an array of n items for each level of the merge tree. A chain lies in the level given by the
 * logarithm of its length, and ends where its range of the input ends. So an item stands a places
 * before that end. */
typedef struct {
    AnyOrder order;
    AnyItem *levels;
    AnyItem **places; /* for each item: where it lies in the levels */
    guint16 *ends;    /* for each item: the end of its chain's range */
} Chains;

static void close_chains(AnyOrder *order, AnyPair less)
{
    Chains *self = (Chains *)order;
    const AnyItem x = less.first, y = less.second;
    const guint count = order->a[y], end = MAX(self->ends[x], self->ends[y]);
    const gboolean ends_merge = order->a[x] == 1;
    const AnyItem *chain = self->places[y];
    guint16 *restrict d = order->d;
    order->changed[0] = x;
    order->n_changed_above = count;
    memcpy(order->changed + 1, chain, count * sizeof *chain);
#pragma GCC unroll 4
    for (gsize i = 0; i < count; i++)
        d[chain[i]]++;
    order->a[x] += count;

    const gsize level = g_bit_storage(d[x] + order->a[x] - 2U);
    AnyItem *place = self->levels + level * order->n + end - order->a[x];
    /* x joins the merged chain. If it was the last of its own, so does all that is left of y's. */
    const guint followers = ends_merge ? count : 0;
    for (guint i = 0; i <= followers; i++) {
        const AnyItem item = order->changed[i];
        place[i] = item;
        self->places[item] = place + i;
        self->ends[item] = end;
    }
}

AnyOrder *any_merge_order_new(AnyArena *arena, guint n)
{
    static const AnyClosure closure = {.close = close_chains};
    Chains *self = any_arena_array(arena, Chains, 1);
    any_order_init_without_rows(&self->order, arena, n, &closure);
    self->order.n_changed_below = 1;
    self->levels = any_arena_array(arena, AnyItem, (gsize)n * (g_bit_storage(n) + 1));
    self->places = any_arena_array(arena, AnyItem *, n);
    self->ends = any_arena_array(arena, guint16, n);
    for (guint x = 0; x < n; x++) {
        self->levels[x] = x;
        self->places[x] = self->levels + x;
        self->ends[x] = x + 1;
    }
    return &self->order;
}
