/* Ranking by single keys. The questions go to standard error. */
#pragma once

#include "ranking/ranking.h"

/* Asks until all is known, @budget answers are given, or the user stops. Keys come from standard
 * input or, @from_terminal, from the terminal itself. */
gboolean cli_rank_by_keys(AnyRanking *ranking, guint budget, gboolean from_terminal,
                          GError **error);
