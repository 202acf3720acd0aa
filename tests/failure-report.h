/* What a test program prints as it dies of a failed assertion, a critical or a crash: its seed, its
 * last actions and a backtrace. Linking this in is enough to get that. */
#pragma once

#include <glib.h>

/* The seed of every random choice that varies between runs: ANYSORT_TEST_SEED, or 1. */
guint32 test_seed(void);

/* Adds to the actions that a failure prints. Only the main thread may call it. */
void note_action(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* A hash of all actions so far, which two runs share only if they did the same. */
guint hash_of_actions(void);
