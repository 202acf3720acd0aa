/* Saves a ranking's standings in a file, as a list or as a diagram. */
#pragma once

#include "ranking/standings-formats.h"

/* All that any_standings_save() knows; NULL-terminated. */
extern const char *const any_standings_extensions[];

/* As any_output_check(), and refuses to replace any saved ranking. */
gboolean any_standings_check_output(const char *path, GError **error);

/* Writes to @path, or to standard output for NULL. */
gboolean any_standings_write(const AnyStandings *standings, AnyRankingFormat format,
                             const char *path, GError **error);

/* Writes the list or the diagram, as the extension of @path says. */
gboolean any_standings_save(const AnyStandings *standings, const char *path, GError **error);
