/* The native estimate: the algorithm's own list. */
#include "engine/estimators/estimator.h"

typedef struct {
    AnySorter *sorter;
    const guint16 *rank;
    guint16 *distances; /* for each position: how far its item is from its place */
    guint32 footrule;
} Native;

static gpointer start(const AnyEstimator *estimator G_GNUC_UNUSED, AnySorter *sorter,
                      const guint16 *rank)
{
    Native *self = any_arena_array(sorter->arena, Native, 1);
    *self = (Native){sorter, rank, any_arena_array(sorter->arena, guint16, sorter->n), 0};
    return self;
}

static const AnyItem *estimate(gpointer state)
{
    return ((Native *)state)->sorter->list;
}

/* Measures again only where the list has moved. */
static guint32 footrule(gpointer state)
{
    Native *self = state;
    AnySorter *sorter = self->sorter;
    const AnyItem *list = sorter->list;
    const guint16 *rank = self->rank;
    guint16 *restrict distances = self->distances;
    int change = 0;
    for (int p = (int)sorter->moved_from, end = (int)sorter->moved_to; p < end; p++) {
        const int distance = ABS(rank[list[p]] - p);
        change += distance - distances[p];
        distances[p] = distance;
    }
    sorter->moved_from = sorter->n;
    sorter->moved_to = 0;
    return self->footrule += change;
}

const AnyEstimator any_native = {
    .id = "native",
    .name = N_("native"),
    .summary = N_("The algorithm’s own list, as it stands"),
    .dash = 1,
    .max_items = ANY_MAX_ITEMS,
    .start = start,
    .estimate = estimate,
    .footrule = footrule,
};
