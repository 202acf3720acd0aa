/* anysort render */
#include "cli/common/list-options.h"
#include "cli/common/progress-bar.h"
#include "draw/hasse/source-text.h"
#include "draw/paint/picture-file.h"
#include "export/course-export.h"
#include "files/input.h"

typedef struct {
    char *lesson, *example, *scene, *curves, *order, *step, *line, *caption;
    char *output, *panel, *size, *theme, *view, *layout, *height, *fill, *every, *seconds;
    gboolean frames, pages, storyboard, lines, sound;
} Options;

static AnyLesson *load_lesson(const char *path, GError **error)
{
    g_autofree char *warnings = NULL;
    AnyLesson *lesson = any_lesson_load_with_warnings(path, &warnings, error);
    g_auto(GStrv) lines = g_strsplit(warnings ? warnings : "", "\n", -1);
    g_autofree char *name = g_filename_display_name(path);
    for (guint i = 0; lines[i]; i++)
        cli_say("%s: %s", name, lines[i]);
    return lesson;
}

static AnyLesson *open_lesson(const Options *options, GError **error)
{
    if (!!options->lesson + !!options->example + !!options->order > 1) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE,
                    _("Give only one of --lesson, --example and --order."));
        return NULL;
    }
    if (options->lesson)
        return load_lesson(options->lesson, error);
    if (options->example)
        return any_example_load(options->example, error);
    AnyLesson *lesson = any_lesson_new(options->order ? ANY_LESSON_ESTIMATORS : ANY_LESSON_EXPLORE);
    any_lesson_set_text(&lesson->order, options->order);
    return lesson;
}

/* Keeps only the scene that is asked for, if one is. */
static gboolean choose_scene(AnyLesson **lesson, const char *text, GError **error)
{
    guint number = 0;
    if (!cli_number(text, "--scene", 1, any_lesson_count(*lesson), &number, error))
        return FALSE;
    if (number > 0) {
        AnyLesson *scene = any_lesson_take(any_lesson_link(lesson, number - 1));
        any_lesson_free(*lesson);
        *lesson = scene;
    }
    return TRUE;
}

/* Options override what the lesson says. */
static gboolean configure_lesson(AnyLesson *lesson, const Options *options,
                                 const CliListOptions *list_options, GError **error)
{
    if (options->curves && (list_options->algorithm || list_options->estimator))
        return any_fail(error, ANY_ERROR_USAGE,
                        _("Give either --curves, or --algorithm and --estimator."));
    if ((options->curves && !any_lesson_parse_curves(lesson, options->curves, NULL, error)) ||
        !cli_list_options_curve(list_options, &lesson->curves[0], &lesson->metric, &lesson->noise,
                                error))
        return FALSE;
    if (cli_list_options_given(list_options) ||
        !(options->lesson || options->example || options->order)) {
        g_autoptr(AnyList) list = cli_list_options_list(list_options, error);
        if (!list)
            return FALSE;
        g_autofree char *numbers = g_strjoinv(" ", list->labels);
        any_lesson_set_text(&lesson->numbers, numbers);
        g_clear_pointer(&lesson->names, g_strfreev);
    }
    if (options->caption)
        any_lesson_set_text(&lesson->caption, options->caption);
    lesson->view.by_lines |= options->lines;
    return cli_number(options->line, "--line", 1, G_MAXINT, &lesson->line, error) &&
           cli_choice(options->view, "--view", any_form_ids, &lesson->view.form, error) &&
           cli_number(options->step, "--step", 0, G_MAXINT, &lesson->step, error) &&
           cli_choice(options->layout, "--layout", any_layout_ids, &lesson->view.layout, error) &&
           cli_choice(options->height, "--height", any_height_ids, &lesson->view.height, error) &&
           cli_choice(options->fill, "--fill", any_score_ids, &lesson->view.fill, error);
}

/* With no option for a whole run, the extension may name a picture, a movie or a page. */
static gboolean check_extension(const char *path, GError **error)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_addv(builder, (const char **)any_export_kind_extensions(ANY_EXPORT_STEP));
    g_strv_builder_addv(builder, (const char **)any_export_kind_extensions(ANY_EXPORT_MOVIE));
    g_strv_builder_addv(builder, (const char **)any_export_kind_extensions(ANY_EXPORT_WEB));
    g_auto(GStrv) extensions = g_strv_builder_end(builder);
    return any_extension_find(path, (const char *const *)extensions, error) >= 0;
}

