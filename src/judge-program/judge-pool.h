/* Calls of a judge that run at once, each in a thread of its own. One thread drives a pool. */
#pragma once

#include "judge-program/judge-call.h"

typedef struct {
    const char *command; /* see judge-call.h */
    double timeout;
    guint retries;       /* for each call */
    gboolean both_ways;  /* each pair is asked in both orders */
    const AnyStop *stop; /* nullable; asked from several threads */
} AnyJudgeOptions;

/* What the judge said about one pair. */
typedef struct {
    AnyPair pair;
    AnyVerdict verdict;
    AnyVerdict swapped_verdict; /* both ways, and unless the verdict is a skip: the second call's */
    guint calls;                /* retries included */
    GError *error;              /* nullable and owned; with it the verdicts mean nothing */
} AnyJudgeReply;

typedef struct AnyJudgePool AnyJudgePool;

/* It borrows @options. */
AnyJudgePool *any_judge_pool_new(const AnyJudgeOptions *options);

/* Every reply must have been taken. */
void any_judge_pool_free(AnyJudgePool *pool);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyJudgePool, any_judge_pool_free)

/* Starts to ask about @pair, whose items the judge gets as @first and @second. */
void any_judge_pool_start(AnyJudgePool *pool, AnyPair pair, const char *first, const char *second);

/* The pairs whose replies have not been taken, as an array of AnyPair. Borrowed. */
const GArray *any_judge_pool_pending(const AnyJudgePool *pool);

/* Waits for the next reply. A pair must be pending. */
AnyJudgeReply any_judge_pool_take(AnyJudgePool *pool);

/* Kills the calls under way, whose replies are then errors. */
void any_judge_pool_cancel(AnyJudgePool *pool);
