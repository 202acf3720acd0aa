/* The median rank and the optimal estimate, which need all linear extensions to be counted. */
#include "engine/estimators/estimator.h"
#include "engine/linear-extensions/extensions.h"

/* The count is made again at each step, and takes milliseconds at this size. */
#define MAX_ITEMS 16

typedef struct {
    const AnyOrder *order;
    AnyItem *items;
    guint version; /* of the order that the items were found for, plus 1 */
} Exact;

static gpointer start(const AnyEstimator *estimator G_GNUC_UNUSED, AnySorter *sorter,
                      const guint16 *rank G_GNUC_UNUSED)
{
    Exact *self = any_arena_array(sorter->arena, Exact, 1);
    *self = (Exact){.order = sorter->order,
                    .items = any_arena_array(sorter->arena, AnyItem, sorter->n)};
    return self;
}

static const AnyItem *estimate(Exact *self, gboolean optimal)
{
    if (self->version == self->order->version + 1)
        return self->items;
    self->version = self->order->version + 1;
    g_autoptr(AnyExtensions) extensions = any_extensions_count(self->order, NULL, NULL);
    if (optimal)
        any_extensions_optimal(extensions, self->order, self->items);
    else
        any_extensions_by_median(extensions, self->items);
    return self->items;
}

static const AnyItem *estimate_median(gpointer state)
{
    return estimate(state, FALSE);
}

static const AnyItem *estimate_optimal(gpointer state)
{
    return estimate(state, TRUE);
}

const AnyEstimator any_median = {
    .id = "median",
    .name = N_("median"),
    .summary = N_("Sorts by the median rank over all linear extensions; in runs of up to 16 items"),
    .dash = 4,
    .max_items = MAX_ITEMS,
    .needs_order = TRUE,
    .start = start,
    .estimate = estimate_median,
};

const AnyEstimator any_optimal = {
    .id = "optimal",
    .name = N_("optimal"),
    .summary = N_("The order with the least expected error; in runs of up to 16 items"),
    .dash = 5,
    .max_items = MAX_ITEMS,
    .needs_order = TRUE,
    .start = start,
    .estimate = estimate_optimal,
};