#define WHOLE_PICTURE_ID "scene"

/* Leaves @panel alone if @text is NULL or names the whole picture. */
static gboolean choose_panel(const char *text, const AnyPanel **panel, GError **error)
{
    const AnyPanelList panels = any_panels_for_export();
    const char *ids[1 + ANY_MAX_RUN_PANELS + 1] = {WHOLE_PICTURE_ID};
    for (guint i = 0; i < panels.count; i++)
        ids[1 + i] = any_panel_export_id(panels.at[i]);
    guint choice = 0;
    if (!cli_choice(text, "--panel", ids, &choice, error))
        return FALSE;
    if (choice > 0)
        *panel = panels.at[choice - 1];
    return TRUE;
}

/* The help of --panel, from which the bash completion also takes the ids. The caller frees it. */
static char *describe_panels(void)
{
    const AnyPanelList panels = any_panels_for_export();
    const guint last = panels.count - 1;
    const char *ids[ANY_MAX_RUN_PANELS] = {NULL};
    for (guint i = 0; i < last; i++)
        ids[i] = any_panel_export_id(panels.at[i]);
    g_autofree char *others = g_strjoinv(", ", (char **)ids);
    return g_strdup_printf(_("%s (default), %s or %s"), WHOLE_PICTURE_ID, others,
                           any_panel_export_id(panels.at[last]));
}

static gboolean configure_rendering(AnyExportOptions *rendering, const Options *options,
                                    GError **error)
{
    if (!options->output)
        return any_fail(error, ANY_ERROR_USAGE, _("Name the picture: --output FILE."));
    if (options->frames + options->pages + options->storyboard > 1)
        return any_fail(error, ANY_ERROR_USAGE,
                        _("Give only one of --frames, --pages and --storyboard."));
    const gboolean movie =
        any_extension_find(options->output, any_export_kind_extensions(ANY_EXPORT_MOVIE), NULL) >=
        0;
    rendering->path = options->output;
    rendering->span = options->frames                                   ? ANY_EXPORT_FRAMES
                      : options->pages                                  ? ANY_EXPORT_PAGES
                      : options->storyboard                             ? ANY_EXPORT_STORYBOARD
                      : movie                                           ? ANY_EXPORT_MOVIE
                      : any_path_has_extension(options->output, "html") ? ANY_EXPORT_WEB
                                                                        : ANY_EXPORT_STEP;
    rendering->sound = options->sound;
    if (options->lines && (rendering->span == ANY_EXPORT_STEP ||
                           rendering->span == ANY_EXPORT_WEB || options->storyboard))
        return any_fail(
            error, ANY_ERROR_USAGE,
            _("--lines goes with --frames, --pages or a movie. For one picture, use --line."));
    if (rendering->span == ANY_EXPORT_STEP && !check_extension(options->output, error))
        return FALSE;
    AnyPicture picture = {0};
    if (options->size && !any_picture_parse_size(&picture, options->size, error))
        return FALSE;
    rendering->width = picture.width;
    rendering->height = picture.height;
    rendering->theme = any_theme_find(options->theme ? options->theme : "light", error);
    return rendering->theme && choose_panel(options->panel, &rendering->panel, error) &&
           cli_number(options->every, "--every", 1, G_MAXINT, &rendering->every, error) &&
           cli_number(options->seconds, "--seconds", 1, ANY_MAX_MOVIE_SECONDS, &rendering->seconds,
                      error);
}

static void show_progress(guint done, guint total, gpointer progress)
{
    ((CliProgress *)progress)->total = total;
    cli_progress_update(progress, done);
}

