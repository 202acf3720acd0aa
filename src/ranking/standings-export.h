/* A ranking for other programs. Names stay text in each format. */
#pragma once

#include "ranking/standings.h"

typedef enum {
    ANY_RANKING_TEXT,
    ANY_RANKING_MARKDOWN,
    ANY_RANKING_CSV,
    ANY_RANKING_JSON,
} AnyRankingFormat;

/* Indexed by AnyRankingFormat; NULL-terminated. */
extern const char *const any_ranking_format_ids[];
extern const char *const any_ranking_extensions[];

/* The caller frees it. */
char *any_standings_export(const AnyStandings *standings, AnyRankingFormat format);
