/* A ranking under way: the question, the diagram and the lists. Each event is saved and worked out
 * in a thread. Signal: "left", when the user is done with it for now. */
#pragma once

#include "app/widgets/diagram-canvas.h"
#include "export/ranking-picture.h"
#include "ranking/ranking.h"

G_DECLARE_FINAL_TYPE(AnyRankSession, any_rank_session, ANY, RANK_SESSION, GtkBox)

/* Takes ownership of @ranking and of its first @picture. @path is shown to the user. */
void any_rank_session_begin(AnyRankSession *self, AnyRanking *ranking, AnyRankingPicture *picture,
                            const char *path);

/* Closes the ranking, so that others can open its file. */
void any_rank_session_end(AnyRankSession *self);

/* Borrowed until the next turn of the main loop; NULL with no ranking. */
const AnyStandings *any_rank_session_standings(AnyRankSession *self);

AnyDiagramCanvas *any_rank_session_canvas(AnyRankSession *self);
gboolean any_rank_session_press_key(AnyRankSession *self, guint key, GdkModifierType modifiers);
