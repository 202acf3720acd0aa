/* The estimator ep: items by the mean of their belief, made a linear extension. */
#include "engine/estimators/estimator.h"

#include <math.h>

typedef struct {
    const AnyBeliefs *beliefs;
    guint version; /* of the order that the items were found for, plus 1 */
    AnyItem *by_mean;
    double *means;  /* of the items of by_mean */
    AnyItem *items; /* the estimate */
    AnyItem *stack;
    guint32 *cursors; /* for each item: its next edge down, 0 if none is left, or DONE */
} Ep;

#define DONE G_MAXUINT32

static gpointer start(const AnyEstimator *estimator G_GNUC_UNUSED, AnySorter *sorter,
                      const guint16 *rank G_GNUC_UNUSED)
{
    AnyArena *arena = sorter->arena;
    Ep *self = any_arena_array(arena, Ep, 1);
    self->beliefs = any_sorter_beliefs(sorter);
    self->by_mean = any_arena_array(arena, AnyItem, sorter->n);
    self->means = any_arena_array(arena, double, sorter->n);
    self->items = any_arena_array(arena, AnyItem, sorter->n);
    self->stack = any_arena_array(arena, AnyItem, sorter->n);
    self->cursors = any_arena_array(arena, guint32, sorter->n);
    return self;
}

/* Whether the item at position @p of by_mean belongs after item @x, whose mean is @mean. */
static gboolean belongs_after(const Ep *self, guint p, AnyItem x, double mean)
{
    return self->means[p] > mean || (self->means[p] == mean && self->by_mean[p] > x);
}

/* This is an insertion sort, since the beliefs keep the items nearly in this order already. */
static void sort_by_mean(Ep *self)
{
    for (guint i = 0; i < self->beliefs->order->n; i++) {
        const AnyItem x = self->beliefs->sorted[i];
        const double mean = any_beliefs_of(self->beliefs, x).mean;
        guint p = i;
        for (; p > 0 && belongs_after(self, p - 1, x, mean); p--) {
            self->means[p] = self->means[p - 1];
            self->by_mean[p] = self->by_mean[p - 1];
        }
        self->means[p] = mean;
        self->by_mean[p] = x;
    }
}

/* Appends @top to the @count items of the estimate, after those of its descendants that are not
 * there yet. Returns the new count. */
static guint append_after_descendants(Ep *self, AnyItem top, guint count)
{
    guint depth = 0;
    self->stack[depth++] = top;
    while (depth > 0) {
        const AnyItem x = self->stack[depth - 1];
        if (self->cursors[x] == 0) {
            self->items[count++] = x;
            self->cursors[x] = DONE;
            depth--;
            continue;
        }
        const AnyBeliefEdge *edge = &self->beliefs->edges[self->cursors[x]];
        self->cursors[x] = edge->next[ANY_UPPER];
        if (self->cursors[edge->ends[ANY_LOWER]] != DONE)
            self->stack[depth++] = edge->ends[ANY_LOWER];
    }
    return count;
}

/* Means that have not converged can contradict the order, so sorting by them is not enough. */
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
    guint count = 0;
    for (guint p = 0; p < n; p++)
        if (self->cursors[self->by_mean[p]] != DONE)
            count = append_after_descendants(self, self->by_mean[p], count);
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
