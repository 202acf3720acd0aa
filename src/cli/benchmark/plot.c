/* `anysort plot` draws the saved result of a benchmark. */
#include "base/text.h"
#include "cli/common/command.h"
#include "draw/chart/result-chart.h"
#include "draw/paint/picture-file.h"
#include "files/input.h"
#include "files/output.h"

typedef struct {
    char *output, *size, *theme, *y_scale, *x_scale, *title;
} Options;

/* A folder stands for the one result in it. The caller frees the path. */
static char *find_result(const char *source, GError **error)
{
    g_autoptr(GDir) folder = g_dir_open(source, 0, NULL);
    if (!folder)
        return g_strdup(source);
    g_autoptr(GPtrArray) found = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    for (const char *file = g_dir_read_name(folder); file; file = g_dir_read_name(folder))
        if (any_path_has_extension(file, "json"))
            g_ptr_array_add(found, g_build_filename(source, file, NULL));
    if (found->len == 1)
        return g_strdup(found->pdata[0]);
    if (found->len == 0) {
        g_autofree char *shown = g_filename_display_name(source);
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT, _("There is no result in “%s”."), shown);
        return NULL;
    }
    g_autofree char *names = g_strjoinv(", ", (char **)found->pdata);
    g_autofree char *shown = g_filename_display_name(names);
    g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE, _("Name one of these results: %s."), shown);
    return NULL;
}

typedef enum {
    SCALE_LINEAR,
    SCALE_LOG,
} Scale;

/* Leaves the @axis as it is if @text is NULL. */
static gboolean read_scale(const char *text, const char *option, AnyAxis *axis, GError **error)
{
    static const char *const ids[] = {[SCALE_LINEAR] = "linear", [SCALE_LOG] = "log", NULL};
    Scale scale = axis->log ? SCALE_LOG : SCALE_LINEAR;
    if (!cli_parse_choice(text, option, ids, &scale, error))
        return FALSE;
    axis->log = scale == SCALE_LOG;
    return TRUE;
}

static gboolean save_chart(const AnyResult *result, const AnyTheme *theme, const Options *options,
                           GError **error)
{
    g_autoptr(AnyChart) chart = any_result_chart_new(result);
    if (options->title) {
        g_free(chart->title);
        chart->title = any_text_from_locale(options->title);
    }
    AnyPicture picture = {.theme = theme, .paint = any_chart_paint, .data = chart};
    any_result_chart_default_size(chart, &picture.width, &picture.height);
    if (options->size && !any_picture_parse_size(&picture, options->size, error))
        return FALSE;
    if (!read_scale(options->y_scale, "--scale", &chart->y, error))
        return FALSE;
    if (!read_scale(options->x_scale, "--x-scale", &chart->x, error))
        return FALSE;
    return any_picture_save(&picture, options->output, error);
}

static gboolean plot(const char *source, const Options *options, GError **error)
{
    const AnyTheme *theme = any_theme_find(options->theme ? options->theme : "light", error);
    if (!theme)
        return FALSE;
    if (any_extension_find(options->output, any_picture_format_ids, error) < 0)
        return FALSE;
    if (!any_output_check(options->output, error))
        return FALSE;
    g_autofree char *path = find_result(source, error);
    if (!path)
        return FALSE;
    g_autoptr(AnyResult) result = any_result_load(path, error);
    if (!result)
        return FALSE;
    return save_chart(result, theme, options, error);
}

gboolean cli_plot(char **argv, GError **error)
{
    Options options = {0};
    const GOptionEntry entries[] = {
        CLI_OPTION("output", 'o', &options.output, _("The picture: .png, .svg or .pdf"), _("FILE")),
        CLI_OPTION("size", 0, &options.size, _("Its size in pixels"), "WxH"),
        CLI_OPTION("theme", 0, &options.theme, _("light (default), dark or grey"), _("THEME")),
        CLI_OPTION("scale", 0, &options.y_scale, _("The vertical axis: linear (default) or log"),
                   _("SCALE")),
        CLI_OPTION("x-scale", 0, &options.x_scale, _("The horizontal axis: linear or log"),
                   _("SCALE")),
        CLI_OPTION("title", 0, &options.title, _("Replace the title"), _("TEXT")),
        {0},
    };
    G_GNUC_UNUSED g_auto(CliOptionValues) freed_on_return = entries;
    const CliSyntax syntax = {
        .arguments = _("RESULTS"),
        .summary = _("Draws the JSON result of a benchmark."),
        .examples =
            "  anysort plot paper/figure-6.json --output figure.svg\n"
            "  anysort plot results --output figure.pdf --size 900x600 --theme grey --scale log",
        .entries = {entries},
    };
    g_auto(GStrv) sources = cli_parse_options(&syntax, argv, error);
    if (!sources)
        return FALSE;
    if (g_strv_length(sources) != 1 || !options.output)
        return any_fail(error, ANY_ERROR_USAGE,
                        _("Name one result and a picture: anysort plot RESULTS --output FILE."));
    return plot(sources[0], &options, error);
}
