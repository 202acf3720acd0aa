#include "engine/estimators/list-shortcut.h"

#include "engine/algorithms/binary-insertion.h"
#include "engine/algorithms/partition.h"

#define MAX_RANGES 4

/* These positions of the list, in turn, take the places from @start on. All others stay. */
typedef struct {
    guint start;
    struct {
        guint from, to;
    } parts[MAX_RANGES];
} Rearrangement;

typedef struct {
    int d, a;
} Counts;

static gboolean is_at_most(AnyScore score, Counts x, Counts y)
{
    return score == ANY_SCORE_DELTA ? x.d - x.a <= y.d - y.a : x.d * y.a <= y.d * x.a;
}

/* The open range holds the smaller items, the pivot, the greater ones and the unseen ones. Those of
 * a kind tie, and are in input order. The unseen belong on one side of the pivot, which wins a tie.
 */
static Rearrangement of_partition(const AnyPartition *self, AnyScore score)
{
    const guint pivot = self->pivot, scan = self->scan;
    const Counts unseen = {(int)self->start + 1, (int)(self->sorter->n - self->end) + 1};
    const Counts own = {(int)pivot + 1, unseen.a + (int)(scan - pivot) - 1};
    const guint start = pivot + is_at_most(score, own, unseen);
    return (Rearrangement){start, {{scan, self->end}, {start, scan}}};
}

/* How many items of the chain, at least @low and at most @high, score no more than @limit. */
static guint count_at_most(const AnyInsertion *self, AnyScore score, Counts limit, int low,
                           int high)
{
    const AnySearch *search = &self->search;
    while (low < high) {
        const int p = (low + high) / 2;
        const Counts counts = {p + 1 + (p >= search->high),
                               (int)self->sorted - p + (p <= search->low)};
        const gboolean is_in = is_at_most(score, counts, limit);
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
    const Counts unseen = {1, 1}, own = {search->low + 2, (int)item - search->high + 1};
    const int half = (int)item / 2;
    const guint middle =
        count_at_most(self, score, unseen, MAX(half - 1, 0), MIN(half + 2, (int)item));
    const guint place = count_at_most(self, score, own, search->low + 1, search->high);
    if (is_at_most(score, own, unseen))
        return (Rearrangement){place,
                               {{item, item + 1}, {place, middle}, {item + 1, n}, {middle, item}}};
    return (Rearrangement){middle,
                           {{item + 1, n}, {middle, place}, {item, item + 1}, {place, item}}};
}

static Rearrangement rearrangement_of(const AnySorter *sorter, AnyScore score)
{
    return sorter->algorithm->family == ANY_FAMILY_INSERTION ? of_insertion(sorter->state, score)
                                                             : of_partition(sorter->state, score);
}

void any_list_shortcut_estimate(const AnySorter *sorter, AnyScore score, AnyItem *items)
{
    const Rearrangement rearrangement = rearrangement_of(sorter, score);
    memcpy(items, sorter->list, sorter->n * sizeof *items);
    for (guint i = 0, place = rearrangement.start; i < MAX_RANGES; i++) {
        const guint count = rearrangement.parts[i].to - rearrangement.parts[i].from;
        memcpy(items + place, sorter->list + rearrangement.parts[i].from, count * sizeof *items);
        place += count;
    }
}

guint32 any_list_shortcut_footrule(const AnySorter *sorter, AnyScore score)
{
    const Rearrangement rearrangement = rearrangement_of(sorter, score);
    AnyListRanks *list_ranks = sorter->list_ranks;
    any_list_ranks_update(list_ranks);
    guint32 footrule = 0;
    guint place = rearrangement.start;
    for (guint i = 0; i < MAX_RANGES; i++) {
        const guint count = rearrangement.parts[i].to - rearrangement.parts[i].from;
        footrule += count ? list_ranks->kernels->sum_distances(
                                list_ranks->ranks + rearrangement.parts[i].from, count, place)
                          : 0;
        place += count;
    }
    /* The places that stay: whichever way has fewer to add up. */
    if (place == sorter->n && rearrangement.start < place / 2)
        return footrule +
               list_ranks->kernels->sum_distances(list_ranks->ranks, rearrangement.start, 0);
    return footrule + list_ranks->footrule -
           list_ranks->kernels->sum_distances(list_ranks->ranks + rearrangement.start,
                                              place - rearrangement.start, rearrangement.start);
}
