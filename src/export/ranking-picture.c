#include "export/ranking-picture.h"

#include "draw/paint/card.h"
#include "draw/panels/panel-diagram.h"
#include "ranking/standings-wording.h"
#include "view-model/layout/untangle.h"

/* For any_painter_fit(). */
#define LEAST_SIZE ((AnyXY){560, 220})
#define TYPE_GROWTH 0.5

/* Equal items share a node, which shows them as "a = b". */
static void name_node(AnyRankingPicture *picture, const AnyStanding *row)
{
    char **name = &picture->names[row->node];
    if (*name)
        return;
    const AnyStandings *standings = picture->standings;
    g_autofree char *tier = any_standing_tier(standings, row);
    GString *text = g_string_new(tier);
    if (*tier)
        g_string_append_c(text, ' ');
    g_string_append(text, row->name);
    const AnyStanding *end = standings->rows + standings->n;
    for (const AnyStanding *equal = row + 1; equal < end && equal->node == row->node; equal++)
        g_string_append_printf(text, " = %s", equal->name);
    *name = g_string_free(text, FALSE);
    picture->ranks[row->node] = g_strdup_printf("%u", row->rank);
}

AnyRankingPicture *any_ranking_picture_new(const AnyStandings *standings, const float *before,
                                           guint n_before)
{
    const guint n = standings->diagram.n;
    AnyRankingPicture *picture = g_new(AnyRankingPicture, 1);
    *picture = (AnyRankingPicture){
        .standings = any_standings_ref(standings),
        .places = g_new0(float, n),
        .ranks = g_new0(char *, n + 1),
        .names = g_new0(char *, n + 1),
    };
    for (guint i = 0; i < standings->n; i++)
        name_node(picture, &standings->rows[i]);

    const gboolean keeps_places = before && n_before == n;
    if (keeps_places)
        memcpy(picture->places, before, n * sizeof *before);
    else
        any_line_up(n, NULL, picture->places);
    any_untangle(&standings->diagram, keeps_places, picture->places);
    return picture;
}

void any_ranking_picture_free(AnyRankingPicture *picture)
{
    any_standings_unref(picture->standings);
    g_free(picture->places);
    g_strfreev(picture->ranks);
    g_strfreev(picture->names);
    g_free(picture);
}

AnyHasse any_ranking_picture_hasse(const AnyRankingPicture *picture)
{
    const AnyPlacedDiagram placed = {
        .diagram = &picture->standings->diagram,
        .places = picture->places,
    };
    return (AnyHasse){
        .from = placed,
        .to = placed,
        .labels = (const char *const *)picture->ranks,
        .names = (const char *const *)picture->names,
    };
}

void any_ranking_picture_draw(AnyPainter *painter, double width, double height,
                              const AnyRankingPicture *picture, const AnyView *view)
{
    const AnyStandings *standings = picture->standings;
    AnyHasse hasse = any_ranking_picture_hasse(picture);
    AnyPair question;
    if (standings->left) {
        question = (AnyPair){standings->left->node, standings->right->node};
        hasse.question = &question;
    }
    g_autofree AnyItemRelation *relations = NULL;
    if (view->focus != ANY_NO_ITEM)
        relations = any_diagram_relations(&standings->diagram, view->focus);
    hasse.relations = relations;

    const AnyRect rect = any_painter_fit(painter, painter->theme->background, width, height,
                                         LEAST_SIZE, TYPE_GROWTH);
    const char *title =
        standings->doubted->len ? _("The answers that it believes") : _("What is known");
    any_paint_diagram_card(painter, any_rect_inset(rect, ANY_GAP, ANY_GAP), title, &hasse, view);
}
