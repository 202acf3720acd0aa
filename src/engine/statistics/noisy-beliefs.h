/* What the answers of a judge who errs suggest. Like beliefs.h, it keeps a Gaussian for each item's
 * hidden value by expectation propagation. But every answer counts, and none is certain: "x < y"
 * has the chance slips + (1 − 2 slips) Φ((y − x) / blur).
 *
 * Until an answer contradicts those before it, the noise is taken to be slight. From then on it is
 * learnt: every so often it climbs the likelihood of each answer given all the others. */
#pragma once

#include "engine/statistics/beliefs.h"
#include "engine/statistics/noise.h"

/* What an answer is to the order that those before it imply. */
typedef enum {
    ANY_ANSWER_NEW,
    ANY_ANSWER_IMPLIED,       /* it was implied */
    ANY_ANSWER_CONTRADICTING, /* its opposite was */
} AnyAnswerKind;

typedef struct {
    AnyBeliefEdge edge;
    gboolean is_tie;
} AnyNoisyAnswer;

/* Read its fields freely. */
typedef struct {
    AnyArena *arena;
    const AnyGaussian *gaussian;
    guint n;
    AnyBeliefNode *nodes;    /* their settled beliefs are up to date */
    AnyNoisyAnswer *answers; /* from 1 to count */
    guint count, capacity;
    AnyItem *sorted; /* by mean */

    AnyNoise noise;
    guint n_checks;      /* implied answers that were confirmed before any doubt */
    gboolean is_doubted; /* the judge has been caught in a contradiction */
    double recent_gain;  /* of late: how much of the greatest error n more answers would remove */
    guint next_refit;
} AnyNoisyBeliefs;

/* It belongs to @arena. */
AnyNoisyBeliefs *any_noisy_beliefs_new(AnyArena *arena, guint n);

/* The judge says that less.first < less.second or, with @is_tie, that they are level. */
void any_noisy_beliefs_add(AnyNoisyBeliefs *beliefs, AnyPair less, gboolean is_tie,
                           AnyAnswerKind kind);

/* How often the judge has called each of the two the smaller. A tie counts for both. */
void any_noisy_beliefs_tally(const AnyNoisyBeliefs *beliefs, AnyPair pair, guint smaller[2]);

/* How much a narrower belief about @x would lower the error. */
double any_noisy_beliefs_weight(const AnyNoisyBeliefs *beliefs, AnyItem x);

/* In proportion to what a question gains, for two beliefs and the sum of their weights. */
static inline double any_noisy_beliefs_worth(const AnyNoisyBeliefs *beliefs, AnyBelief x,
                                             AnyBelief y, double weights)
{
    const double gap = x.mean - y.mean, blur = beliefs->noise.blur;
    return weights / (x.variance + y.variance + blur * blur + 4 * gap * gap);
}

static inline AnyPair any_noisy_answer_pair(const AnyNoisyAnswer *answer)
{
    return (AnyPair){answer->edge.ends[ANY_LOWER], answer->edge.ends[ANY_UPPER]};
}
