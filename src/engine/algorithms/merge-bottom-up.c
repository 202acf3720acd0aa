/* Bottom-up mergesort: the merges of merge.h, one level of the tree after another. */
#include "engine/algorithms/merge.h"

static gpointer start(AnySorter *sorter)
{
    return any_mergesort_start(sorter, ANY_MERGES_BY_DEPTH);
}

const AnyAlgorithm any_merge_bottom_up = {
    .id = "merge-bottom-up",
    .name = N_("Bottom-up merge"),
    .summary = N_("Merges all the short runs before any longer ones"),
    .idea =
        N_("The comparisons of top-down merge, level by level, so every item is looked at early. "
           "A half-done merge is a Y shape that misleads ρ: the error curve has bumps."),
    .pseudocode = N_("split the list down to single items\n"
                     "for each level, deepest first:\n"
                     "  for each pair of runs:\n"
                     "    while both runs have items:\n"
                     "      compare their heads\n"
                     "      take the smaller"),
    .comparisons = "∼ n log₂ n",
    .operations = "O(n ln n)",
    .interest = N_("Good estimates, low costs"),
    .colour = 0x0072b2,
    .family = ANY_FAMILY_MERGE,
    .has_native_estimate = TRUE,
    .start = start,
    .ask = any_mergesort_ask,
    .tell = any_mergesort_tell,
    .explain = any_mergesort_explain,
};
