/* What the three mergesorts share: one tree of merges, and the merge itself. They differ only in
 * the order in which they work through the tree. */
#pragma once

#include "engine/algorithm-api/sorter-state.h"

/* [start, left) is merged; [left, right) and [right, end) are what remains of the two runs. */
typedef struct {
    guint16 start, left, right, end;
    guint16 depth; /* in the tree; the last merge has 0 */
} AnyMerge;

typedef enum {
    ANY_MERGES_BY_RECURSION, /* left half, right half, then their merge */
    ANY_MERGES_BY_DEPTH,     /* deepest first, left to right */
} AnyMergeSchedule;

/* The n - 1 merges, in the sorter's arena. Of an odd range, the left half is the longer. */
AnyMerge *any_merge_plan(AnySorter *sorter, AnyMergeSchedule schedule);

static inline AnyPair any_merge_heads(const AnyMerge *merge, const AnySorter *sorter)
{
    return (AnyPair){sorter->list[merge->left], sorter->list[merge->right]};
}

/* Lines that all three pseudocodes have in the same place, from 0. */
enum {
    ANY_MERGE_LINE_LOOP = 3,
    ANY_MERGE_LINE_COMPARE = 4,
    ANY_MERGE_LINE_TAKE = 5,
};

/* Takes the smaller head. FALSE when the merge is over. */
static inline gboolean any_merge_take(AnyMerge *merge, AnySorter *sorter, gboolean left_is_less)
{
    if (!left_is_less) {
        const guint right_head = merge->right;
        merge->right++;
        any_sorter_move(sorter, right_head, merge->left);
    }
    any_sorter_note(sorter, ANY_MERGE_LINE_TAKE,
                    left_is_less ? N_("%s is the smaller head, and already stands in front.")
                                 : N_("%s is the smaller head, so it moves in front of %s."),
                    merge->left, merge->left + 1);
    merge->left++;
    if (merge->left < merge->right && merge->right < merge->end)
        return TRUE;
    any_sorter_note(sorter, ANY_MERGE_LINE_LOOP,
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
