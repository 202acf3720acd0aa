/* anysort render: exports a scene or a course, with no display. */
#include "cli/common/list-options.h"
#include "cli/common/progress-bar.h"
#include "course/examples.h"
#include "course/lesson-file.h"
#include "course/scene-kinds/estimators-scene.h"
#include "draw/hasse/tikz-and-dot.h"
#include "draw/paint/picture-file.h"
#include "draw/panels/all-panels.h"
#include "export/course-export.h"
#include "files/input.h"

typedef struct {
    char *lesson, *example, *scene, *curves, *order, *step, *line, *caption;
    char *output, *panel, *size, *theme, *view, *layout, *height, *fill, *every, *seconds;
    gboolean frames, pages, storyboard, lines, sound;
} Options;

static gboolean at_most_one(gboolean a, gboolean b, gboolean c)
{
    return !(a && b) && !(a && c) && !(b && c);
}

static AnyCourse *load_lesson(const char *path, GError **error)
{
    g_autofree char *warnings = NULL;
    AnyCourse *course = any_lesson_load(path, &warnings, error);
    if (warnings) {
        g_auto(GStrv) lines = g_strsplit(warnings, "\n", -1);
        g_autofree char *name = g_filename_display_name(path);
        for (guint i = 0; lines[i]; i++)
            cli_print_message("%s: %s", name, lines[i]);
    }
    return course;
}

static AnyCourse *open_course(const Options *options, GError **error)
{
    if (!at_most_one(options->lesson != NULL, options->example != NULL, options->order != NULL)) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE,
                    _("Give only one of --lesson, --example and --order."));
        return NULL;
    }
    if (options->lesson)
        return load_lesson(options->lesson, error);
    if (options->example)
        return any_example_load(options->example, error);
    if (!options->order)
        return any_course_new(any_scene_new(&any_explore_kind));
    AnyScene *scene = any_scene_new(&any_estimators_kind);
    any_replace_text(&any_estimators_setup(scene)->order, options->order);
    return any_course_new(scene);
}

/* Keeps only the scene that is asked for, if one is. */
static gboolean choose_scene(AnyCourse **course, const char *text, GError **error)
{
    guint number = 0;
    if (!cli_parse_number(text, "--scene", 1, any_course_length(*course), &number, error))
        return FALSE;
    if (number > 0) {
        AnyScene *scene = any_scene_copy(any_course_scene(*course, number - 1));
        any_course_free(*course);
        *course = any_course_new(scene);
    }
    return TRUE;
}

/* The options of these two functions must be valid even if the scene has no use for them. */
static gboolean override_sorting(AnyScene *scene, const Options *options,
                                 const CliListOptions *list_options, GError **error)
{
    if (options->curves && (list_options->algorithm || list_options->estimator))
        return any_fail(error, ANY_ERROR_USAGE,
                        _("Give either --curves, or --algorithm and --estimator."));
    AnySortSettings unused = any_sort_settings_default();
    AnySortSettings *sort_settings = any_scene_sort_settings(scene);
    if (!sort_settings)
        sort_settings = &unused;
    if (options->curves) {
        if (!any_sort_settings_parse_curves(sort_settings, options->curves, NULL, error))
            return FALSE;
        if (scene->kind->curves_changed)
            scene->kind->curves_changed(scene);
    }
    return cli_list_options_apply(list_options, &sort_settings->curves[0], &sort_settings->metric,
                                  &sort_settings->noise, error);
}

static gboolean override_list(AnyScene *scene, const Options *options,
                              const CliListOptions *list_options, GError **error)
{
    const gboolean needs_list = !options->lesson && !options->example && !options->order;
    if (!needs_list && !cli_list_options_given(list_options))
        return TRUE;
    g_autoptr(AnyList) list = cli_list_options_make_list(list_options, error);
    if (!list)
        return FALSE;
    AnyListSource *source = any_scene_list_source(scene);
    if (source) {
        g_autofree char *numbers = g_strjoinv(" ", list->labels);
        any_replace_text(&source->numbers, numbers);
        g_clear_pointer(&source->names, g_strfreev);
    }
    return TRUE;
}

static gboolean override_view(AnyScene *scene, const Options *options, GError **error)
{
    AnyView *view = &scene->view;
    if (options->lines)
        view->by_lines = TRUE;
    if (!cli_parse_number(options->line, "--line", 1, G_MAXINT, &scene->line, error))
        return FALSE;
    if (!cli_parse_choice(options->view, "--view", any_form_ids, &view->form, error))
        return FALSE;
    if (!cli_parse_number(options->step, "--step", 0, G_MAXINT, &scene->step, error))
        return FALSE;
    if (!cli_parse_choice(options->layout, "--layout", any_layout_ids, &view->layout, error))
        return FALSE;
    if (!cli_parse_choice(options->height, "--height", any_height_ids, &view->height, error))
        return FALSE;
    return cli_parse_choice(options->fill, "--fill", any_score_ids, &view->fill, error);
}

