/* Builds one set of kernels. The including file defines KERNELS, KERNELS_ID and these primitives:
 *
 *   count_bits(word)
 *   list_bits(word, base, items, count)       appends its bits, and returns the new count
 *   block_difference(out, x, y)               out := x & ~y; returns a bit for each non-empty word
 *   row_absorb(row, gained, words)            row |= gained, up to 16 words; counts the new bits
 *   WORDS_PER_BIT                             how many words row_absorb does in the time of one bit
 *   find_equal(values, count, wanted, items)  lists the matching indices and returns their count
 *   bucket_insert(bucket, key)                the last slot drops out
 *   bucket_remove(bucket, key)                the last slot stays
 *
 * and, if it has vectors to sort with, those that sorting-network-template.h and
 * footrule-tracker-template.h name. */
#include <stdlib.h>
#include <string.h>

#include "engine/kernels/closure-template.h"
#include "engine/kernels/delta-buckets-template.h"
#include "engine/kernels/footrule-template.h"
#include "engine/kernels/sorted-scores-template.h"
#ifdef LANE_BITS
#include "engine/kernels/footrule-tracker-template.h"
#include "engine/kernels/sorting-network-template.h"
#endif

const AnyKernels KERNELS = {
    .id = KERNELS_ID,
    .closure = {close_order, count_between},
    .update_buckets = update_buckets,
    .closest_pair = closest_pair,
    .sort_scores = sort_scores,
    .repair_scores = repair_scores,
    .sum_distances = sum_distances,
    .chains_footrule = chains_footrule,
#ifdef LANE_BITS
    .network_footrule = network_footrule,
    .start_tracker = start_tracker,
    .repair_tracker = repair_tracker,
#endif
};
