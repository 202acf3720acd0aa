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
    ANY_STAGE_LOW_GAIN,    /* more questions would gain little */
    ANY_STAGE_TOP_SETTLED, /* the best are in order */
    ANY_STAGE_SETTLED,     /* all are */
} AnyStage;

AnyStage any_answer_model_stage(const AnyAnswerModel *model, AnyGoal goal);

/* Two nodes to ask about. FALSE if there are none, at least until a pending pair is answered. */
gboolean any_next_question(AnyAnswerModel *model, AnyQuestionConstraints constraints,
                           AnyPair *nodes);

/* How many of the best nodes the order has in their places. */
guint any_count_leaders(const AnyAnswerModel *model);

/* About how many questions a doubted judge has left before that stage is ANY_STAGE_LOW_GAIN. */
guint any_count_worthwhile(const AnyAnswerModel *model);
