#include "engine/algorithms/merge.h"

typedef struct {
    AnySorter *sorter;
    AnyMerge *merge, *end;
} Mergesort;

/* Writes the merges that sort [@start, @end) at @out, and returns the end of what it wrote. */
static AnyMerge *plan_recursively(AnyMerge *out, guint start, guint end, guint depth)
{
    if (end - start < 2)
        return out;
    const guint middle = (start + end + 1) / 2;
    out = plan_recursively(out, start, middle, depth + 1);
    out = plan_recursively(out, middle, end, depth + 1);
    *out = (AnyMerge){.start = start, .left = start, .right = middle, .end = end, .depth = depth};
    return out + 1;
}

AnyMerge *any_merge_plan(AnySorter *sorter, AnyMergeSchedule schedule)
{
    const guint count = sorter->n - 1;
    AnyMerge *recursive = any_arena_array(sorter->arena, AnyMerge, count);
    plan_recursively(recursive, 0, sorter->n, 0);
    if (schedule == ANY_MERGES_BY_RECURSION)
        return recursive;

    AnyMerge *by_depth = any_arena_array(sorter->arena, AnyMerge, count);
    AnyMerge *out = by_depth;
    for (guint depth = g_bit_storage(count); depth-- > 0;)
        for (guint i = 0; i < count; i++)
            if (recursive[i].depth == depth)
                *out++ = recursive[i];
    return by_depth;
}

void any_merge_mark(const AnyMerge *merge, AnyExplanation *explanation)
{
    const AnyMark mark = {
        .kind = ANY_MARK_MERGE, .from = merge->left, .middle = merge->right, .to = merge->end};
    g_array_append_val(explanation->marks, mark);
    any_explanation_mark(explanation, ANY_MARK_SORTED, merge->start, merge->left);
}

gpointer any_mergesort_start(AnySorter *sorter, AnyMergeSchedule schedule)
{
    Mergesort *self = any_arena_array(sorter->arena, Mergesort, 1);
    AnyMerge *plan = any_merge_plan(sorter, schedule);
    *self = (Mergesort){.sorter = sorter, .merge = plan, .end = plan + sorter->n - 1};
    return self;
}

gboolean any_mergesort_ask(gpointer state, AnyPair *pair)
{
    const Mergesort *self = state;
    if (self->merge == self->end)
        return FALSE;
    *pair = any_merge_heads(self->merge, self->sorter);
    return TRUE;
}

void any_mergesort_tell(gpointer state, gboolean left_is_less)
{
    Mergesort *self = state;
    if (!any_merge_take(self->merge, self->sorter, left_is_less))
        self->merge++;
}

void any_mergesort_explain(gconstpointer state, AnyPair pair, AnyExplanation *explanation)
{
    const Mergesort *self = state;
    const AnyMerge *merge = self->merge;
    any_merge_mark(merge, explanation);
    explanation->recent_comparisons = merge->left - merge->start;
    any_explanation_say(explanation, ANY_MERGE_LINE_COMPARE,
                        _("%s and %s head the two sorted runs being merged in positions %u to %u. "
                          "The smaller one comes next."),
                        explanation->labels[pair.first], explanation->labels[pair.second],
                        merge->start + 1U, merge->end);
}
