/* The partition that quicksort and ASort share. The pivot is the first item of the range; a smaller
 * item moves at once to just before it, and the others keep their order. */
#pragma once

#include "engine/algorithm-api/sorter-state.h"

typedef struct {
    AnySorter *sorter;
    guint8 *placed; /* for each position: its item is there for good */
    /* The open range is [start, end). The smaller items are before `pivot`, the greater ones after
     * it, and those from `scan` on are still to be compared. */
    guint start, pivot, scan, end;
    int pivot_line, move_line; /* of the pseudocode */
} AnyPartition;

void any_partition_init(AnyPartition *partition, AnySorter *sorter, int pivot_line, int move_line);

/* Starts on the range between the nearest placed items around @position. FALSE if that takes no
 * comparison: the position is then placed. */
gboolean any_partition_open(AnyPartition *partition, guint position);

/* FALSE when no partition is open. */
gboolean any_partition_ask(const AnyPartition *partition, AnyPair *pair);

/* FALSE when the pivot has found its place. */
gboolean any_partition_tell(AnyPartition *partition, gboolean item_is_less);

void any_partition_mark(const AnyPartition *partition, AnyExplanation *explanation);
