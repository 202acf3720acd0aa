/* The native estimate: the algorithm's own list. */
#include "engine/estimators/estimator.h"
#include "engine/estimators/list-ranks.h"

static gpointer start(const AnyEstimator *estimator G_GNUC_UNUSED, AnySorter *sorter,
                      const guint16 *rank)
{
    any_list_ranks_of(sorter, rank);
    return sorter;
}

static const AnyItem *estimate(gpointer sorter)
{
    return ((AnySorter *)sorter)->list;
}

static guint32 footrule(gpointer sorter)
{
    AnyListRanks *list_ranks = ((AnySorter *)sorter)->list_ranks;
    any_list_ranks_update(list_ranks);
    return list_ranks->footrule;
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
