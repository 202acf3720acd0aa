/* What a ranking asks next, and for how long. A search for the best few starts as a tournament.
 * Otherwise the model's algorithm chooses, or Robust EPsort if the model is robust. */
#pragma once

#include "rank-inference/answer-model.h"

typedef struct {
    guint top;        /* only so many of the best are wanted; 0 for all */
    gboolean insists; /* questions go on though they gain little */
} AnyGoal;

/* Its arrays hold pairs of nodes, and are nullable. */
typedef struct {
    AnyGoal goal;
    const GArray *skipped;
    const GArray *pending; /* asked, and not yet answered */
} AnyQuestionConstraints;

AnyStage any_answer_model_stage(const AnyAnswerModel *model, AnyGoal goal);

/* Two nodes to ask about. FALSE if there are none, at least until a pending pair is answered. */
gboolean any_next_question(AnyAnswerModel *model, AnyQuestionConstraints constraints,
                           AnyPair *nodes);
