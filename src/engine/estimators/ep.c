/* The estimator ep: items by the mean of their belief, made a linear extension. */
#include "engine/estimators/estimator.h"

#include <math.h>

typedef struct {
    const AnyBeliefs *beliefs;
    guint version; /* of the order that the items were found for, plus 1 */
    AnyItem *by_mean, *items, *stack;
    double *means;
    guint32 *cursors; /* for each item: the next edge below it to look at, or DONE */
} Ep;

#define DONE G_MAXUINT32

static gpointer start(const AnyEstimator *estimator G_GNUC_UNUSED, AnySorter *sorter,
                      const guint16 *rank G_GNUC_UNUSED)
{
    AnyArena *arena = sorter->arena;
    Ep *self = any_arena_array(arena, Ep, 1);
    *self = (Ep){any_sorter_beliefs(sorter),
                 0,
                 any_arena_array(arena, AnyItem, sorter->n),
                 any_arena_array(arena, AnyItem, sorter->n),
                 any_arena_array(arena, AnyItem, sorter->n),
                 any_arena_array(arena, double, sorter->n),
                 any_arena_array(arena, guint32, sorter->n)};
    return self;
}

/* The beliefs keep the items nearly in this order already. */
static void sort_by_mean(Ep *self)
{
    for (guint i = 0; i < self->beliefs->order->n; i++) {
        const AnyItem x = self->beliefs->sorted[i];
        const double mean = any_beliefs_of(self->beliefs, x).mean;
        guint p = i;
        for (; p > 0 && (self->means[p - 1] > mean ||
                         (self->means[p - 1] == mean && self->by_mean[p - 1] > x));
             p--) {
            self->means[p] = self->means[p - 1];
            self->by_mean[p] = self->by_mean[p - 1];
        }
        self->means[p] = mean;
        self->by_mean[p] = x;
    }
}

/* Means that have not converged can contradict the order, so an item is let out only after all
 * those below it. */
static const AnyItem *estimate(gpointer state)
{
    Ep *self = state;
    const AnyBeliefs *beliefs = self->beliefs;
    const guint n = beliefs->order->n;
    if (self->version == beliefs->order->version + 1)
        return self->items;
    self->version = beliefs->order->version + 1;
    sort_by_mean(self);
    for (guint x = 0; x < n; x++)
        self->cursors[x] = beliefs->nodes[x].edges[ANY_UPPER];
    for (guint p = 0, count = 0; p < n; p++) {
        guint depth = self->cursors[self->by_mean[p]] != DONE;
        for (self->stack[0] = self->by_mean[p]; depth > 0;) {
            const AnyItem x = self->stack[depth - 1];
            const AnyBeliefEdge *edge = &beliefs->edges[self->cursors[x]];
            if (self->cursors[x] == 0) {
                self->cursors[self->items[count++] = x] = DONE;
                depth--;
                continue;
            }
            self->cursors[x] = edge->next[ANY_UPPER];
            if (self->cursors[edge->ends[ANY_LOWER]] != DONE)
                self->stack[depth++] = edge->ends[ANY_LOWER];
        }
    }
    return self->items;
}

const AnyEstimator any_ep = {
    .id = "ep",
    .name = N_("ep"),
    .summary =
        N_("Sorts by each item’s likely value, found by expectation propagation; Anysort’s own"),
    .dash = 3,
    .max_items = ANY_MAX_ITEMS,
    .needs_order = TRUE,
    .start = start,
    .estimate = estimate,
};
