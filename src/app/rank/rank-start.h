/* Choosing what to rank: a typed list, a file or a folder with its preview, or a recent ranking.
 * Signal: "started". */
#pragma once

#include "files/lists/import.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyRankStart, any_rank_start, ANY, RANK_START, GtkBox)

/* Previews the list or the folder at @path. */
void any_rank_start_read(AnyRankStart *self, const char *path);

/* What "started" is about; all borrowed. */
const AnyImport *any_rank_start_choice(AnyRankStart *self, const char **title,
                                       const char **algorithm);
