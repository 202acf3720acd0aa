/* anysort render */
#include "cli/list-options.h"
#include "draw/export.h"
#include "draw/scene.h"
#include "files/output.h"

gboolean cli_render(char **argv, GError **error)
{
    g_auto(CliListOptions) options;
    cli_list_options_init(&options);
    char *output = NULL, *step = NULL, *size = NULL, *theme = NULL, *panel = NULL, *layout = NULL;
    const GOptionEntry entries[] = {
        CLI_OPTION("output", 'o', &output, _("The picture: .png, .svg or .pdf"), _("FILE")),
        CLI_OPTION("step", 'k', &step, _("After how many comparisons (default 0)"), "K"),
        CLI_OPTION("panel", 0, &panel,
                   _("scene (default), diagram, curve, estimate, list or words"), _("PANEL")),
        CLI_OPTION("size", 0, &size, _("Its size in pixels"), "WxH"),
        CLI_OPTION("theme", 0, &theme, _("light (default), dark or grey"), _("THEME")),
        CLI_OPTION("layout", 0, &layout, _("untangled (default), input or sorted"), _("LAYOUT")),
        {NULL},
    };
    G_GNUC_UNUSED g_auto(CliStrings) strings = entries;
    const CliSyntax syntax = {
        NULL,
        _("Draws a step of a run, with no display."),
        "  anysort render --algorithm corsort --list 4,2,3,1,5 --step 4 --output step.svg",
        {options.entries, entries}};
    g_auto(GStrv) arguments = cli_parse(&syntax, argv, error);
    AnyCurve curve = {any_algorithms[0], &any_rho};
    AnyMetric metric = ANY_METRIC_FOOTRULE;
    AnyScene scene = {.view = ANY_VIEW_DEFAULT};
    if (!arguments || !cli_list_options_curve(&options, &curve, &metric, error) ||
        !cli_choice(panel, "--panel", any_part_ids, &scene.part, error) ||
        !cli_choice(layout, "--layout", any_layout_ids, &scene.view.layout, error))
        return FALSE;
    if (!output)
        return any_fail(error, ANY_ERROR_USAGE, _("Name the picture: --output FILE."));
    AnyPicture picture = {.theme = any_theme_find(theme ? theme : "light", error),
                          .paint = any_scene_paint,
                          .data = &scene};
    any_part_default_size(scene.part, &picture.width, &picture.height);
    if (!picture.theme || (size && !any_picture_parse_size(&picture, size, error)) ||
        !any_output_check(output, error))
        return FALSE;
    g_autoptr(AnyList) list = cli_list_options_list(&options, error);
    g_autoptr(AnyShow) show =
        list ? any_show_record(list, &curve, 1, metric, &cli_stop, error) : NULL;
    guint k = 0;
    if (!show || !cli_number(step, "--step", 0, show->length, &k, error))
        return FALSE;
    scene.show = show;
    scene.position = k;
    return any_picture_save(&picture, output, error);
}
