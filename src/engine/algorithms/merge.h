/* What the three mergesorts share: one tree of merges, and the merge itself. They differ only in
 * the order in which they work through the tree. */
#pragma once

#include "engine/algorithm-api/sorter-state.h"

/* [start, left) is merged; [left, right) and [right, end) are what remains of the two runs. */
typedef struct {
    guint16 start, left, right, end;
    guint16 depth;
} AnyMerge;

typedef enum {
    ANY_MERGES_BY_RECURSION, /* left half, right half, then their merge */
    ANY_MERGES_BY_DEPTH,     /* deepest first, left to right */
} AnyMergeSchedule;

/* The n - 1 merges, in the sorter's arena. The left half takes the ceiling. */
AnyMerge *any_merge_plan(AnySorter *sorter, AnyMergeSchedule schedule);

static inline AnyPair any_merge_heads(const AnyMerge *merge, const AnySorter *sorter)
{
    return (AnyPair){sorter->list[merge->left], sorter->list[merge->right]};
}

/* All three pseudocodes take the head on this line, and their loop is two lines above. */
#define ANY_MERGE_TAKE_LINE 5

/* Takes the smaller head. FALSE when the merge is over. */
static inline gboolean any_merge_take(AnyMerge *merge, AnySorter *sorter, gboolean left_is_less)
{
    if (!left_is_less)
        any_sorter_move(sorter, merge->right++, merge->left);
    any_sorter_note(sorter, ANY_MERGE_TAKE_LINE,
                    left_is_less ? N_("%s is the smaller head, and already stands in front.")
                                 : N_("%s is the smaller head, so it moves in front of %s."),
                    merge->left, merge->left + 1);
    merge->left++;
    if (merge->left < merge->right && merge->right < merge->end)
        return TRUE;
    any_sorter_note(sorter, ANY_MERGE_TAKE_LINE - 2,
                    N_("One run is used up, so all from %s to %s is now in order."), merge->start,
                    merge->end - 1);
    return FALSE;
}

void any_merge_mark(const AnyMerge *merge, AnyExplanation *explanation);

/* A mergesort that finishes each merge before it starts the next. */
gpointer any_mergesort_start(AnySorter *sorter, AnyMergeSchedule schedule);
gboolean any_mergesort_ask(gpointer state, AnyPair *pair);
void any_mergesort_tell(gpointer state, gboolean left_is_less);
void any_mergesort_explain(gconstpointer state, AnyPair pair, AnyExplanation *explanation);
