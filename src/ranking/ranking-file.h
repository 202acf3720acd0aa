/* The ranking file: a header, then a line of JSON for each event. Lines are only ever appended.
 * docs/file-formats.md describes it. */
#pragma once

#include "engine/algorithms/algorithm.h"
#include "ranking/history.h"

typedef struct AnyLog AnyLog;

typedef struct {
    const AnyAlgorithm *algorithm;
    guint32 seed;
} AnyRankingSettings;

/* The next two lock the file against other processes, for as long as the log lives. */

/* Never replaces a file. */
AnyLog *any_log_create(const char *path, AnyRankingSettings settings, const AnyEvent *first,
                       GError **error);

/* Reads the events into the empty @ledger. It changes nothing in the file. */
AnyLog *any_log_open(const char *path, AnyRankingSettings *settings, AnyLedger *ledger,
                     GError **error);

/* The same, only to look: it takes no lock, and the log refuses events. */
AnyLog *any_log_peek(const char *path, AnyRankingSettings *settings, AnyLedger *ledger,
                     GError **error);

void any_log_free(AnyLog *log);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyLog, any_log_free)

/* Returns once the event is on the disk. If that fails, the file is as it was. */
gboolean any_log_append(AnyLog *log, const AnyEvent *event, GError **error);

/* Whether the file ends in the middle of a line, as after a crash. That line is ignored. */
gboolean any_log_was_cut(const AnyLog *log);

/* Whether the file at @path looks like a ranking, by its name or its first line. */
gboolean any_log_recognise(const char *path);
