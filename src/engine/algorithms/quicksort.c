/* Quicksort. Going left first means always partitioning the leftmost unfinished range. */
#include "engine/algorithms/partition.h"

/* Lines of the pseudocode below, from 0. */
enum {
    LINE_PIVOT = 1,
    LINE_COMPARE = 3,
    LINE_MOVE = 4,
};

typedef struct {
    AnyPartition partition; /* first, as ANY_FAMILY_PARTITION requires */
    guint done;             /* positions before this one are placed */
} Quicksort;

static void open_leftmost_range(Quicksort *self)
{
    for (; self->done < self->partition.sorter->n; self->done++)
        if (any_partition_open(&self->partition, self->done))
            return;
}

static gpointer start(AnySorter *sorter)
{
    Quicksort *self = any_arena_array(sorter->arena, Quicksort, 1);
    any_partition_init(&self->partition, sorter, LINE_PIVOT, LINE_MOVE);
    open_leftmost_range(self);
    return self;
}

static gboolean ask(gpointer state, AnyPair *pair)
{
    return any_partition_ask(&((Quicksort *)state)->partition, pair);
}

static void tell(gpointer state, gboolean item_is_less)
{
    Quicksort *self = state;
    if (!any_partition_tell(&self->partition, item_is_less))
        open_leftmost_range(self);
}

static void explain(gconstpointer state, AnyPair pair, AnyExplanation *explanation)
{
    const AnyPartition *partition = &((const Quicksort *)state)->partition;
    any_partition_mark(partition, explanation);
    any_explanation_say(explanation, LINE_COMPARE,
                        _("%s is the pivot of positions %u to %u, the leftmost unsorted range. "
                          "%s is the next item to put on one side of it."),
                        explanation->labels[pair.second], partition->start + 1, partition->end,
                        explanation->labels[pair.first]);
}

const AnyAlgorithm any_quicksort = {
    .id = "quicksort",
    .name = N_("Quicksort"),
    .summary = N_("Splits the list around a pivot, then sorts each side, left first"),
    .idea = N_("Each pivot lands in its final place and splits its range in two. The left side is "
               "finished before the right is touched, and an unlucky pivot costs a lot."),
    .pseudocode = N_("to sort a range of two or more:\n"
                     "  pivot := its first item\n"
                     "  for each other item:\n"
                     "    compare it with the pivot\n"
                     "    if smaller, move it before the pivot\n"
                     "  sort the left side, then the right"),
    .comparisons = "O(n ln n)",
    .operations = "O(n ln n)",
    .interest = N_("Fast in practice"),
    .colour = 0xe69f00,
    .family = ANY_FAMILY_PARTITION,
    .has_native_estimate = TRUE,
    .is_slow_on_sorted_input = TRUE,
    .start = start,
    .ask = ask,
    .tell = tell,
    .explain = explain,
};
