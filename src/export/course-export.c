#include "export/course-export.h"

#include "draw/hasse/source-text.h"
#include "draw/pictures/run-picture-paint.h"
#include "draw/pictures/storyboard.h"
#include "export/movie.h"
#include "files/input.h"
#include "files/output.h"

#include "course/scene/prepared-scene.h"
#include "export/web/web-page.h"
#include "view-model/sound.h"
#include <math.h>

#define MOVIE_SECONDS 30 /* at most, by default */
#define MOVIE_SECONDS_A_STEP 1.3
#define MOVIE_REST_FRAMES 30   /* at each end, at most */
#define MOVIE_REST_SHARE 0.125 /* of a movie whose length is given, at most */
#define FRAMES_TO_ANIMATE 6    /* with fewer a step, it is not animated */

/* Where a picture is taken: a step, and its beat or 0. */
typedef struct {
    guint k, line_step;
} Halt;

/* Walks a scene through a run. */
typedef struct {
    const AnyLesson *lesson;
    const AnyExportOptions *rendering;
    AnyRunPicture *scene;
    guint length, every, count;
    guint rest;    /* how many frames a movie stands still at each end */
    GArray *halts; /* line by line, of Halt; else NULL */
} Tour;

const char *const *any_export_kind_extensions(AnyExportKind span)
{
    static const char *const step[] = {"png", "svg", "pdf", "tex", "tikz", "dot", NULL};
    static const char *const pages[] = {"pdf", NULL}, *const movie[] = {"gif", "webm", NULL},
                             *const web[] = {"html", NULL};
    return span == ANY_EXPORT_STEP    ? step
           : span == ANY_EXPORT_PAGES ? pages
           : span == ANY_EXPORT_MOVIE ? movie
           : span == ANY_EXPORT_WEB   ? web
                                      : any_picture_format_ids;
}

static gboolean go_to(const Tour *tour, guint index, double position, GError **error)
{
    if (tour->rendering->progress)
        tour->rendering->progress(index, tour->count, tour->rendering->progress_data);
    tour->scene->position = position;
    tour->scene->view = any_lesson_view(tour->lesson, tour->scene->runs, (guint)position);
    return !any_stopped(tour->rendering->stop, error);
}

static Halt halt_at(const Tour *tour, guint index)
{
    return tour->halts ? g_array_index(tour->halts, Halt, index)
                       : (Halt){MIN((guint64)index * tour->every, tour->length), 0};
}

/* Every beat of the steps that are kept. It stops once they are too many. */
static GArray *list_line_steps(const Tour *tour)
{
    GArray *halts = g_array_new(FALSE, FALSE, sizeof(Halt));
    for (guint index = 0, k = 0; (index == 0 || k < tour->length) && halts->len <= ANY_MAX_FRAMES &&
                                 !any_stopped(tour->rendering->stop, NULL);
         index++) {
        k = halt_at(tour, index).k;
        for (guint line_step = 1;
             line_step <= any_runs_line_steps(tour->scene->runs, 0, k)->line_steps->len;
             line_step++)
            g_array_append_vals(halts, &(Halt){k, line_step}, 1);
    }
    return halts;
}

static gboolean turn_page(guint page, gpointer data, GError **error)
{
    const Tour *tour = data;
    tour->scene->line_step = halt_at(tour, page).line_step;
    return go_to(tour, page, halt_at(tour, page).k, error);
}

/* How many moves a movie makes. */
static guint count_moves(const Tour *tour)
{
    return tour->halts ? tour->halts->len - 1 : tour->length;
}

static gboolean turn_frame(guint frame, gpointer data, GError **error)
{
    const Tour *tour = data;
    const guint moving = tour->count - 2 * tour->rest;
    const double clock = CLAMP(((double)frame - tour->rest) / moving, 0, 1) * count_moves(tour);
    const double position =
        any_paced_position(clock, moving >= FRAMES_TO_ANIMATE * count_moves(tour));
    if (!tour->halts)
        return go_to(tour, frame, position, error);
    const Halt from = halt_at(tour, (guint)position), to = halt_at(tour, (guint)ceil(position));
    const double share = fmod(position, 1);
    tour->scene->line_step = from.k == to.k ? from.line_step + share : to.line_step;
    return go_to(tour, frame, any_mix(from.k, to.k, share), error);
}

static gboolean save_frames(Tour *tour, const AnyPicture *picture, GError **error)
{
    const char *path = tour->rendering->path, *dot = strrchr(path, '.');
    g_autofree char *last = g_strdup_printf("%u", tour->length);
    for (guint i = 0; i < tour->count; i++) {
        g_autofree char *name = g_strdup_printf(
            "%.*s-%0*u%s%.0u%s", (int)(dot - path), path, (int)strlen(last), halt_at(tour, i).k,
            tour->halts ? "-" : "", halt_at(tour, i).line_step, dot);
        if (!turn_page(i, tour, error) || !any_picture_save(picture, name, error))
            return FALSE;
    }
    return TRUE;
}

