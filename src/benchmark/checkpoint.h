/* A file of finished lists (*.lists): the checkpoint of a long run, and the product of a shard.
 * Records are only ever appended, each under a checksum, so a killed run loses at most its last
 * one. checkpoint-format.h gives the layout. */
#pragma once

#include "benchmark/finished-lists.h"
#include "benchmark/shard.h"

typedef struct AnyCheckpoint AnyCheckpoint;

/* Opens or creates @path for this process alone, and adds its lists to the empty @finished.
 * A checkpoint of another plan or shard, or a damaged one, is refused and left as it is. */
AnyCheckpoint *any_checkpoint_open(const char *path, AnyFinishedLists *finished, AnyShard shard,
                                   GError **error);

/* Only one thread at a time may call this. It syncs the file every few seconds. */
gboolean any_checkpoint_append(AnyCheckpoint *checkpoint, guint index, GBytes *record,
                               GError **error);

/* Waits until the appended records are on the disk. */
gboolean any_checkpoint_sync(AnyCheckpoint *checkpoint, GError **error);

void any_checkpoint_free(AnyCheckpoint *checkpoint);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyCheckpoint, any_checkpoint_free)

/* Reads only what run the checkpoint belongs to. */
gboolean any_checkpoint_read_header(const char *path, AnyPlan *plan, AnyShard *shard,
                                    GError **error);

/* Joins the shards at the NULL-terminated @paths. Refuses missing, repeated, unfinished or
 * mismatched ones. The caller owns the result. */
AnyFinishedLists *any_checkpoint_merge(const char *const *paths, GError **error);
