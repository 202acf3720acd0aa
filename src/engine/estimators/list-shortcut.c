#include "engine/estimators/list-shortcut.h"

#include "engine/algorithms/binary-insertion.h"
#include "engine/algorithms/partition.h"

#define MAX_RANGES 4

/* The positions [from, to) of the list. */
typedef struct {
    guint from, to;
} Range;

/* How the estimate differs from the list: these ranges, in turn, take the places from @start on.
 * All other items stay where they are. */
typedef struct {
    guint start;
    Range ranges[MAX_RANGES];
} Rearrangement;

/* An item's numbers of descendants and ancestors. */
typedef struct {
    int d, a;
} Counts;

static gboolean scores_at_most(AnyScore score, Counts x, Counts y)
{
    return score == ANY_SCORE_DELTA ? x.d - x.a <= y.d - y.a : x.d * y.a <= y.d * x.a;
}

/* The open range holds the smaller items, the pivot, the greater ones and the unseen ones. Those of
 * a kind tie, and are in input order. The unseen belong on one side of the pivot, which wins a
 * tie. */
static Rearrangement of_partition(const AnyPartition *self, AnyScore score)
{
    const guint pivot = self->pivot, scan = self->scan;
    const Counts unseen = {.d = (int)self->start + 1, .a = (int)(self->sorter->n - self->end) + 1};
    const Counts of_pivot = {.d = (int)pivot + 1, .a = unseen.a + (int)(scan - pivot) - 1};
    const guint start = scores_at_most(score, of_pivot, unseen) ? pivot + 1 : pivot;
    return (Rearrangement){.start = start, .ranges = {{scan, self->end}, {start, scan}}};
}

/* How many items of the chain, at least @low and at most @high, score no more than @limit. */
static guint count_at_most(const AnyInsertion *self, AnyScore score, Counts limit, int low,
                           int high)
{
    const AnySearch *search = &self->search;
    while (low < high) {
        const int p = (low + high) / 2;
        /* This runs at every step, so it takes no branch. The item being inserted counts as a
         * descendant from search->high on, and as an ancestor up to search->low. */
        const Counts counts = {.d = p + 1 + (p >= search->high),
                               .a = (int)self->sorted - p + (p <= search->low)};
        const gboolean is_in = scores_at_most(score, counts, limit);
        low = is_in ? p + 1 : low;
        high = is_in ? high : p;
    }
    return low;
}

/* The list holds the chain, the item being inserted and the unseen ones, which is also how they
 * break ties. That item and the unseen each cut the chain. */
static Rearrangement of_insertion(const AnyInsertion *self, AnyScore score)
{
    const AnySearch *search = &self->search;
    const guint n = self->sorter->n, item = self->sorted;
    if (item == n)
        return (Rearrangement){0};
    const Counts unseen = {.d = 1, .a = 1};
    const Counts inserted = {.d = search->low + 2, .a = (int)item - search->high + 1};
    const int half = (int)item / 2;
    const guint middle =
        count_at_most(self, score, unseen, MAX(half - 1, 0), MIN(half + 2, (int)item));
    const guint place = count_at_most(self, score, inserted, search->low + 1, search->high);
    const Range the_item = {item, item + 1}, the_unseen = {item + 1, n};
    if (scores_at_most(score, inserted, unseen))
        return (Rearrangement){.start = place,
                               .ranges = {the_item, {place, middle}, the_unseen, {middle, item}}};
    return (Rearrangement){.start = middle,
                           .ranges = {the_unseen, {middle, place}, the_item, {place, item}}};
}

static Rearrangement rearrangement_of(const AnySorter *sorter, AnyScore score)
{
    if (sorter->algorithm->family == ANY_FAMILY_INSERTION)
        return of_insertion(sorter->state, score);
    return of_partition(sorter->state, score);
}

void any_list_shortcut_estimate(const AnySorter *sorter, AnyScore score, AnyItem *items)
{
    const Rearrangement rearrangement = rearrangement_of(sorter, score);
    memcpy(items, sorter->list, sorter->n * sizeof *items);
    guint place = rearrangement.start;
    for (guint i = 0; i < MAX_RANGES; i++) {
        const Range range = rearrangement.ranges[i];
        const guint count = range.to - range.from;
        memcpy(items + place, sorter->list + range.from, count * sizeof *items);
        place += count;
    }
}

/* What the @count items from position @from on add to the footrule, if they start at @place. */
static guint32 distances_at(const AnyListRanks *list_ranks, guint from, guint count, guint place)
{
    return list_ranks->kernels->sum_distances(list_ranks->ranks + from, count, place);
}

guint32 any_list_shortcut_footrule(const AnySorter *sorter, AnyScore score)
{
    const Rearrangement rearrangement = rearrangement_of(sorter, score);
    const guint start = rearrangement.start;
    AnyListRanks *list_ranks = sorter->list_ranks;
    any_list_ranks_update(list_ranks);
    guint32 footrule = 0;
    guint place = start;
    for (guint i = 0; i < MAX_RANGES; i++) {
        const Range range = rearrangement.ranges[i];
        const guint count = range.to - range.from;
        if (count > 0)
            footrule += distances_at(list_ranks, range.from, count, place);
        place += count;
    }
    /* The items that stay are added up directly if they are few. Otherwise, those that moved are
     * subtracted from the footrule of the list. */
    if (place == sorter->n && start < place / 2)
        return footrule + distances_at(list_ranks, 0, start, 0);
    return footrule + list_ranks->footrule - distances_at(list_ranks, start, place - start, start);
}
