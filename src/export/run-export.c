#include "export/run-export.h"

#include "draw/hasse/tikz-and-dot.h"
#include "draw/pictures/run-picture-paint.h"
#include "draw/pictures/storyboard.h"
#include "export/movie-encoder.h"
#include "files/input.h"
#include "view-model/sound.h"

#include <math.h>

#define MAX_PICTURES 20000 /* files or pages in one export */
#define MAX_DEFAULT_MOVIE_SECONDS 30
#define MOVIE_SECONDS_A_STEP 1.3
#define MAX_REST_FRAMES 30    /* at each end of a movie */
#define MAX_REST_SHARE 0.125  /* of a movie whose length is given */
#define MIN_FRAMES_TO_GLIDE 6 /* with fewer frames a step, a movie jumps from step to step */

/* Where a picture is taken. */
typedef struct {
    guint k;
    guint line_step; /* 0 for the step as a whole */
} Position;

typedef struct {
    const AnyScene *scene;
    const AnyExportOptions *options;
    AnyRunPicture *run;
    guint last_step;
    guint every;
    guint n_pictures;       /* files, pages or frames */
    guint rest_frames;      /* for which a movie stands still at each end */
    GArray *line_positions; /* of Position, if it goes line by line; else NULL */
} Export;

static void apply_given_size(AnyPicture *picture, const AnyExportOptions *options)
{
    if (options->width > 0) {
        picture->width = options->width;
        picture->height = options->height;
    }
}

/* Four fifths of @size, and even, as video codecs prefer. */
static int movie_size(int size)
{
    const int half = size * 2 / 5;
    return 2 * half;
}

AnyPicture any_export_picture(const AnyPreparedScene *prepared, const AnyExportOptions *options)
{
    AnyPicture picture = {
        .theme = options->theme ? options->theme : &any_theme_light,
        .paint = prepared->paint,
        .data = prepared->picture,
    };
    any_run_picture_default_size(options->panel, &picture.width, &picture.height);
    if (options->kind == ANY_EXPORT_MOVIE) {
        picture.width = movie_size(picture.width);
        picture.height = movie_size(picture.height);
    }
    apply_given_size(&picture, options);
    return picture;
}

gboolean any_path_is_source_text(const char *path)
{
    return any_extension_find(path, any_picture_format_ids, NULL) < 0;
}

static guint divide_up(guint dividend, guint divisor)
{
    return (dividend + divisor - 1) / divisor;
}

/* Makes the run show @step, which is between two steps in a movie, for picture number @index. */
static gboolean go_to(const Export *export, guint index, double step, GError **error)
{
    const AnyExportOptions *options = export->options;
    if (options->progress)
        options->progress(index, export->n_pictures, options->progress_data);
    export->run->position = step;
    export->run->view = any_scene_view_at(export->scene, export->run->runs, (guint)step);
    return !any_stopped(options->stop, error);
}

static guint kept_step(const Export *export, guint index)
{
    return MIN((guint64)index * export->every, export->last_step);
}

static Position position_at(const Export *export, guint index)
{
    if (export->line_positions)
        return g_array_index(export->line_positions, Position, index);
    return (Position){.k = kept_step(export, index)};
}

static guint count_line_steps(const Export *export, guint k)
{
    return any_runs_line_steps(export->run->runs, 0, k)->line_steps->len;
}

/* Every line step of the steps that are kept. It stops once they are too many. */
static GArray *list_line_positions(const Export *export)
{
    GArray *positions = g_array_new(FALSE, FALSE, sizeof(Position));
    for (guint index = 0; !any_stopped(export->options->stop, NULL); index++) {
        const guint k = kept_step(export, index);
        const guint count = count_line_steps(export, k);
        for (guint line_step = 1; line_step <= count; line_step++) {
            const Position position = {.k = k, .line_step = line_step};
            g_array_append_val(positions, position);
        }
        if (k == export->last_step || positions->len > MAX_PICTURES)
            break;
    }
    return positions;
}

/* One step. */

static gboolean save_source_text(const Export *export, GError **error)
{
    const AnyRunPicture *run = export->run;
    const char *path = export->options->path;
    const guint lanes = any_run_picture_is_by_hand(run) ? 1 : run->runs->n_lanes;
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint lane = 0; lane < lanes; lane++) {
        g_auto(AnyLaneFrame) frame;
        any_lane_frame_init(&frame, run->runs, lane, run->position, &run->view);
        any_diagram_append_source(text, path, &frame.hasse, &run->view);
    }
    return any_diagram_save_source(text, path, error);
}

