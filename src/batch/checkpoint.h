/* A file of finished lists (*.lists): the checkpoint of a long run, and the product of a shard.
 * Records are only ever appended, each under a checksum, so a killed run loses at most its last
 * one. docs/file-formats.md gives the layout. */
#pragma once

#include "batch/samples.h"
#include "batch/shard.h"

typedef struct AnyJournal AnyJournal;

/* Opens or creates @path for this process alone, and adds its lists to the empty @samples.
 * A journal of another plan or shard, or a damaged one, is refused and left as it is. */
AnyJournal *any_journal_open(const char *path, AnySamples *samples, AnyShard shard, GError **error);

/* One thread at a time. */
gboolean any_journal_append(AnyJournal *journal, guint index, GBytes *record, GError **error);

/* Waits until the appended records are on the disk. */
gboolean any_journal_sync(AnyJournal *journal, GError **error);

void any_journal_free(AnyJournal *journal);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyJournal, any_journal_free)

/* Reads only what run the journal belongs to. */
gboolean any_journal_peek(const char *path, AnyPlan *plan, AnyShard *shard, GError **error);

/* Joins the shards at the NULL-terminated @paths. Refuses missing, repeated, unfinished or
 * mismatched ones. The caller owns the result. */
AnySamples *any_journal_merge(const char *const *paths, GError **error);