static void apply_size(AnyPicture *picture, const AnyExportOptions *rendering)
{
    if (rendering->width > 0) {
        picture->width = rendering->width;
        picture->height = rendering->height;
    }
}

static gboolean save_storyboard(const Tour *tour, AnyPicture picture, GError **error)
{
    const guint steps = ANY_STORYBOARD_CELLS / MAX(tour->scene->runs->n_lanes, 1) - 1;
    AnyStoryboard storyboard = {
        tour->scene->runs, any_lesson_view(tour->lesson, tour->scene->runs, 0),
        tour->rendering->every ? tour->every
                               : MAX((tour->scene->runs->length + steps - 1) / steps, 1)};
    if (any_storyboard_cells(&storyboard) > ANY_STORYBOARD_MAX_CELLS)
        return any_fail(
            error, ANY_ERROR_LIMIT,
            _("That makes %u pictures, and the limit on one sheet is %d. Keep fewer steps."),
            any_storyboard_cells(&storyboard), ANY_STORYBOARD_MAX_CELLS);
    any_view_reset_zoom(&storyboard.view);
    picture.paint = any_storyboard_paint;
    picture.data = &storyboard;
    any_storyboard_default_size(&storyboard, &picture.width, &picture.height);
    apply_size(&picture, tour->rendering);
    return any_picture_save(&picture, tour->rendering->path, error);
}

static gboolean is_source_text(const char *path)
{
    return any_extension_find(path, any_picture_format_ids, NULL) < 0;
}

static gboolean save_step(const Tour *tour, const AnyPicture *picture, GError **error)
{
    const AnyRunPicture *scene = tour->scene;
    const char *path = tour->rendering->path;
    if (tour->lesson->step > tour->length)
        return any_fail(error, ANY_ERROR_USAGE, _("There is no step %u: this run ends at step %u."),
                        tour->lesson->step, tour->length);
    const guint lines =
        tour->lesson->line
            ? any_runs_line_steps(scene->runs, 0, tour->lesson->step)->line_steps->len
            : 0;
    if (tour->lesson->line > lines)
        return any_fail(error, ANY_ERROR_USAGE,
                        _("There is no line %u: this step ends at line %u."), tour->lesson->line,
                        lines);
    tour->scene->line_step = tour->lesson->line;
    if (!go_to(tour, 0, tour->lesson->step, error))
        return FALSE;
    if (!is_source_text(path))
        return any_picture_save(picture, path, error);
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint lane = 0; lane < tour->lesson->n_curves; lane++) {
        g_auto(AnyLaneFrame) lane_frame;
        any_lane_frame_init(&lane_frame, scene->runs, lane, scene->position, &scene->view);
        any_diagram_append_source(text, path, &lane_frame.hasse, &scene->view);
    }
    return any_diagram_save_source(text, path, error);
}

/* The sound of each frame: a comparison is heard as its answer shows. The caller frees it. */
static GBytes *record_sound(Tour *tour, GError **error)
{
    const gsize length = ANY_SAMPLE_RATE / ANY_MOVIE_FRAME_RATE;
    g_autofree float *samples = g_new0(float, length * tour->count);
    AnySound tones = {0};
    for (guint frame = 0, heard = 0; frame < tour->count; frame++) {
        if (!turn_frame(frame, tour, error))
            return NULL;
        const guint k = any_nearer_step(tour->scene->position);
        if (k > heard)
            any_sound_strike(&tones, tour->scene->runs, heard = k);
        any_sound_render(&tones, samples + frame * length, length);
    }
    return g_bytes_new_take(g_steal_pointer(&samples), length * tour->count * sizeof(float));
}

/* A length that is given includes the rests. */
static void count_frames(Tour *tour)
{
    if (tour->rendering->seconds) {
        tour->count = tour->rendering->seconds * ANY_MOVIE_FRAME_RATE;
        tour->rest = MIN((guint)(MOVIE_REST_SHARE * tour->count), MOVIE_REST_FRAMES);
        return;
    }
    const double seconds = MIN(MOVIE_SECONDS_A_STEP * count_moves(tour), MOVIE_SECONDS);
    tour->rest = MOVIE_REST_FRAMES;
    tour->count = 2 * tour->rest + MAX((guint)(seconds * ANY_MOVIE_FRAME_RATE), 1);
}

static gboolean save_movie(Tour *tour, const AnyPicture *picture, GError **error)
{
    const AnyExportOptions *rendering = tour->rendering;
    count_frames(tour);
    g_autoptr(GBytes) sound = rendering->sound ? record_sound(tour, error) : NULL;
    return (sound || !rendering->sound) &&
           any_movie_save(picture, sound, rendering->path, tour->count, turn_frame, tour, error);
}