static gboolean save_step(const Export *export, const AnyPicture *picture, GError **error)
{
    const AnyScene *scene = export->scene;
    if (scene->step > export->last_step)
        return any_fail(error, ANY_ERROR_USAGE, _("There is no step %u: this run ends at step %u."),
                        scene->step, export->last_step);
    if (scene->line > 0) {
        const guint last_line = count_line_steps(export, scene->step);
        if (scene->line > last_line)
            return any_fail(error, ANY_ERROR_USAGE,
                            _("There is no line %u: this step ends at line %u."), scene->line,
                            last_line);
    }
    export->run->line_step = scene->line;
    if (!go_to(export, 0, scene->step, error))
        return FALSE;
    if (any_path_is_source_text(export->options->path))
        return save_source_text(export, error);
    return any_picture_save(picture, export->options->path, error);
}

/* A storyboard. */

static guint choose_storyboard_every(const Export *export)
{
    if (export->options->every > 0)
        return export->options->every;
    const AnyRuns *runs = export->run->runs;
    const guint cells_a_lane = ANY_STORYBOARD_CELLS / MAX(runs->n_lanes, 1);
    return MAX(divide_up(runs->length, cells_a_lane - 1), 1);
}

static gboolean save_storyboard(const Export *export, const AnyTheme *theme, GError **error)
{
    AnyStoryboard storyboard = {
        .runs = export->run->runs,
        .view = any_scene_view_at(export->scene, export->run->runs, 0),
        .every = choose_storyboard_every(export),
    };
    if (any_storyboard_cells(&storyboard) > ANY_STORYBOARD_MAX_CELLS)
        return any_fail(
            error, ANY_ERROR_LIMIT,
            _("That makes %u pictures, and the limit on one sheet is %d. Keep fewer steps."),
            any_storyboard_cells(&storyboard), ANY_STORYBOARD_MAX_CELLS);
    any_view_reset_zoom(&storyboard.view);
    AnyPicture picture = {.theme = theme, .paint = any_storyboard_paint, .data = &storyboard};
    any_storyboard_default_size(&storyboard, &picture.width, &picture.height);
    apply_given_size(&picture, export->options);
    return any_picture_save(&picture, export->options->path, error);
}

/* Numbered files, and pages. */

static gboolean prepare_page(guint page, gpointer data, GError **error)
{
    const Export *export = data;
    const Position position = position_at(export, page);
    export->run->line_step = position.line_step;
    return go_to(export, page, position.k, error);
}

/* run.png becomes run-07.png, or run-07-2.png for a line step. The caller frees it. */
static char *number_file(const Export *export, Position position)
{
    const char *path = export->options->path;
    const char *extension = strrchr(path, '.');
    g_autofree char *last = g_strdup_printf("%u", export->last_step);
    GString *name = g_string_new_len(path, extension - path);
    g_string_append_printf(name, "-%0*u", (int)strlen(last), position.k);
    if (position.line_step > 0)
        g_string_append_printf(name, "-%u", position.line_step);
    g_string_append(name, extension);
    return g_string_free(name, FALSE);
}

