/* A program that answers in a person's place. */
#pragma once

#include "ranking/history.h"

/* Runs `sh -c @command anysort @first @second`, which must print 1, 2 or =; @verdict becomes that
 * character. After @timeout seconds (0 for never), or if @stop asks, all that it started is killed.
 */
gboolean any_judge_ask(const char *command, const char *first, const char *second, double timeout,
                       const AnyStop *stop, char *verdict, GError **error);
