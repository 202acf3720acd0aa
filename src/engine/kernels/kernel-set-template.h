/* Defines one set of kernels. The including file first defines KERNELS, KERNELS_ID and these
 * primitives:
 *
 * count_bits(word)
 *     Counts the bits that are set.
 * list_bits(word, base, items, count)
 *     Appends base + i to the count items for each set bit i, and returns the new count.
 * block_difference(out, x, y)
 *     Sets the block out to x & ~y, and returns a bit for each of its words that is not 0.
 * row_add_bits(row, gained, words)
 *     Does row |= gained on up to 16 words, and returns how many bits were new.
 * WORDS_PER_BIT
 *     How many words row_add_bits() handles in the time that it takes to set a single bit.
 * find_equal(values, count, wanted, items)
 *     Lists the indices of the values that equal wanted, and returns how many there are.
 * bucket_insert(bucket, key)
 *     Inserts the key in order. The greatest key drops out.
 * bucket_remove(bucket, key)
 *     Removes the key. The last slot keeps its value.
 *
 * A set that has vectors also defines LANE_BITS, and the primitives that
 * sorting-network-template.h and footrule-tracker-template.h list. */
#include <stdlib.h>
#include <string.h>

#include "engine/kernels/closure-template.h"
#include "engine/kernels/corsort-delta-buckets-template.h"
#include "engine/kernels/footrule-template.h"
#include "engine/kernels/sorted-scores-template.h"
#ifdef LANE_BITS
#include "engine/kernels/sorting-network-template.h"

/* The tracker uses the network's short keys. */
#include "engine/kernels/footrule-tracker-template.h"
#endif

const AnyKernels KERNELS = {
    .id = KERNELS_ID,
    .closure = {.close = close_order, .count_between = count_between},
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
