#include "script/sandbox/script-timer.h"

#include <time.h>

#define MICROSECONDS_PER_UPDATE 4000

static double processor_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

void any_script_timer_resume(AnyScriptTimer *timer)
{
    timer->last_reading = processor_seconds();
    timer->has_new_start = TRUE;
}

void any_script_timer_update(AnyScriptTimer *timer)
{
    const double spent = processor_seconds() - timer->last_reading;
    timer->last_reading += spent;
    timer->total += spent;
    if (timer->has_new_start)
        timer->since_question = 0;
    else
        timer->since_question += spent;
    timer->has_new_start = FALSE;
    timer->next_update = g_get_monotonic_time() + MICROSECONDS_PER_UPDATE;
}
