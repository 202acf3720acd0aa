/* The hot loops, compiled once for each instruction set. All sets give identical results. */
#pragma once

#include "engine/kernels/packing.h"
#include "engine/order/order.h"

#define ANY_NETWORK_ITEMS 1024
#define ANY_MAX_KERNEL_SETS 4

typedef struct AnyDeltaBuckets AnyDeltaBuckets;
typedef struct AnySortedScores AnySortedScores;

/* Items whose ρ are @first / @whole, (@first + 1) / @whole and so on. */
typedef struct {
    const guint16 *ranks;
    int count, first, whole;
} AnyRhoChain;

typedef struct {
    const char *id;
    AnyClosure closure;
    /* See delta-buckets.h. */
    void (*update_buckets)(AnyDeltaBuckets *buckets);
    gboolean (*closest_pair)(AnyDeltaBuckets *buckets, AnyPair *pair);
    /* See sorted-scores.h: from nothing, and after one answer. */
    void (*sort_scores)(AnySortedScores *scores);
    void (*repair_scores)(AnySortedScores *scores);
    /* How far @count @ranks are from the places that start at @place, added up. It reads up to
     * ANY_KERNEL_SLACK more. */
    guint32 (*sum_distances)(const guint16 *ranks, guint count, guint place);
    /* The footrule of the estimate by ρ of a few chains, with up to ANY_NETWORK_ITEMS in all. Of
     * two items that tie, that of the earlier chain comes first. It reads as far past their ranks.
     */
    guint32 (*chains_footrule)(const AnyRhoChain *chains, guint count);
    /* Optional: only the footrule, which is faster, for up to ANY_NETWORK_ITEMS. It is measured
     * from nothing, or kept in a tally that starts from the sorted keys. */
    guint32 (*network_footrule)(const AnySortedScores *scores);
    void (*start_tracker)(AnySortedScores *scores);
    void (*repair_tracker)(AnySortedScores *scores);
} AnyKernels;

extern const AnyKernels any_kernels_portable, any_kernels_simd128, any_kernels_avx2,
    any_kernels_avx512;

/* The sets that this processor can run, slowest first; NULL-terminated and static. */
const AnyKernels *const *any_kernels_available(void);

/* The set that new runs use: the fastest, unless another was forced. */
const AnyKernels *any_kernels_get(void);

/* Forces a set by its id; NULL returns to the fastest. */
gboolean any_kernels_force(const char *id, GError **error);
