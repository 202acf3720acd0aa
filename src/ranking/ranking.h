/* A person's list being ranked. The window and the terminal both work through this.
 * One thread at a time may use a ranking. */
#pragma once

#include "ranking/standings.h"

typedef struct AnyRanking AnyRanking;

/* The algorithms that can rank, the default first; NULL-terminated. */
extern const char *const any_ranking_algorithm_ids[];

/* Starts on @names, in a new file at @path or, for NULL, in memory only. @pictures is nullable. */
AnyRanking *any_ranking_new(char **names, char **pictures, AnyRankingSettings settings,
                            const char *path, GError **error);

AnyRanking *any_ranking_open(const char *path, GError **error);

/* Only to look, so it also works on a file that is open elsewhere or read-only. */
AnyRanking *any_ranking_peek(const char *path, GError **error);

void any_ranking_free(AnyRanking *ranking);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyRanking, any_ranking_free)

/* Puts @event on the disk, then applies it. If either cannot be done, nothing changes. */
gboolean any_ranking_do(AnyRanking *ranking, const AnyEvent *event, GError **error);

/* The two items to ask about, the left one first. FALSE if all is known or skipped. */
gboolean any_ranking_question(AnyRanking *ranking, AnyPair *question);

/* The caller owns it. */
AnyStandings *any_ranking_standings(AnyRanking *ranking);

/* Borrowed until the next event. */
const AnyHistory *any_ranking_history(const AnyRanking *ranking);

/* Something to tell the user about the file that was opened, or NULL. Static. */
const char *any_ranking_warning(const AnyRanking *ranking);

/* Whether it was started on the NULL-terminated @names. */
gboolean any_ranking_is_of(const AnyRanking *ranking, char **names);
