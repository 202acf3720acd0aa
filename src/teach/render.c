#include "teach/render.h"

#include "draw/hasse/source-text.h"
#include "draw/scene/lab-scene.h"
#include "draw/scene/scene-paint.h"
#include "draw/scene/storyboard.h"
#include "files/input.h"
#include "files/output.h"
#include "show/lab.h"
#include "teach/movie.h"

#include <math.h>

#define MOVIE_SECONDS 30 /* at most, by default */
#define MOVIE_SECONDS_A_STEP 1.3
#define MOVIE_REST_FRAMES 30 /* at each end */
#define FRAMES_TO_ANIMATE 6  /* with fewer a step, it is not animated */

/* Where a picture is taken: a step, and its beat or 0. */
typedef struct {
    guint k, beat;
} Halt;

/* Walks a scene through a run. */
typedef struct {
    const AnyLesson *lesson;
    const AnyRendering *rendering;
    AnyScene *scene;
    guint length, every, count;
    GArray *halts; /* line by line, of Halt; else NULL */
} Tour;

const char *const *any_span_extensions(AnySpan span)
{
    static const char *const step[] = {"png", "svg", "pdf", "tex", "tikz", "dot", NULL};
    static const char *const pages[] = {"pdf", NULL}, *const movie[] = {"gif", "webm", NULL};
    return span == ANY_SPAN_STEP    ? step
           : span == ANY_SPAN_PAGES ? pages
           : span == ANY_SPAN_MOVIE ? movie
                                    : any_format_ids;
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
static GArray *list_beats(const Tour *tour)
{
    GArray *halts = g_array_new(FALSE, FALSE, sizeof(Halt));
    for (guint index = 0, k = 0; (index == 0 || k < tour->length) && halts->len <= ANY_MAX_FRAMES &&
                                 !any_stopped(tour->rendering->stop, NULL);
         index++) {
        k = halt_at(tour, index).k;
        for (guint beat = 1; beat <= any_runs_beats(tour->scene->runs, 0, k)->beats->len; beat++)
            g_array_append_vals(halts, &(Halt){k, beat}, 1);
    }
    return halts;
}

static gboolean turn_page(guint page, gpointer data, GError **error)
{
    const Tour *tour = data;
    tour->scene->beat = halt_at(tour, page).beat;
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
    const guint moving = tour->count - 2 * MOVIE_REST_FRAMES;
    const double clock =
        CLAMP(((double)frame - MOVIE_REST_FRAMES) / moving, 0, 1) * count_moves(tour);
    const double position =
        any_paced_position(clock, moving >= FRAMES_TO_ANIMATE * count_moves(tour));
    if (!tour->halts)
        return go_to(tour, frame, position, error);
    const Halt from = halt_at(tour, (guint)position), to = halt_at(tour, (guint)ceil(position));
    const double share = fmod(position, 1);
    tour->scene->beat = from.k == to.k ? from.beat + share : to.beat;
    return go_to(tour, frame, any_mix(from.k, to.k, share), error);
}

static gboolean save_frames(Tour *tour, const AnyPicture *picture, GError **error)
{
    const char *path = tour->rendering->path, *dot = strrchr(path, '.');
    g_autofree char *last = g_strdup_printf("%u", tour->length);
    for (guint i = 0; i < tour->count; i++) {
        g_autofree char *name =
            g_strdup_printf("%.*s-%0*u%s%.0u%s", (int)(dot - path), path, (int)strlen(last),
                            halt_at(tour, i).k, tour->halts ? "-" : "", halt_at(tour, i).beat, dot);
        if (!turn_page(i, tour, error) || !any_picture_save(picture, name, error))
            return FALSE;
    }
    return TRUE;
}

static void apply_size(AnyPicture *picture, const AnyRendering *rendering)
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
    return any_extension_find(path, any_format_ids, NULL) < 0;
}

static gboolean save_step(const Tour *tour, const AnyPicture *picture, GError **error)
{
    const AnyScene *scene = tour->scene;
    const char *path = tour->rendering->path;
    if (tour->lesson->step > tour->length)
        return any_fail(error, ANY_ERROR_USAGE, _("There is no step %u: this run ends at step %u."),
                        tour->lesson->step, tour->length);
    const guint lines =
        tour->lesson->line ? any_runs_beats(scene->runs, 0, tour->lesson->step)->beats->len : 0;
    if (tour->lesson->line > lines)
        return any_fail(error, ANY_ERROR_USAGE,
                        _("There is no line %u: this step ends at line %u."), tour->lesson->line,
                        lines);
    tour->scene->beat = tour->lesson->line;
    if (!go_to(tour, 0, tour->lesson->step, error))
        return FALSE;
    if (!is_source_text(path))
        return any_picture_save(picture, path, error);
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint lane = 0; lane < tour->lesson->n_curves; lane++) {
        g_auto(AnyMoment) moment;
        any_moment_init(&moment, scene->runs, lane, scene->position, &scene->view);
        any_diagram_append_source(text, path, &moment.hasse, &scene->view);
    }
    return any_diagram_save_source(text, path, error);
}

