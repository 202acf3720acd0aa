/* Puts a ranking's questions to a program, perhaps several at once. */
#pragma once

#include "judge-program/judge-pool.h"
#include "ranking/ranking.h"

#define ANY_MAX_JUDGES 256

typedef struct {
    AnyJudgeOptions judge;
    guint budget;                                 /* of questions */
    guint jobs;                                   /* how many may be open at once */
    gboolean skips_failures;                      /* a pair on which the judge fails is skipped */
    void (*progress)(guint asked, gpointer data); /* nullable */
    gpointer data;
} AnyJudgeLoopOptions;

typedef struct {
    guint asked;
    guint conflicts; /* answers that were dropped, as one that came back sooner ruled them out */
    guint flips;     /* pairs that were skipped, as the answer changed with their order */
    guint refusals;  /* pairs that the judge itself skipped */
    guint failures;  /* pairs that were skipped, as the judge failed on them */
    /* How often the first item shown won, and the second; both ways, only in flips. */
    guint first_wins, second_wins;
} AnyJudgeCounts;

/* Each answer is saved as it comes. After a failure, the calls under way are still waited for, and
 * ANY_JUDGE_ERROR_NO_VERDICT names the pair. A judge that gives no answers at all is a failure too,
 * after which no pair stays skipped. */
gboolean any_judge_loop_run(const AnyJudgeLoopOptions *options, AnyRanking *ranking,
                            AnyJudgeCounts *counts, GError **error);

/* Whether the judge favours one side beyond chance. */
gboolean any_judge_counts_show_bias(const AnyJudgeCounts *counts);
