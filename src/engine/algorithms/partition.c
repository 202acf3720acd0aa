#include "engine/algorithms/partition.h"

void any_partition_init(AnyPartition *partition, AnySorter *sorter, int pivot_line, int move_line)
{
    *partition = (AnyPartition){.sorter = sorter,
                                .placed = any_arena_array(sorter->arena, guint8, sorter->n),
                                .pivot_line = pivot_line,
                                .move_line = move_line};
}

gboolean any_partition_open(AnyPartition *partition, guint position)
{
    guint8 *placed = partition->placed;
    if (placed[position])
        return FALSE;
    guint start = position, end = position + 1;
    while (start > 0 && !placed[start - 1])
        start--;
    while (end < partition->sorter->n && !placed[end])
        end++;
    partition->start = partition->pivot = start;
    partition->scan = start + 1;
    partition->end = end;
    if (end - start == 1) {
        placed[position] = TRUE;
        return FALSE;
    }
    any_sorter_note(partition->sorter, partition->pivot_line,
                    N_("The next range runs from %s to %s. Its first item is the pivot."), start,
                    end - 1);
    return TRUE;
}

gboolean any_partition_ask(const AnyPartition *partition, AnyPair *pair)
{
    const AnyItem *list = partition->sorter->list;
    if (partition->scan == partition->end)
        return FALSE;
    *pair = (AnyPair){list[partition->scan], list[partition->pivot]};
    return TRUE;
}

gboolean any_partition_tell(AnyPartition *partition, gboolean item_is_less)
{
    if (item_is_less) {
        const guint old_pivot = partition->pivot;
        partition->pivot++;
        any_sorter_move(partition->sorter, partition->scan, old_pivot);
        any_sorter_note(partition->sorter, partition->move_line,
                        N_("%s is smaller, so it moves to just before the pivot %s."),
                        partition->pivot - 1, partition->pivot);
    } else {
        any_sorter_note(partition->sorter, partition->move_line,
                        N_("%s is larger than the pivot %s, so it stays where it is."),
                        partition->scan, partition->pivot);
    }
    partition->scan++;
    if (partition->scan < partition->end)
        return TRUE;
    partition->placed[partition->pivot] = TRUE;
    any_sorter_note(partition->sorter, partition->move_line,
                    N_("No item of the range is left: the pivot %s is in its final place."),
                    partition->pivot, 0);
    return FALSE;
}

void any_partition_mark(const AnyPartition *partition, AnyExplanation *explanation)
{
    for (guint p = 0; p < partition->sorter->n; p++)
        if (partition->placed[p])
            any_explanation_mark(explanation, ANY_MARK_PLACED, p, p + 1);
    any_explanation_mark(explanation, ANY_MARK_RANGE, partition->start, partition->end);
    any_explanation_mark(explanation, ANY_MARK_PIVOT, partition->pivot, partition->pivot + 1);
    explanation->recent_comparisons = partition->scan - partition->start - 1;
}