static gboolean render_run(const AnyLesson *lesson, AnyPreparedScene *prepared_scene,
                           const AnyExportOptions *rendering, AnyPicture picture, GError **error)
{
    Tour tour = {lesson,
                 rendering,
                 &prepared_scene->scene,
                 any_prepared_scene_length(prepared_scene, lesson),
                 MAX(rendering->every, 1),
                 .count = 1};
    prepared_scene->scene.panel = rendering->panel;
    if (rendering->span == ANY_EXPORT_STEP)
        return save_step(&tour, &picture, error);
    if (rendering->span == ANY_EXPORT_STORYBOARD)
        return save_storyboard(&tour, picture, error);
    g_autoptr(GArray) halts = tour.halts = lesson->view.by_lines ? list_line_steps(&tour) : NULL;
    if (any_stopped(rendering->stop, error))
        return FALSE;
    if (halts && halts->len > ANY_MAX_FRAMES)
        return any_fail(error, ANY_ERROR_LIMIT,
                        _("That makes over %d lines, which is the limit. Take a shorter list."),
                        ANY_MAX_FRAMES);
    if (rendering->span == ANY_EXPORT_MOVIE)
        return save_movie(&tour, &picture, error);
    tour.count = halts ? halts->len : (tour.length + tour.every - 1) / tour.every + 1;
    if (tour.count > ANY_MAX_FRAMES)
        return any_fail(error, ANY_ERROR_LIMIT,
                        _("That makes %u pictures, and the limit is %d. Keep fewer steps."),
                        tour.count, ANY_MAX_FRAMES);
    if (rendering->span == ANY_EXPORT_FRAMES)
        return save_frames(&tour, &picture, error);
    return any_picture_save_pages(&picture, rendering->path, tour.count, turn_page, &tour, error);
}

static gboolean render_still(const AnyLesson *lesson, AnyPreparedScene *prepared_scene,
                             const char *path, const AnyPicture *picture, GError **error)
{
    const AnyLab *lab = prepared_scene->lab.lab;
    if (!lab || !is_source_text(path))
        return any_picture_save(picture, path, error);
    g_autoptr(GString) text = g_string_new(NULL);
    const AnyHasse hasse =
        any_hasse_named(any_lab_placed_diagram(lab, lesson->view.layout),
                        (const char *const *)lab->estimator_comparison->named->names);
    any_diagram_append_source(text, path, &hasse, &lesson->view);
    return any_diagram_save_source(text, path, error);
}

static gboolean check_rendering(const AnyLesson *lesson, const AnyExportOptions *rendering,
                                GError **error)
{
    const gboolean is_whole_run =
        rendering->span != ANY_EXPORT_STEP && rendering->span != ANY_EXPORT_WEB;
    if (any_extension_find(rendering->path, any_export_kind_extensions(rendering->span), error) < 0)
        return FALSE;
    if (rendering->sound && !any_path_has_extension(rendering->path, "webm"))
        return any_fail(error, ANY_ERROR_USAGE, _("Only a WebM movie can carry sound."));
    const gboolean needs_run =
        is_whole_run || (rendering->panel && rendering->panel != &any_diagram_panel);
    if (lesson->page == ANY_LESSON_ESTIMATORS && needs_run)
        return any_fail(
            error, ANY_ERROR_USAGE,
            _("A partial order has no steps, and only the panels “scene” and “diagram”."));
    if (lesson->page == ANY_LESSON_BENCHMARK && is_whole_run)
        return any_fail(error, ANY_ERROR_USAGE, _("A benchmark has no steps."));
    return any_lesson_check(lesson, error) && any_output_check(rendering->path, error) &&
           (rendering->span != ANY_EXPORT_MOVIE || any_movie_check(error));
}

gboolean any_render(const AnyLesson *lesson, const AnyExportOptions *rendering, GError **error)
{
    if (!check_rendering(lesson, rendering, error))
        return FALSE;
    if (rendering->span == ANY_EXPORT_WEB)
        return any_web_page_save(lesson,
                                 (AnyWebOptions){MAX(rendering->every, 1), 0, rendering->stop,
                                                 rendering->progress, rendering->progress_data},
                                 rendering->path, error);
    g_autoptr(AnyPreparedScene) prepared_scene =
        any_prepared_scene_new(lesson, rendering->stop, error);
    if (!prepared_scene)
        return FALSE;
    AnyPicture picture = {.theme = rendering->theme ? rendering->theme : &any_theme_light,
                          .paint = prepared_scene->paint,
                          .data = prepared_scene->data};
    any_run_picture_default_size(rendering->panel, &picture.width, &picture.height);
    if (rendering->span == ANY_EXPORT_MOVIE) {
        picture.width = picture.width * 2 / 5 * 2;
        picture.height = picture.height * 2 / 5 * 2;
    }
    apply_size(&picture, rendering);
    prepared_scene->lab.diagram_only = rendering->panel == &any_diagram_panel;
    return prepared_scene->scene.runs
               ? render_run(lesson, prepared_scene, rendering, picture, error)
               : render_still(lesson, prepared_scene, rendering->path, &picture, error);
}
