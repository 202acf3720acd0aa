/* A person's list being ranked. The window and the terminal both work through this.
 * One thread at a time may use a ranking. */
#pragma once

#include "files/lists/import-result.h"
#include "ranking/standings.h"

typedef struct AnyRanking AnyRanking;

/* The algorithms that can rank, the default first; NULL-terminated. */
extern const char *const any_ranking_algorithm_ids[];

/* The event that adds the items of @import, from which it borrows. */
AnyEvent any_event_from_import(const AnyImport *import);

/* Starts with the items that @first adds, in a new file at @path or, for NULL, in memory only. */
AnyRanking *any_ranking_new(const AnyEvent *first, AnyRankingSettings settings, const char *path,
                            GError **error);

/* Pictures that are missing are looked for beside the file. */
AnyRanking *any_ranking_open(const char *path, GError **error);

/* Only to look, so it also works on a file that is open elsewhere or read-only. */
AnyRanking *any_ranking_peek(const char *path, GError **error);

void any_ranking_free(AnyRanking *ranking);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyRanking, any_ranking_free)

/* Puts @event on the disk, then applies it. If either cannot be done, nothing changes. */
gboolean any_ranking_do(AnyRanking *ranking, const AnyEvent *event, GError **error);

/* The two items to ask about, the left one first. FALSE if all is known or skipped. */
gboolean any_ranking_question(AnyRanking *ranking, AnyPair *question);

/* The same while the @pending pairs (nullable) wait for their answers. */
gboolean any_ranking_question_besides(AnyRanking *ranking, const GArray *pending,
                                      AnyPair *question);

void any_ranking_set_options(AnyRanking *ranking, AnyRankingOptions options);

/* Makes two @items the next question. If their order is known, the ranking starts a double-check,
 * as the answer may contradict it. */
gboolean any_ranking_propose(AnyRanking *ranking, AnyPair items, GError **error);

/* Whether it allows for wrong answers, rather than take each as true. */
gboolean any_ranking_is_robust(const AnyRanking *ranking);

/* What the first item is for certain to the second; always open in a robust ranking. */
AnyRankRelation any_ranking_relation(const AnyRanking *ranking, AnyPair items);

/* The caller owns it. */
AnyStandings *any_ranking_standings(AnyRanking *ranking);

/* Borrowed until the next event. */
const AnyHistory *any_ranking_history(const AnyRanking *ranking);

/* Looks for all pictures in @folder, to which they may have moved. */
void any_ranking_find_pictures(AnyRanking *ranking, const char *folder);

/* Something to tell the user about the file that was opened, or NULL. The caller frees it. */
char *any_ranking_warning(const AnyRanking *ranking);
