/* What to ask a judge who may err, and when to stop. Each function takes the order that the answers
 * imply, which counts only until the evidence is doubted. */
#pragma once

#include "engine/statistics/noisy-beliefs.h"

typedef struct {
    guint top;         /* only so many of the greatest items matter; 0 for all */
    gboolean is_eager; /* any number of implied pairs may be asked */
    /* Optional: how welcome a question is, from 0 to 1. */
    double (*welcome)(AnyPair pair, gconstpointer data);
    gconstpointer data;
} AnyNoisyChoice;

/* The question that should lower the error most. FALSE if none is welcome. */
gboolean any_noisy_choice_choose(const AnyNoisyBeliefs *beliefs, const AnyOrder *order,
                                 AnyNoisyChoice choice, AnyPair *pair);

/* Whether nothing is left to learn: a trusted judge has given a total order and passed its checks,
 * or a doubted one has confirmed all neighbours often enough for its slips. @ties is how many
 * answers have joined items as equal. */
gboolean any_noisy_choice_is_settled(const AnyNoisyBeliefs *beliefs, const AnyOrder *order,
                                     guint ties);

/* About how many more questions to a doubted judge would gain enough; perhaps none. */
guint any_noisy_choice_worthwhile(const AnyNoisyBeliefs *beliefs);

/* How many answers a trusted judge gives in all, unless the order takes more. */
guint any_noisy_choice_trusted_length(guint n);

/* Fills @sorted with the estimate, smallest first. */
void any_noisy_choice_estimate(const AnyNoisyBeliefs *beliefs, const AnyOrder *order,
                               AnyItem *sorted);
