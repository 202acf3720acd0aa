/* One call of a judge: a program that answers a question in a person's place. */
#pragma once

#include "base/base.h"

typedef enum {
    ANY_VERDICT_FIRST,
    ANY_VERDICT_SECOND,
    ANY_VERDICT_EQUAL,
    ANY_VERDICT_SKIP,
} AnyVerdict;

#define ANY_JUDGE_ERROR (any_judge_error_quark())
GQuark any_judge_error_quark(void);

typedef enum {
    ANY_JUDGE_ERROR_NO_VERDICT, /* this call failed, and another may succeed */
    ANY_JUDGE_ERROR_TERMINAL,   /* it waits for a terminal that it cannot have */
} AnyJudgeError;

/* Runs `sh -c @command anysort @first @second`, whose last line must be 1, 2, = or skip. After
 * @timeout seconds (0 for never), or if @stop asks, all that it started is killed. Several threads
 * may ask at once. */
gboolean any_judge_ask(const char *command, const char *first, const char *second, double timeout,
                       const AnyStop *stop, AnyVerdict *verdict, GError **error);
