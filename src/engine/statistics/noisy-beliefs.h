/* What the answers of a judge who errs suggest. Like beliefs.h, it keeps a Gaussian for each item's
 * hidden value by expectation propagation. But every answer counts, and none is certain: "x < y"
 * has the chance slips + (1 − 2 slips) Φ((y − x) / blur).
 *
 * Until an answer contradicts those before it, the noise is taken to be slight. From then on it is
 * refitted every so often, to raise the likelihood of each answer given all the others. */
#pragma once

#include "engine/statistics/beliefs.h"
#include "engine/statistics/implied-order.h"
#include "engine/statistics/noise.h"

/* A judge with less blur than this is sharp: nearly all its errors are slips. */
#define ANY_SHARP_BLUR 0.08

typedef struct {
    AnyBeliefEdge edge;
    gboolean is_tie;
} AnyNoisyAnswer;

/* Read its fields freely. */
typedef struct {
    AnyArena *arena;
    const AnyGaussian *gaussian;
    guint n;
    AnyBeliefNode *nodes;    /* their cached beliefs are up to date */
    AnyNoisyAnswer *answers; /* from 1 to count */
    guint count, capacity;
    AnyItem *sorted; /* by mean */

    AnyNoise noise;
    guint n_checks;         /* implied answers that were given while the judge was trusted */
    gboolean is_distrusted; /* an answer has contradicted earlier ones */
    /* The share of the greatest error that n more answers like the latest would remove. */
    double recent_gain;
    guint next_refit; /* at so many answers */
} AnyNoisyBeliefs;

/* How often the judge has called each item of a pair the smaller. A tie counts for both. */
typedef struct {
    guint first_less, second_less;
} AnyPairTally;

/* It belongs to @arena. */
AnyNoisyBeliefs *any_noisy_beliefs_new(AnyArena *arena, guint n);

/* The judge says that less.first < less.second or, with @is_tie, that they are equal. */
void any_noisy_beliefs_add(AnyNoisyBeliefs *beliefs, AnyPair less, gboolean is_tie,
                           AnyAnswerKind kind);

AnyPairTally any_noisy_beliefs_tally(const AnyNoisyBeliefs *beliefs, AnyPair pair);

static inline guint any_pair_tally_total(AnyPairTally tally)
{
    return tally.first_less + tally.second_less;
}

static inline gboolean any_noisy_beliefs_is_sharp(const AnyNoisyBeliefs *beliefs)
{
    return beliefs->noise.blur < ANY_SHARP_BLUR;
}

/* A question's worth is in proportion to what it gains. @weights is the sum of any_belief_weight()
 * for its two items. */
static inline double any_noisy_beliefs_worth(const AnyNoisyBeliefs *beliefs, AnyBelief x,
                                             AnyBelief y, double weights)
{
    const double gap = x.mean - y.mean;
    const double blur = beliefs->noise.blur;
    return weights / (x.variance + y.variance + blur * blur + 4 * gap * gap);
}

static inline AnyPair any_noisy_answer_pair(const AnyNoisyAnswer *answer)
{
    return (AnyPair){answer->edge.ends[ANY_LOWER], answer->edge.ends[ANY_UPPER]};
}
