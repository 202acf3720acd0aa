/* Builds one set of kernels. The including file defines KERNELS, KERNELS_ID and these primitives:
 *
 *   count_bits(word)
 *   row_difference(out, x, y, words, items)   out := x & ~y; lists its bits and returns their count
 *   row_absorb(row, gained, words)            row |= gained; returns how many bits are new
 *   WORDS_PER_BIT                             how many words row_absorb does in the time of one bit
 *   find_equal(values, count, wanted, items)  lists the matching indices and returns their count
 *   find_least(values, count)                 the index of the first least value
 */
#include "engine/kernels/buckets.h"
#include "engine/kernels/scoreboard.h"

#include <string.h>

#include "engine/kernels/buckets-body.h"
#include "engine/kernels/closure-body.h"
#include "engine/kernels/scoreboard-body.h"

const AnyKernels KERNELS = {
    .id = KERNELS_ID,
    .close = close_order,
    .count_common = count_common,
    .rebucket = rebucket,
    .closest = closest,
    .sort = sort_board,
    .repair = repair_board,
};
