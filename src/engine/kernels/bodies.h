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
 * and, if it has vectors to sort with, those that network-body.h and tally-body.h name. */
#include <stdlib.h>
#include <string.h>

#include "engine/kernels/buckets-body.h"
#include "engine/kernels/closure-body.h"
#include "engine/kernels/distances-body.h"
#include "engine/kernels/scoreboard-body.h"
#ifdef LANE_BITS
#include "engine/kernels/network-body.h"
#include "engine/kernels/tally-body.h"
#endif

const AnyKernels KERNELS = {
    .id = KERNELS_ID,
    .closure = {close_order, count_between},
    .rebucket = rebucket,
    .closest = closest,
    .sort = sort_board,
    .repair = repair_board,
    .distances = add_distances,
    .weave = weave_chains,
#ifdef LANE_BITS
    .measure = measure_board,
    .start_tally = start_tally,
    .repair_tally = repair_tally,
#endif
};
