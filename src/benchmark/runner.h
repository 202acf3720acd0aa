/* Runs the lists of a plan on several threads. */
#pragma once

#include "benchmark/checkpoint.h"
#include "benchmark/shard.h"

#include <gio/gio.h>

/* Runs the lists of @shard that @finished lacks, on @jobs threads, and adds them to @finished and
 * to
 * @checkpoint (nullable; it must outlive the run). Watch any_finished_lists_count() for progress.
 * Cancelling keeps the finished lists, and ends in ANY_ERROR_CANCELLED. */
void any_runner_run_async(AnyFinishedLists *finished, AnyShard shard, AnyCheckpoint *checkpoint,
                          guint jobs, GCancellable *cancellable, GAsyncReadyCallback callback,
                          gpointer data);
gboolean any_runner_run_finish(GAsyncResult *result, GError **error);

/* The same, and waits. @tick (nullable) is called about twenty times a second meanwhile. */
gboolean any_runner_run(AnyFinishedLists *finished, AnyShard shard, AnyCheckpoint *checkpoint,
                        guint jobs, GCancellable *cancellable, GSourceFunc tick, gpointer tick_data,
                        GError **error);
