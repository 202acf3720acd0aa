/* Runs the lists of a plan on several threads. */
#pragma once

#include "benchmark/checkpoint.h"
#include "benchmark/shard.h"

#include <gio/gio.h>

/* Runs the lists of @shard that are not yet @finished, on @jobs threads, and waits for them. It
 * adds them to @finished and to @checkpoint (nullable). Cancelling keeps the finished lists, and
 * ends in ANY_ERROR_CANCELLED.
 *
 * Meanwhile, it calls @tick (nullable) about twenty times a second. That can follow the progress
 * with any_finished_lists_count(). */
gboolean any_runner_run(AnyFinishedLists *finished, AnyShard shard, AnyCheckpoint *checkpoint,
                        guint jobs, GCancellable *cancellable, GSourceFunc tick, gpointer tick_data,
                        GError **error);