static gboolean save_numbered_files(Export *export, const AnyPicture *picture, GError **error)
{
    for (guint i = 0; i < export->n_pictures; i++) {
        if (!prepare_page(i, export, error))
            return FALSE;
        g_autofree char *path = number_file(export, position_at(export, i));
        if (!any_picture_save(picture, path, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean save_files_or_pages(Export *export, const AnyPicture *picture, GError **error)
{
    if (export->line_positions)
        export->n_pictures = export->line_positions->len;
    else
        export->n_pictures = divide_up(export->last_step, export->every) + 1;
    if (export->n_pictures > MAX_PICTURES)
        return any_fail(error, ANY_ERROR_LIMIT,
                        _("That makes %u pictures, and the limit is %d. Keep fewer steps."),
                        export->n_pictures, MAX_PICTURES);
    if (export->options->kind == ANY_EXPORT_FRAMES)
        return save_numbered_files(export, picture, error);
    return any_picture_save_pages(picture, export->options->path, export->n_pictures, prepare_page,
                                  export, error);
}

/* A movie. */

static guint count_moves(const Export *export)
{
    return export->line_positions ? export->line_positions->len - 1 : export->last_step;
}

static gboolean prepare_frame(guint frame, gpointer data, GError **error)
{
    const Export *export = data;
    const guint moves = count_moves(export);
    const guint moving_frames = export->n_pictures - 2 * export->rest_frames;
    const double share_played = ((double)frame - export->rest_frames) / moving_frames;
    const double clock = CLAMP(share_played, 0, 1) * moves;
    const gboolean glides = moving_frames >= MIN_FRAMES_TO_GLIDE * moves;
    const double moves_made = any_paced_position(clock, glides);
    if (!export->line_positions)
        return go_to(export, frame, moves_made, error);

    const Position from = position_at(export, (guint)moves_made);
    const Position to = position_at(export, (guint)ceil(moves_made));
    const double share = fmod(moves_made, 1);
    export->run->line_step = from.k == to.k ? from.line_step + share : to.line_step;
    return go_to(export, frame, any_mix(from.k, to.k, share), error);
}

/* A comparison is heard as its answer shows. The caller frees the samples. */
static GBytes *record_sound(Export *export, GError **error)
{
    const gsize samples_a_frame = ANY_SAMPLE_RATE / ANY_MOVIE_FRAME_RATE;
    const gsize n_samples = samples_a_frame * export->n_pictures;
    g_autofree float *samples = g_new0(float, n_samples);
    AnySound sound = {0};
    guint last_heard = 0;
    for (guint frame = 0; frame < export->n_pictures; frame++) {
        if (!prepare_frame(frame, export, error))
            return NULL;
        const guint k = any_nearer_step(export->run->position);
        if (k > last_heard) {
            any_sound_play_comparison(&sound, export->run->runs, k);
            last_heard = k;
        }
        any_sound_render(&sound, samples + frame * samples_a_frame, samples_a_frame);
    }
    return g_bytes_new_take(g_steal_pointer(&samples), n_samples * sizeof(float));
}

/* A length that is given includes the rests. */
static void count_frames(Export *export)
{
    if (export->options->seconds > 0) {
        export->n_pictures = export->options->seconds * ANY_MOVIE_FRAME_RATE;
        export->rest_frames = MIN((guint)(MAX_REST_SHARE * export->n_pictures), MAX_REST_FRAMES);
        return;
    }
    const double seconds =
        MIN(MOVIE_SECONDS_A_STEP * count_moves(export), MAX_DEFAULT_MOVIE_SECONDS);
    const guint moving_frames = MAX((guint)(seconds * ANY_MOVIE_FRAME_RATE), 1);
    export->rest_frames = MAX_REST_FRAMES;
    export->n_pictures = 2 * export->rest_frames + moving_frames;
}

static gboolean save_movie(Export *export, const AnyPicture *picture, GError **error)
{
    count_frames(export);
    g_autoptr(GBytes) sound = NULL;
    if (export->options->sound) {
        sound = record_sound(export, error);
        if (!sound)
            return FALSE;
    }
    return any_movie_save(picture, sound, export->options->path, export->n_pictures, prepare_frame,
                          export, error);
}

gboolean any_run_export(AnyPreparedScene *prepared, const AnyExportOptions *options, GError **error)
{
    const AnyPicture picture = any_export_picture(prepared, options);
    Export export = {
        .scene = prepared->scene,
        .options = options,
        .run = prepared->run,
        .last_step = prepared->last_step,
        .every = MAX(options->every, 1),
        .n_pictures = 1,
    };
    if (options->kind == ANY_EXPORT_STEP)
        return save_step(&export, &picture, error);
    if (options->kind == ANY_EXPORT_STORYBOARD)
        return save_storyboard(&export, picture.theme, error);

    g_autoptr(GArray) line_positions = NULL;
    if (export.scene->view.by_lines)
        line_positions = list_line_positions(&export);
    export.line_positions = line_positions;
    if (any_stopped(options->stop, error))
        return FALSE;
    if (line_positions && line_positions->len > MAX_PICTURES)
        return any_fail(error, ANY_ERROR_LIMIT,
                        _("That makes over %d lines, which is the limit. Take a shorter list."),
                        MAX_PICTURES);
    if (options->kind == ANY_EXPORT_MOVIE)
        return save_movie(&export, &picture, error);
    return save_files_or_pages(&export, &picture, error);
}
