/* Standings as text, Markdown, CSV or JSON. Names are escaped, so that no program that reads them
 * takes one for markup or a formula. */
#pragma once

#include "ranking/standings.h"

typedef enum {
    ANY_RANKING_TEXT,
    ANY_RANKING_MARKDOWN,
    ANY_RANKING_CSV,
    ANY_RANKING_JSON,
    ANY_RANKING_FORMATS,
} AnyRankingFormat;

/* Indexed by AnyRankingFormat; NULL-terminated. */
extern const char *const any_ranking_format_ids[];
extern const char *const any_ranking_extensions[];

/* The caller frees it. */
char *any_standings_export(const AnyStandings *standings, AnyRankingFormat format);
