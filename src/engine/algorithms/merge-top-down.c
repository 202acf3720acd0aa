/* Top-down mergesort: the merges of merge.h, in the order of the usual recursion. */
#include "engine/algorithms/merge.h"

static gpointer start(AnySorter *sorter)
{
    return any_mergesort_start(sorter, ANY_MERGES_BY_RECURSION);
}

const AnyAlgorithm any_merge_top_down = {
    .id = "merge-top-down",
    .name = N_("Top-down merge"),
    .summary = N_("Sorts the left half, then the right half, then merges them"),
    .idea =
        N_("The textbook mergesort. It needs few comparisons, but it finishes the left half "
           "before it looks at the right, so stopping early leaves part of the list untouched."),
    .pseudocode = N_("to sort a range of two or more:\n"
                     "  sort its left half\n"
                     "  sort its right half\n"
                     "  while both halves have items:\n"
                     "    compare their heads\n"
                     "    take the smaller"),
    .comparisons = "∼ n log₂ n",
    .operations = "O(n ln n)",
    .interest = N_("Low on both costs"),
    .colour = 0x56b4e9,
    .family = ANY_FAMILY_MERGE,
    .has_native_estimate = TRUE,
    .start = start,
    .ask = any_mergesort_ask,
    .tell = any_mergesort_tell,
    .explain = any_mergesort_explain,
};
