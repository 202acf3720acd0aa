/* anysort plot */
#include "base/text.h"
#include "cli/common/command.h"
#include "draw/chart/result-chart.h"
#include "draw/paint/picture-file.h"
#include "files/input.h"
#include "files/output.h"

/* A folder stands for the one result in it. The caller frees the path. */
static char *find_result(const char *source, GError **error)
{
    g_autoptr(GDir) folder = g_dir_open(source, 0, NULL);
    if (!folder)
        return g_strdup(source);
    g_autoptr(GPtrArray) found = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    for (const char *file; (file = g_dir_read_name(folder));)
        if (any_path_has_extension(file, "json"))
            g_ptr_array_add(found, g_build_filename(source, file, NULL));
    if (found->len == 1)
        return g_strdup(found->pdata[0]);
    g_autofree char *names =
        found->len ? g_strjoinv(", ", (char **)found->pdata) : g_strdup(source);
    g_autofree char *shown = g_filename_display_name(names);
    g_set_error(error, ANY_ERROR, found->len ? ANY_ERROR_USAGE : ANY_ERROR_INPUT,
                found->len ? _("Name one of these results: %s.") : _("There is no result in “%s”."),
                shown);
    return NULL;
}

static gboolean read_scale(const char *text, const char *option, AnyAxis *axis, GError **error)
{
    guint log = axis->log;
    const gboolean valid =
        cli_choice(text, option, (const char *[]){"linear", "log", NULL}, &log, error);
    axis->log = (gboolean)log;
    return valid;
}

gboolean cli_plot(char **argv, GError **error)
{
    char *output = NULL, *size = NULL, *theme = NULL, *scale = NULL, *x_scale = NULL, *title = NULL;
    const GOptionEntry entries[] = {
        CLI_OPTION("output", 'o', &output, _("The picture: .png, .svg or .pdf"), _("FILE")),
        CLI_OPTION("size", 0, &size, _("Its size in pixels"), "WxH"),
        CLI_OPTION("theme", 0, &theme, _("light (default), dark or grey"), _("THEME")),
        CLI_OPTION("scale", 0, &scale, _("The vertical axis: linear (default) or log"), _("SCALE")),
        CLI_OPTION("x-scale", 0, &x_scale, _("The horizontal axis: linear or log"), _("SCALE")),
        CLI_OPTION("title", 0, &title, _("Replace the title"), _("TEXT")),
        {0},
    };
    G_GNUC_UNUSED g_auto(CliStrings) strings = entries;
    const CliSyntax syntax = {
        _("RESULTS"), _("Draws the JSON result of a benchmark."),
        "  anysort plot paper/figure-6.json --output figure.svg\n"
        "  anysort plot results --output figure.pdf --size 900x600 --theme grey --scale log",
        .entries = {entries}};
    g_auto(GStrv) sources = cli_parse(&syntax, argv, error);
    if (!sources)
        return FALSE;
    if (g_strv_length(sources) != 1 || !output)
        return any_fail(error, ANY_ERROR_USAGE,
                        _("Name one result and a picture: anysort plot RESULTS --output FILE."));
    AnyPicture picture = {.theme = any_theme_find(theme ? theme : "light", error),
                          .paint = any_chart_paint};
    if (!picture.theme || any_extension_find(output, any_picture_format_ids, error) < 0 ||
        !any_output_check(output, error))
        return FALSE;

    g_autofree char *path = find_result(sources[0], error);
    g_autoptr(AnyResult) result = path ? any_result_load(path, error) : NULL;
    if (!result)
        return FALSE;
    g_autoptr(AnyChart) chart = picture.data = any_result_chart_new(result);
    if (title) {
        g_free(chart->title);
        chart->title = any_text_from_locale(title);
    }
    any_result_chart_default_size(chart, &picture.width, &picture.height);
    return (!size || any_picture_parse_size(&picture, size, error)) &&
           read_scale(scale, "--scale", &chart->y, error) &&
           read_scale(x_scale, "--x-scale", &chart->x, error) &&
           any_picture_save(&picture, output, error);
}
