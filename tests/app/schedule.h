/* Lets a test, rather than threads and the clock, decide when the window's jobs end and how much
 * time has passed. Races can then be tried in every order, and a seeded run repeats exactly.
 *
 * The linker sends the window's calls here: see `schedule_dep` in meson.build. What GTK times
 * itself, such as smooth scrolling, still follows the real clock. */
#pragma once

#include <glib.h>

/* Declares @name as what the window gets when it calls @function, and real_##function as the
 * original. The function must also be named to the linker. */
#define REPLACE(function, name)                                                                    \
    extern __typeof__(function) real_##function __asm__("__real_" #function);                      \
    extern __typeof__(function)(name) __asm__("__wrap_" #function)

/* The jobs that were started with any_work_start() and may end now. Most recordings of over 20
 * items are not among them until they are cancelled. */
guint count_waiting_jobs(void);

/* Runs one of those, counted from the oldest, and gives its result to the window. */
void finish_job(guint index);

/* Finishes them all from the oldest on, and those that they start. */
void finish_all_jobs(void);

/* Moves the window's clock on, tells it that the files it watches have changed, and calls each of
 * its timers that is then due. */
void pass_time(guint milliseconds);
