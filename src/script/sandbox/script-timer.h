/* The processor time that a script has used on its thread. The processor's clock is slow to read,
 * so it is read only every few milliseconds of real time. */
#pragma once

#include <glib.h>

/* It starts as all zeros. Its times are in seconds. */
typedef struct {
    double total;
    double since_question;
    double last_reading;    /* of the processor's clock */
    gint64 next_update;     /* on GLib's monotonic clock, in microseconds */
    gboolean has_new_start; /* a question or a resumption came since the last update */
} AnyScriptTimer;

/* The script starts or goes on. The time since it last ran does not count. */
void any_script_timer_resume(AnyScriptTimer *timer);

/* Adds the time since the last update. */
void any_script_timer_update(AnyScriptTimer *timer);

static inline gboolean any_script_timer_needs_update(const AnyScriptTimer *timer)
{
    return g_get_monotonic_time() >= timer->next_update;
}

static inline void any_script_timer_note_question(AnyScriptTimer *timer)
{
    timer->has_new_start = TRUE;
}
