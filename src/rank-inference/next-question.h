/* What to ask next, and for how long. */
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

typedef enum {
    ANY_STAGE_ASKING,
    ANY_STAGE_SPENT,   /* more questions would gain little */
    ANY_STAGE_TOPPED,  /* the best are in order */
    ANY_STAGE_SETTLED, /* all are */
} AnyStage;

AnyStage any_stage_of(const AnyAnswerModel *answer_model, AnyGoal goal);

/* Two nodes to ask about. FALSE if there are none, at least until a pending pair is answered. */
gboolean any_next_question(AnyAnswerModel *answer_model, AnyQuestionConstraints constraints,
                           AnyPair *nodes);

/* How many of the best nodes the order has in their places. */
guint any_count_leaders(const AnyAnswerModel *answer_model);

/* About how many questions a doubted judge has left before that stage is ANY_STAGE_SPENT. */
guint any_count_worthwhile(const AnyAnswerModel *answer_model);
