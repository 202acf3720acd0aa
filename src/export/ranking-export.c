#include "export/ranking-export.h"

#include "draw/hasse/tikz-and-dot.h"
#include "draw/paint/picture-file.h"
#include "export/ranking-picture.h"
#include "files/input.h"
#include "files/output.h"
#include "files/paths.h"
#include "ranking/ranking-file.h"

#define PICTURE_WIDTH 1400
#define PICTURE_HEIGHT 800
#define UTF8_BYTE_ORDER_MARK "\xef\xbb\xbf"

const char *const any_standings_extensions[] = {"txt", "md",  "csv",  "json", "png", "svg",
                                                "pdf", "tex", "tikz", "dot",  NULL};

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
    const char *mark = format == ANY_RANKING_CSV && path ? UTF8_BYTE_ORDER_MARK : "";
    g_autofree char *marked = g_strconcat(mark, text, NULL);
    return any_output_write(path, marked, -1, error);
}

static gboolean save_image(AnyRankingPicture *picture, const char *path, GError **error)
{
    const AnyPicture image = {
        .width = PICTURE_WIDTH,
        .height = PICTURE_HEIGHT,
        .theme = &any_theme_light,
        .paint = paint,
        .data = picture,
    };
    return any_picture_save(&image, path, error);
}

/* As TikZ or DOT. */
static gboolean save_source(const AnyRankingPicture *picture, const char *path, GError **error)
{
    const AnyHasse hasse = any_ranking_picture_hasse(picture);
    g_autoptr(GString) text = g_string_new(NULL);
    any_diagram_append_source(text, path, &hasse, &ANY_VIEW_DEFAULT);
    return any_diagram_save_source(text, path, error);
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
        return save_image(picture, path, error);
    return save_source(picture, path, error);
}
