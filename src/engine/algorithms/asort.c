/* ASort (Giesen, Schuberth and Stojaković): it places the median, then the median of each half,
 * and so on. Quickselect finds each of them. */
#include "engine/algorithms/partition.h"

/* Lines of the pseudocode below, from 0. */
enum {
    LINE_PIVOT = 3,
    LINE_COMPARE = 4,
    LINE_MOVE = 5,
};

/* The positions strictly between two bounds. */
typedef struct {
    int low, high;
} Span;

typedef struct {
    AnyPartition partition; /* first, as ANY_FAMILY_PARTITION requires */
    Span *spans;            /* one for each position, breadth first */
    guint found;            /* how many of their medians are in place */
} ASort;

static guint median_of(Span span)
{
    return (span.low + span.high) / 2;
}

static void seek_next_median(ASort *self)
{
    for (; self->found < self->partition.sorter->n; self->found++)
        if (any_partition_open(&self->partition, median_of(self->spans[self->found])))
            return;
}

/* The whole list, its two halves, their halves and so on: @n spans in all. */
static Span *plan_spans(AnyArena *arena, guint n)
{
    Span *spans = any_arena_array(arena, Span, n);
    guint count = 0;
    spans[count++] = (Span){.low = -1, .high = (int)n};
    for (guint i = 0; i < count; i++) {
        const int median = (int)median_of(spans[i]);
        if (median - spans[i].low > 1)
            spans[count++] = (Span){.low = spans[i].low, .high = median};
        if (spans[i].high - median > 1)
            spans[count++] = (Span){.low = median, .high = spans[i].high};
    }
    return spans;
}

static gpointer start(AnySorter *sorter)
{
    ASort *self = any_arena_array(sorter->arena, ASort, 1);
    any_partition_init(&self->partition, sorter, LINE_PIVOT, LINE_MOVE);
    self->spans = plan_spans(sorter->arena, sorter->n);
    seek_next_median(self);
    return self;
}

static gboolean ask(gpointer state, AnyPair *pair)
{
    return any_partition_ask(&((ASort *)state)->partition, pair);
}

static void tell(gpointer state, gboolean item_is_less)
{
    ASort *self = state;
    if (!any_partition_tell(&self->partition, item_is_less))
        seek_next_median(self);
}

static void explain(gconstpointer state, AnyPair pair, AnyExplanation *explanation)
{
    const ASort *self = state;
    const Span span = self->spans[self->found];
    const guint target = median_of(span);
    any_partition_mark(&self->partition, explanation);
    for (guint i = 0; i < self->found; i++) {
        const guint median = median_of(self->spans[i]);
        any_explanation_mark(explanation, ANY_MARK_MEDIAN, median, median + 1);
    }
    any_explanation_mark(explanation, ANY_MARK_TARGET, target, target + 1);
    any_explanation_say(explanation, LINE_COMPARE,
                        _("ASort seeks the median of positions %d to %d, which belongs at %u. The "
                          "range around it has the pivot %s, and %s is the next item to place."),
                        span.low + 2, span.high, target + 1, explanation->labels[pair.second],
                        explanation->labels[pair.first]);
}

const AnyAlgorithm any_asort = {
    .id = "asort",
    .name = N_("ASort"),
    .summary = N_("Finds the median, then the quartiles, and so on"),
    .idea = N_(
        "The comparisons of quicksort in another order: it places the median first, then "
        "the median of each half, so the whole list gets roughly right before any part is exact."),
    .pseudocode = N_("for the median, the quartiles, and so on:\n"
                     "  until a pivot lands on that position:\n"
                     "    take the unsorted range around it\n"
                     "    pivot := its first item\n"
                     "    compare each other item with the pivot\n"
                     "    move the smaller ones before it"),
    .comparisons = "O(n ln n)",
    .operations = "O(n ln n)",
    .interest = N_("A good native estimate, with proven bounds"),
    .colour = 0xd1392b,
    .family = ANY_FAMILY_PARTITION,
    .has_native_estimate = TRUE,
    .is_slow_on_sorted_input = TRUE,
    .start = start,
    .ask = ask,
    .tell = tell,
    .explain = explain,
};
