/* Chooses the next question for a judge who may err: the one that should lower the error most. */
#pragma once

#include "engine/statistics/noisy-beliefs.h"

typedef struct {
    guint top;               /* only so many of the greatest items matter; 0 for all */
    const AnyOrder *open_in; /* nullable: only pairs that are open in this order may be chosen */
    /* The share of its worth that a pair keeps, from 0 to 1. It is called with data. */
    double (*share_of_worth)(AnyPair pair, gconstpointer data);
    gconstpointer data;
} AnyNoisyChoice;

/* FALSE if no pair is worth anything. */
gboolean any_noisy_choice_choose(const AnyNoisyBeliefs *beliefs, AnyNoisyChoice choice,
                                 AnyPair *pair);
