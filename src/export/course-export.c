#include "export/course-export.h"

#include "draw/hasse/tikz-and-dot.h"
#include "export/movie-encoder.h"
#include "export/run-export.h"
#include "export/web/web-page.h"
#include "files/input.h"
#include "files/output.h"

const char *const *any_export_kind_extensions(AnyExportKind kind)
{
    static const char *const step[] = {"png", "svg", "pdf", "tex", "tikz", "dot", NULL};
    static const char *const pages[] = {"pdf", NULL};
    static const char *const movie[] = {"gif", "webm", NULL};
    static const char *const web[] = {"html", NULL};
    static const char *const *const extensions[] = {
        [ANY_EXPORT_STEP] = step,   [ANY_EXPORT_FRAMES] = any_picture_format_ids,
        [ANY_EXPORT_PAGES] = pages, [ANY_EXPORT_STORYBOARD] = any_picture_format_ids,
        [ANY_EXPORT_MOVIE] = movie, [ANY_EXPORT_WEB] = web,
    };
    return extensions[kind];
}

static gboolean check_export(const AnyCourse *course, const AnyExportOptions *options,
                             GError **error)
{
    if (any_extension_find(options->path, any_export_kind_extensions(options->kind), error) < 0)
        return FALSE;
    if (options->sound && !any_path_has_extension(options->path, "webm"))
        return any_fail(error, ANY_ERROR_USAGE, _("Only a WebM movie can carry sound."));
    const AnyScene *first = any_course_scene(course, 0);
    if (!any_scene_has_steps(first)) {
        const gboolean of_all_steps = any_export_kind_needs_steps(options->kind);
        if (!first->kind->check_export(of_all_steps, options->panel, error))
            return FALSE;
    }
    if (!any_course_check(course, error))
        return FALSE;
    if (!any_output_check(options->path, error))
        return FALSE;
    if (options->kind == ANY_EXPORT_MOVIE)
        return any_movie_check(error);
    return TRUE;
}

static gboolean save_web_page(const AnyCourse *course, const AnyExportOptions *options,
                              GError **error)
{
    const AnyWebOptions web_options = {
        .every = MAX(options->every, 1),
        .stop = options->stop,
        .progress = options->progress,
        .progress_data = options->progress_data,
    };
    return any_web_page_save(course, &web_options, options->path, error);
}

static gboolean save_still(const AnyPreparedScene *prepared, const AnyExportOptions *options,
                           GError **error)
{
    if (prepared->append_source && any_path_is_source_text(options->path)) {
        g_autoptr(GString) text = g_string_new(NULL);
        prepared->append_source(prepared->picture, text, options->path);
        return any_diagram_save_source(text, options->path, error);
    }
    const AnyPicture picture = any_export_picture(prepared, options);
    return any_picture_save(&picture, options->path, error);
}

gboolean any_course_export(const AnyCourse *course, const AnyExportOptions *options, GError **error)
{
    if (!check_export(course, options, error))
        return FALSE;
    if (options->kind == ANY_EXPORT_WEB)
        return save_web_page(course, options, error);
    g_autoptr(AnyPreparedScene) prepared =
        any_prepared_scene_new(any_course_scene(course, 0), options->panel, options->stop, error);
    if (!prepared)
        return FALSE;
    if (prepared->run)
        return any_run_export(prepared, options, error);
    return save_still(prepared, options, error);
}
