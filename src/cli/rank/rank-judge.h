/* The options and messages of `anysort rank --judge`. */
#pragma once

#include "judge-program/judge-loop.h"

/* As on the command line; the strings are nullable. */
typedef struct {
    char *command, *timeout, *jobs, *retries;
    gboolean both_ways, skip_failures;
} CliJudgeOptions;

/* @loop borrows from @options, and has no limit on its budget. */
gboolean cli_judge_options_read(const CliJudgeOptions *options, AnyJudgeLoopOptions *loop,
                                GError **error);

/* Asks with a progress bar, and then says what was skipped, dropped or biased. */
gboolean cli_rank_by_judge(AnyRanking *ranking, AnyJudgeLoopOptions loop, GError **error);
