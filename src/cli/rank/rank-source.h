/* What `anysort rank` is given: a list, a folder of pictures or a saved ranking. */
#pragma once

#include "ranking/ranking.h"

/* The options, as they were typed; all are nullable. */
typedef struct {
    char *save, *algorithm, *seed;
    char *column, *header, *hidden, *table, *encoding;
} CliRankSource;

/* Starts a ranking of @source, or goes on with one. Unless @to_answer, a saved one is only looked
 * at. Sets @path to the file that holds the answers, which the caller frees; NULL for none. */
AnyRanking *cli_rank_open(const char *source, const CliRankSource *options, gboolean to_answer,
                          char **path, GError **error);

/* The command that goes on with the ranking at @path. The caller frees it. */
char *cli_rank_command(const char *path);
