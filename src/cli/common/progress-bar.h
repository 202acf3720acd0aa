/* A progress bar on standard error, if that is a terminal. */
#pragma once

#include <glib.h>

typedef struct {
    const char *label; /* borrowed */
    guint done_at_start, total;
    gint64 start_time, draw_time; /* monotonic */
    gboolean visible;
} CliProgress;

/* @done were there from the start, and do not count towards the pace. */
CliProgress cli_progress_start(const char *label, guint done, guint total);
void cli_progress_update(CliProgress *progress, guint done);

/* Wipes the bar. */
void cli_progress_end(CliProgress *progress);
