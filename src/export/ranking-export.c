#include "export/ranking-export.h"

#include "draw/hasse/source-text.h"
#include "draw/paint/card.h"
#include "draw/panels/panel-diagram.h"
#include "files/input.h"
#include "files/output.h"
#include "files/paths.h"
#include "ranking/standings-text.h"
#include "view-model/layout/untangle.h"

const char *const any_standings_extensions[] = {"txt", "md",  "csv",  "json", "png", "svg",
                                                "pdf", "tex", "tikz", "dot",  NULL};

AnyRankingPicture *any_ranking_picture_new(const AnyStandings *standings, const float *before,
                                           guint n_before)
{
    const guint n = standings->diagram.n;
    const gboolean steady = before && n_before == n;
    AnyRankingPicture *picture = g_new(AnyRankingPicture, 1);
    *picture = (AnyRankingPicture){any_standings_ref(standings), g_new0(float, n),
                                   g_new0(char *, n + 1), g_new0(char *, n + 1)};
    for (guint i = 0; i < standings->n;) {
        const AnyStanding *row = &standings->rows[i];
        g_autofree char *tier = any_standing_tier(standings, row);
        GString *name = g_string_new(NULL);
        g_string_printf(name, "%s%s%s", tier, *tier ? " " : "", row->name);
        while (++i < standings->n && standings->rows[i].node == row->node)
            g_string_append_printf(name, " = %s", standings->rows[i].name);

        picture->ranks[row->node] = g_strdup_printf("%u", row->rank);
        picture->names[row->node] = g_string_free(name, FALSE);
    }
    if (steady)
        memcpy(picture->places, before, n * sizeof *before);
    else
        any_line_up(n, NULL, picture->places);
    any_untangle(&standings->diagram, steady, picture->places);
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

void any_ranking_picture_draw(AnyPainter *painter, double width, double height,
                              const AnyRankingPicture *picture, const AnyView *view)
{
    const AnyStandings *standings = picture->standings;
    const AnyPlacedDiagram placed = {&standings->diagram, picture->places, 0};
    const AnyPair question = standings->left
                                 ? (AnyPair){standings->left->node, standings->right->node}
                                 : (AnyPair){0, 0};
    g_autofree AnyItemRelation *relations =
        view->focus == ANY_NO_ITEM ? NULL : any_diagram_relations(&standings->diagram, view->focus);
    const AnyHasse hasse = {placed,
                            placed,
                            .labels = (const char *const *)picture->ranks,
                            .names = (const char *const *)picture->names,
                            .question = standings->left ? &question : NULL,
                            .kin = relations};
    const AnyRect rect =
        any_painter_fit(painter, painter->theme->background, width, height, (AnyXY){560, 220}, 0.5);
    any_paint_diagram_card(painter, any_rect_inset(rect, ANY_GAP, ANY_GAP),
                           standings->doubted->len ? _("The answers that it believes")
                                                   : _("What is known"),
                           &hasse, view);
}

static void paint(AnyPainter *painter, double width, double height, gpointer picture)
{
    any_ranking_picture_draw(painter, width, height, picture, &ANY_VIEW_DEFAULT);
}

gboolean any_standings_check_output(const char *path, GError **error)
{
    if (path && any_ranking_file_recognise(path))
        any_inputs_add(path);
    return any_output_check(path, error);
}

gboolean any_standings_write(const AnyStandings *standings, AnyRankingFormat format,
                             const char *path, GError **error)
{
    g_autofree char *text = any_standings_export(standings, format);
    if (format == ANY_RANKING_TEXT)
        return any_output_write_text(path, text, error);
    /* Without a byte-order mark, Excel takes a file for its own code page. */
    g_autofree char *marked =
        g_strconcat(format == ANY_RANKING_CSV && path ? "\xef\xbb\xbf" : "", text, NULL);
    return any_output_write(path, marked, -1, error);
}

gboolean any_standings_save(const AnyStandings *standings, const char *path, GError **error)
{
    if (!any_standings_check_output(path, error))
        return FALSE;
    const int format = any_extension_find(path, any_ranking_extensions, NULL);
    if (format >= 0)
        return any_standings_write(standings, format, path, error);
    if (any_extension_find(path, any_standings_extensions, error) < 0)
        return FALSE;
    g_autoptr(AnyRankingPicture) picture = any_ranking_picture_new(standings, NULL, 0);
    if (any_extension_find(path, any_picture_format_ids, NULL) >= 0)
        return any_picture_save(&(AnyPicture){1400, 800, &any_theme_light, paint, picture}, path,
                                error);
    const AnyPlacedDiagram placed = {&standings->diagram, picture->places, 0};
    g_autoptr(GString) text = g_string_new(NULL);
    any_diagram_append_source(text, path,
                              &(AnyHasse){placed, placed,
                                          .labels = (const char *const *)picture->ranks,
                                          .names = (const char *const *)picture->names},
                              &ANY_VIEW_DEFAULT);
    return any_diagram_save_source(text, path, error);
}
