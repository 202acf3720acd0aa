/* The kernels: the hot loops of the engine, compiled once for each instruction set. All sets give
 * identical results.
 *
 * Each *-template.h holds loops that are written over a few primitives. The files portable.c,
 * simd128.c, avx2.c and avx512.c define those primitives and then include the templates.
 *
 * A processor cannot predict the answer to a comparison, so these loops often compute with masks
 * and truth values where other code would branch. Measure with bench-speed before changing that. */
#pragma once

#include "engine/kernels/packing.h"
#include "engine/order/order.h"

/* The most items that the sorting network, the footrule tracker and chains_footrule() take. */
#define ANY_NETWORK_ITEMS 1024
#define ANY_MAX_KERNEL_SETS 4

typedef struct AnyDeltaBuckets AnyDeltaBuckets;
typedef struct AnySortedScores AnySortedScores;

/* A chain whose items share one I, and whose d rise by one from each item to the next. */
typedef struct {
    const guint16 *ranks; /* the true rank of each item */
    int count;
    int first_d;
    int information;
} AnyRhoChain;

typedef struct {
    const char *id;
    AnyClosure closure;

    /* See corsort-delta-buckets.h. */
    void (*update_buckets)(AnyDeltaBuckets *buckets);
    gboolean (*closest_pair)(AnyDeltaBuckets *buckets, AnyPair *pair);

    /* See sorted-scores.h. The first sorts from scratch, and the second follows one answer. */
    void (*sort_scores)(AnySortedScores *scores);
    void (*repair_scores)(AnySortedScores *scores);

    /* The sum of the distances between the @count @ranks and the places from @place on. It may read
     * up to ANY_KERNEL_SLACK ranks past the end. */
    guint32 (*sum_distances)(const guint16 *ranks, guint count, guint place);

    /* The footrule of the estimate by ρ of a few chains, with up to ANY_NETWORK_ITEMS items in all.
     * Of two items that tie, that of the earlier chain comes first. It may read up to
     * ANY_KERNEL_SLACK ranks past the end of a chain. */
    guint32 (*chains_footrule)(const AnyRhoChain *chains, guint count);

    /* These three are NULL in a set that has no vectors. They find the footrule without updating
     * the sorted keys, which is faster. start_tracker() needs those keys to be current. */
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
