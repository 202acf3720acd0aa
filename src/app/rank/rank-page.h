/* The Rank page: choosing a list, then ranking it. */
#pragma once

#include "app/widgets/page.h"
#include "ranking/standings.h"

G_DECLARE_FINAL_TYPE(AnyRankPage, any_rank_page, ANY, RANK_PAGE, AnyPage)

/* Goes on with a saved ranking, or previews a list or a folder of pictures. */
void any_rank_page_open_ranking(AnyRankPage *self, const char *path);
void any_rank_page_open_list(AnyRankPage *self, const char *path);

/* Borrowed until the next turn of the main loop; NULL while a list is being chosen. */
const AnyStandings *any_rank_page_standings(AnyRankPage *self);

/* What happens once a file has been chosen to export to. The extension gives the format. */
void any_rank_page_export(AnyRankPage *self, const char *path);