/* Options override what the scene says. */
static gboolean override_scene(AnyScene *scene, const Options *options,
                               const CliListOptions *list_options, GError **error)
{
    if (!override_sorting(scene, options, list_options, error))
        return FALSE;
    if (!override_list(scene, options, list_options, error))
        return FALSE;
    if (options->caption)
        any_replace_text(&scene->caption, options->caption);
    return override_view(scene, options, error);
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
    const char *ids[1 + ANY_MAX_PANELS + 1] = {WHOLE_PICTURE_ID};
    for (guint i = 0; i < panels.count; i++) {
        /* A panel also goes by its id in lessons, where that differs. */
        if (g_strcmp0(text, panels.at[i]->id) == 0) {
            *panel = panels.at[i];
            return TRUE;
        }
        ids[1 + i] = any_panel_export_id(panels.at[i]);
    }
    guint choice = 0;
    if (!cli_parse_choice(text, "--panel", ids, &choice, error))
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
    const char *ids[ANY_MAX_PANELS] = {NULL};
    for (guint i = 0; i < last; i++)
        ids[i] = any_panel_export_id(panels.at[i]);
    g_autofree char *others = g_strjoinv(", ", (char **)ids);
    return g_strdup_printf(_("%s (default), %s or %s"), WHOLE_PICTURE_ID, others,
                           any_panel_export_id(panels.at[last]));
}

static AnyExportKind choose_export_kind(const Options *options)
{
    if (options->frames)
        return ANY_EXPORT_FRAMES;
    if (options->pages)
        return ANY_EXPORT_PAGES;
    if (options->storyboard)
        return ANY_EXPORT_STORYBOARD;
    const char *const *movie_extensions = any_export_kind_extensions(ANY_EXPORT_MOVIE);
    if (any_extension_find(options->output, movie_extensions, NULL) >= 0)
        return ANY_EXPORT_MOVIE;
    if (any_path_has_extension(options->output, "html"))
        return ANY_EXPORT_WEB;
    return ANY_EXPORT_STEP;
}

static gboolean can_go_by_lines(AnyExportKind kind)
{
    return kind == ANY_EXPORT_FRAMES || kind == ANY_EXPORT_PAGES || kind == ANY_EXPORT_MOVIE;
}

static gboolean configure_picture(AnyExportOptions *export, const Options *options, GError **error)
{
    AnyPicture picture = {0};
    if (options->size && !any_picture_parse_size(&picture, options->size, error))
        return FALSE;
    export->width = picture.width;
    export->height = picture.height;
    export->theme = any_theme_find(options->theme ? options->theme : "light", error);
    if (!export->theme)
        return FALSE;
    return choose_panel(options->panel, &export->panel, error);
}

static gboolean configure_export(AnyExportOptions *export, const Options *options, GError **error)
{
    if (!options->output)
        return any_fail(error, ANY_ERROR_USAGE, _("Name the picture: --output FILE."));
    if (!at_most_one(options->frames, options->pages, options->storyboard))
        return any_fail(error, ANY_ERROR_USAGE,
                        _("Give only one of --frames, --pages and --storyboard."));
    export->path = options->output;
    export->kind = choose_export_kind(options);
    export->sound = options->sound;
    if (options->lines && !can_go_by_lines(export->kind))
        return any_fail(
            error, ANY_ERROR_USAGE,
            _("--lines goes with --frames, --pages or a movie. For one picture, use --line."));
    if (export->kind == ANY_EXPORT_STEP && !check_extension(options->output, error))
        return FALSE;
    if (!configure_picture(export, options, error))
        return FALSE;
    if (!cli_parse_number(options->every, "--every", 1, G_MAXINT, &export->every, error))
        return FALSE;
    return cli_parse_number(options->seconds, "--seconds", 1, ANY_MAX_MOVIE_SECONDS,
                            &export->seconds, error);
}

static void show_progress(guint done, guint total, gpointer data)
{
    CliProgress *progress = data;
    progress->total = total;
    cli_progress_update(progress, done);
}

static gboolean render(const Options *options, const CliListOptions *list_options,
                       const AnyExportOptions *export, GError **error)
{
    g_autoptr(AnyCourse) course = open_course(options, error);
    if (!course)
        return FALSE;
    if (!choose_scene(&course, options->scene, error))
        return FALSE;
    if (!override_scene(any_course_scene(course, 0), options, list_options, error))
        return FALSE;
    return any_course_export(course, export, error);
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
    G_GNUC_UNUSED g_auto(CliOptionValues) freed_on_return = entries;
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
    g_auto(GStrv) arguments = cli_parse_options(&syntax, argv, error);
    cli_convert_from_locale(&options.order);
    cli_convert_from_locale(&options.caption);
    CliProgress progress = cli_progress_start("render", 0, 1);
    AnyExportOptions export = {
        .stop = &cli_stop, .progress = show_progress, .progress_data = &progress};
    if (!arguments || !configure_export(&export, &options, error))
        return FALSE;
    const gboolean done = render(&options, &list_options, &export, error);
    cli_progress_end(&progress);
    if (done && any_diagram_source_advice(options.output))
        cli_print_message("%s", any_diagram_source_advice(options.output));
    return done;
}