gboolean cli_render(char **argv, GError **error)
{
    g_auto(CliListOptions) list_options;
    cli_list_options_init(&list_options);
    Options options = {0};
    g_autofree char *panel_help = describe_panels();
    const GOptionEntry entries[] = {
        CLI_OPTION("curves", 0, &options.curves,
                   _("Two to four pairs algorithm:estimator, side by side"), "A:E,…"),
        CLI_OPTION("order", 0, &options.order, _("Draw the estimator lab for this partial order"),
                   "'a<b,c'"),
        CLI_OPTION("lesson", 0, &options.lesson, _("Start from a lesson file"), _("FILE")),
        CLI_OPTION("example", 0, &options.example,
                   _("Start from a built-in lesson; see “anysort list”"), _("NAME")),
        CLI_OPTION(
            "output", 'o', &options.output,
            _(".png, .svg or .pdf; the diagram as .tex, .tikz or .dot; the run as .gif, .webm or .html"),
            _("FILE")),
        CLI_OPTION("scene", 0, &options.scene, _("Only this scene of a course"), "N"),
        CLI_OPTION("step", 'k', &options.step, _("After how many comparisons (default 0)"), "K"),
        CLI_OPTION("line", 0, &options.line,
                   _("Within that step, line J on the way to the next question"), "J"),
        CLI_FLAG("lines", &options.lines, _("In frames, pages or a movie, go line by line")),
        CLI_FLAG("frames", &options.frames, _("A numbered file for each step")),
        CLI_FLAG("pages", &options.pages, _("A PDF with a page for each step")),
        CLI_FLAG("storyboard", &options.storyboard, _("The whole run on one sheet")),
        CLI_OPTION("every", 0, &options.every,
                   _("With those three or a web page, keep only every so many steps"), "K"),
        CLI_OPTION("seconds", 0, &options.seconds, _("The length of a movie"), "S"),
        CLI_FLAG("sound", &options.sound,
                 _("In a WebM movie, play each comparison as two pitches")),
        CLI_OPTION("panel", 0, &options.panel, panel_help, _("PANEL")),
        CLI_OPTION("size", 0, &options.size, _("Its size in pixels"), "WxH"),
        CLI_OPTION("theme", 0, &options.theme, _("light (default), dark or grey"), _("THEME")),
        CLI_OPTION("view", 0, &options.view, _("What is known, as a diagram (default) or as pairs"),
                   _("VIEW")),
        CLI_OPTION("layout", 0, &options.layout, _("untangled (default), input or sorted"),
                   _("LAYOUT")),
        CLI_OPTION("height", 0, &options.height,
                   _("What raises a node: auto (default), level, place, rho or delta"),
                   _("HEIGHT")),
        CLI_OPTION("fill", 0, &options.fill,
                   _("The score that fills a node: rho (default) or delta"), _("SCORE")),
        CLI_OPTION("caption", 0, &options.caption, _("Words above the scene"), _("TEXT")),
        {0},
    };
    G_GNUC_UNUSED g_auto(CliStrings) strings = entries;
    const CliSyntax syntax = {
        NULL,
        _("Draws one step of a run, or all of them, with no display."),
        "  anysort render --algorithm corsort --list 4,2,3,1,5 --step 4 --output step.svg\n"
        "  anysort render --example figure-4 --storyboard --output figure-4.pdf\n"
        "  anysort render --curves quicksort:native,asort:native -n 12 --pages --output slides.pdf\n"
        "  anysort render --example course --output course.html\n"
        "  anysort render -n 200 --panel diagram --theme dark --output run.webm",
        {list_options.entries, entries},
        TRUE};
    g_auto(GStrv) arguments = cli_parse(&syntax, argv, error);
    cli_words(&options.order);
    cli_words(&options.caption);
    CliProgress progress = cli_progress_start("render", 0, 1);
    AnyExportOptions rendering = {
        .stop = &cli_stop, .progress = show_progress, .progress_data = &progress};
    if (!arguments || !configure_rendering(&rendering, &options, error))
        return FALSE;
    g_autoptr(AnyLesson) lesson = open_lesson(&options, error);
    const gboolean done = lesson && choose_scene(&lesson, options.scene, error) &&
                          configure_lesson(lesson, &options, &list_options, error) &&
                          any_render(lesson, &rendering, error);
    cli_progress_end(&progress);
    if (done && any_diagram_source_advice(options.output))
        cli_say("%s", any_diagram_source_advice(options.output));
    return done;
}
