/* What one run of a script may use. */
#pragma once

#include <glib.h>

#define ANY_MAX_SCRIPT_BYTES (64 << 10) /* of its text, and of each string that it makes */

/* Up to this size, a whole run gets no more time than one question, and can be followed line by
 * line. Beyond it, the time for a whole run grows as n². */
#define ANY_SMALL_SCRIPT_LIST 30

#define ANY_SCRIPT_FREE_QUESTIONS 1000 /* allowed on top of the limit, whatever the size */

typedef struct {
    double seconds;  /* of processor time, from one question to the next */
    guint mebibytes; /* for the script and the recording of its run */
    guint questions; /* for each of the n² ordered pairs */
} AnyScriptLimits;

/* For the whole process. Change them only before a script runs. */
extern AnyScriptLimits any_script_limits;

static inline guint64 any_script_max_questions(guint n)
{
    return (guint64)any_script_limits.questions * n * n + ANY_SCRIPT_FREE_QUESTIONS;
}