static gboolean render_run(const AnyLesson *lesson, const AnyRendering *rendering,
                           AnyPicture picture, GError **error)
{
    g_autoptr(AnyRuns) runs = any_lesson_record(lesson, rendering->stop, error);
    if (!runs)
        return FALSE;
    for (guint i = 0; i < runs->n_lanes; i++)
        if (runs->lanes[i].trace->failure) {
            g_propagate_error(error, g_error_copy(runs->lanes[i].trace->failure));
            return FALSE;
        }
    AnyScene scene = {runs, .part = rendering->part, .title = lesson->title,
                      .caption = lesson->caption};
    Tour tour = {lesson,
                 rendering,
                 &scene,
                 lesson->page == ANY_LESSON_TRY ? lesson->picks->len : runs->length,
                 MAX(rendering->every, 1),
                 .count = 1};
    picture.paint = any_scene_paint;
    picture.data = &scene;
    if (rendering->span == ANY_SPAN_STEP)
        return save_step(&tour, &picture, error);
    if (rendering->span == ANY_SPAN_STORYBOARD)
        return save_storyboard(&tour, picture, error);
    g_autoptr(GArray) halts = tour.halts = lesson->view.by_lines ? list_beats(&tour) : NULL;
    if (any_stopped(rendering->stop, error))
        return FALSE;
    if (halts && halts->len > ANY_MAX_FRAMES)
        return any_fail(error, ANY_ERROR_LIMIT,
                        _("That makes over %d lines, which is the limit. Take a shorter list."),
                        ANY_MAX_FRAMES);
    if (rendering->span == ANY_SPAN_MOVIE) {
        const double seconds = rendering->seconds
                                   ? rendering->seconds
                                   : MIN(MOVIE_SECONDS_A_STEP * count_moves(&tour), MOVIE_SECONDS);
        tour.count = 2 * MOVIE_REST_FRAMES + MAX((guint)(seconds * ANY_MOVIE_FRAME_RATE), 1);
        return any_movie_save(&picture, rendering->path, tour.count, turn_frame, &tour, error);
    }
    tour.count = halts ? halts->len : (tour.length + tour.every - 1) / tour.every + 1;
    if (tour.count > ANY_MAX_FRAMES)
        return any_fail(error, ANY_ERROR_LIMIT,
                        _("That makes %u pictures, and the limit is %d. Keep fewer steps."),
                        tour.count, ANY_MAX_FRAMES);
    if (rendering->span == ANY_SPAN_FRAMES)
        return save_frames(&tour, &picture, error);
    return any_picture_save_pages(&picture, rendering->path, tour.count, turn_page, &tour, error);
}

static gboolean render_lab(const AnyLesson *lesson, const AnyRendering *rendering,
                           AnyPicture picture, GError **error)
{
    if (rendering->span != ANY_SPAN_STEP || rendering->part > ANY_PART_DIAGRAM)
        return any_fail(
            error, ANY_ERROR_USAGE,
            _("A partial order has no steps, and only the panels “scene” and “diagram”."));
    g_autoptr(AnyLab) lab = any_lab_new(lesson->order, NULL, 0, rendering->stop, error);
    if (!lab ||
        !any_assessment_add(lab->assessment, lesson->curves[0].estimator, rendering->stop, error))
        return FALSE;
    if (is_source_text(rendering->path)) {
        const AnyPose pose = any_lab_pose(lab, lesson->view.layout);
        g_autoptr(GString) text = g_string_new(NULL);
        const AnyHasse hasse =
            any_hasse_named(pose, (const char *const *)lab->assessment->named->names);
        any_diagram_append_source(text, rendering->path, &hasse, &lesson->view);
        return any_diagram_save_source(text, rendering->path, error);
    }
    picture.paint = any_lab_paint;
    picture.data = &(AnyLabScene){lab, lesson->view, rendering->part == ANY_PART_DIAGRAM,
                                  lesson->title, .caption = lesson->caption};
    return any_picture_save(&picture, rendering->path, error);
}

gboolean any_render(const AnyLesson *lesson, const AnyRendering *rendering, GError **error)
{
    if (any_extension_find(rendering->path, any_span_extensions(rendering->span), error) < 0 ||
        !any_lesson_check(lesson, error) || !any_output_check(rendering->path, error) ||
        (rendering->span == ANY_SPAN_MOVIE && !any_movie_check(error)))
        return FALSE;
    AnyPicture picture = {.theme = rendering->theme ? rendering->theme : &any_theme_light};
    any_part_default_size(rendering->part, &picture.width, &picture.height);
    if (rendering->span == ANY_SPAN_MOVIE) {
        picture.width = picture.width * 2 / 5 * 2;
        picture.height = picture.height * 2 / 5 * 2;
    }
    apply_size(&picture, rendering);
    return (lesson->page == ANY_LESSON_ESTIMATORS ? render_lab : render_run)(lesson, rendering,
                                                                             picture, error);
}
