/* The ranking file: a header, then a line of JSON for each event. docs/file-formats.md describes
 * it.
 *
 * Each event is appended. What the file holds already changes in only two ways. The first
 * double-check overwrites the version in the header. And the end is cut off if it is zeros that a
 * power cut left, or part of an event that could not be written. */
#pragma once

#include "engine/algorithm-api/algorithm.h"
#include "ranking/history.h"

typedef struct AnyRankingFile AnyRankingFile;

typedef struct {
    const AnyAlgorithm *algorithm;
    guint32 seed;
} AnyRankingSettings;

/* The next two lock the file against other processes, for as long as the result lives. */

/* Never replaces a file. */
AnyRankingFile *any_ranking_file_create(const char *path, AnyRankingSettings settings,
                                        const AnyEvent *first, GError **error);

/* Reads the events into the empty @history. It changes nothing in the file. */
AnyRankingFile *any_ranking_file_open(const char *path, AnyRankingSettings *settings,
                                      AnyHistory *history, GError **error);

/* The same, only to look: it takes no lock, and the result refuses events. */
AnyRankingFile *any_ranking_file_peek(const char *path, AnyRankingSettings *settings,
                                      AnyHistory *history, GError **error);

void any_ranking_file_free(AnyRankingFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyRankingFile, any_ranking_file_free)

/* Returns once the event is on the disk. If that fails, the file is as it was. */
gboolean any_ranking_file_append(AnyRankingFile *file, const AnyEvent *event, GError **error);

/* Whether the file ends in the middle of a line, as after a crash. That line is ignored. */
gboolean any_ranking_file_was_cut(const AnyRankingFile *file);

/* Whether the file at @path looks like a ranking, by its name or its first line. */
gboolean any_ranking_file_recognise(const char *path);
