#include "export/web/page-data.h"

#include "course/scene/prepared-scene.h"
#include "draw/pictures/run-picture-paint.h"
#include "export/web/exercise-data.h"
#include "view-model/narration.h"

#define WIDE_SIZE ((AnyXY){1020, 500})
#define WIDE_SIZE_WITHOUT_CODE ((AnyXY){880, 430})
#define EXERCISES_A_TASK 4
#define SEEDS_BETWEEN_EXERCISES 1000
#define PROGRESS_A_SCENE 100

/* Most scenes are small, so a scene shares the budget as if no more than this many were left. */
#define MAX_SHARING_SCENES 5

/* How the page plays a run. */
#define MOVE_MILLISECONDS 650
#define REST_MILLISECONDS 800

typedef struct {
    const AnyWebOptions *options;
    gsize budget;
    AnyPictureTable *table;
    AnyJsonWriter json;
    guint scene_index, n_scenes;
} Writer;

static gsize bytes_written(const Writer *self)
{
    return any_picture_table_size(self->table) + self->json.text->len;
}

/* A text is written as its index in the table of texts. */
static void write_text(Writer *self, const char *key, const char *text)
{
    any_json_write_integer(&self->json, key, any_picture_table_add_text(self->table, text));
}

/* The caller frees the texts of these four. */
static char *narrate_answer(const AnyRunPicture *run, guint lane, guint k, AnyHidden hidden)
{
    const char *const *labels = NULL;
    if (run->view.hide_values)
        labels = (const char *const *)run->runs->letters;
    const AnyStep *step = any_runs_step(run->runs, lane, k);
    return any_narrate_answer(run->runs->lanes[lane].trace, step, labels, hidden);
}

static char *narrate_next(const AnyRunPicture *run, guint lane, guint k, AnyHidden hidden)
{
    const AnyStep *step = any_runs_step(run->runs, lane, k);
    return any_narrate_next(run->runs->lanes[lane].trace, step, hidden);
}

static char *narrate_each_lane(const AnyRunPicture *run, guint k, AnyHidden hidden)
{
    GString *words = g_string_new(NULL);
    for (guint lane = 0; lane < run->runs->n_lanes; lane++) {
        const AnyTrace *trace = run->runs->lanes[lane].trace;
        g_autofree char *sentence = NULL;
        if (k > trace->length)
            sentence = narrate_next(run, lane, k, hidden);
        else
            sentence = narrate_answer(run, lane, k, hidden);
        if (lane > 0)
            g_string_append_c(words, '\n');
        g_string_append_printf(words, _("%s: %s"), _(trace->curve.algorithm->name), sentence);
    }
    return g_string_free(words, FALSE);
}

static char *narrate(const AnyRunPicture *run, guint k, AnyHidden hidden)
{
    const gboolean is_by_hand = any_run_picture_is_by_hand(run);
    if (run->runs->n_lanes > 1 && !is_by_hand)
        return narrate_each_lane(run, k, hidden);
    g_autofree char *answer = narrate_answer(run, 0, k, hidden);
    if (is_by_hand)
        return g_strconcat(answer, "\n", NULL);
    g_autofree char *next = narrate_next(run, 0, k, hidden);
    return g_strconcat(answer, "\n", next, NULL);
}

static AnyXY wide_size(const AnyPreparedScene *prepared)
{
    const AnyRunPicture *run = prepared->run;
    if (run && run->runs->n_lanes == 1 && !any_shows_panel(run->view.hidden, &any_code_panel))
        return WIDE_SIZE_WITHOUT_CODE;
    return WIDE_SIZE;
}

static AnyXY tall_size(const AnyPreparedScene *prepared)
{
    if (prepared->run)
        return (AnyXY){ANY_TALL_WIDTH, any_run_picture_tall_height(prepared->run)};
    return (AnyXY){ANY_TALL_WIDTH, prepared->tall_height};
}

/* The page has no editor, and shows the words as text of its own. */
static void go_to_step(const AnyPreparedScene *prepared, guint k)
{
    AnyRunPicture *run = prepared->run;
    run->position = k;
    run->view = any_scene_view_at(prepared->scene, run->runs, k);
    if (run->view.spotlight.is_on_editor)
        run->view.spotlight = (AnySpotlight){.panel = &any_code_panel};
    any_hide_panel(&run->view.hidden, &any_words_panel);
    run->view.picked = ANY_NO_ITEM;
    any_view_reset_zoom(&run->view);
}

static void write_picture(Writer *self, const char *key, const AnyPreparedScene *prepared,
                          AnyXY size)
{
    any_picture_table_add_picture(self->table, size, prepared->paint, prepared->picture,
                                  &self->json, key);
}

/* Only a run can be narrated. */
static void write_frame(Writer *self, const AnyPreparedScene *prepared, guint k,
                        gboolean is_narrated)
{
    if (prepared->run)
        go_to_step(prepared, k);
    any_json_begin_object(&self->json, NULL);
    any_json_write_integer(&self->json, "step", k);
    if (prepared->run && is_narrated) {
        const AnyHidden hidden = prepared->scene->view.hidden;
        g_autofree char *narration = narrate(prepared->run, k, hidden);
        g_autofree char *status = any_narrate_runs(prepared->run->runs, k, hidden);
        write_text(self, "narration", narration);
        write_text(self, "status", status);
    }
    write_picture(self, "wide", prepared, wide_size(prepared));
    write_picture(self, "tall", prepared, tall_size(prepared));
    any_json_end_object(&self->json);
}

/* It is taken from two frames in the middle of the run, of which the second costs only what it
 * changes. */
static gsize estimate_bytes_a_frame(const AnyPreparedScene *prepared)
{
    g_autoptr(AnyPictureTable) table = any_picture_table_new();
    g_autoptr(GString) text = g_string_new(NULL);
    Writer trial = {.table = table, .json = any_json_writer(text, ANY_JSON_COMPACT)};
    write_frame(&trial, prepared, prepared->last_step / 3, TRUE);
    const gsize first = bytes_written(&trial);
    write_frame(&trial, prepared, prepared->last_step / 2, TRUE);
    return bytes_written(&trial) - first;
}

static gsize budget_of_scene(const Writer *self)
{
    const gsize bytes_left = self->budget - MIN(bytes_written(self), self->budget);
    const guint sharing = MIN(self->n_scenes - self->scene_index, MAX_SHARING_SCENES);
    const gsize least = self->budget / self->n_scenes / MAX_SHARING_SCENES;
    return MAX(bytes_left / sharing, least);
}

static guint choose_every(const Writer *self, const AnyPreparedScene *prepared)
{
    if (prepared->last_step == 0)
        return 1;
    const gsize bytes_a_frame = estimate_bytes_a_frame(prepared);
    const gsize frames = MAX(budget_of_scene(self) / bytes_a_frame, 1);
    const guint every = (prepared->last_step + frames - 1) / frames;
    return MAX(self->options->every, every);
}

/* The steps that get a frame: every so many from the first, and also the start and the last. */
typedef struct {
    guint first, last, every;
    guint start; /* where the page opens */
} Steps;

static gboolean write_frames(Writer *self, const AnyPreparedScene *prepared, Steps steps,
                             gboolean is_narrated, GError **error)
{
    const AnyWebOptions *options = self->options;
    any_json_begin_array(&self->json, "frames");
    for (guint k = steps.first; k <= steps.last; k++) {
        if (k % steps.every != 0 && k != steps.start && k != steps.last)
            continue;
        if (any_stopped(options->stop, error))
            return FALSE;
        const guint done =
            PROGRESS_A_SCENE * self->scene_index + PROGRESS_A_SCENE * k / (steps.last + 1);
        if (options->progress)
            options->progress(done, PROGRESS_A_SCENE * self->n_scenes, options->progress_data);
        write_frame(self, prepared, k, is_narrated);
    }
    any_json_end_array(&self->json);
    return TRUE;
}

static void write_size(Writer *self, const char *key, AnyXY size)
{
    any_json_begin_object(&self->json, key);
    any_json_write_decimal(&self->json, "width", size.x, 0);
    any_json_write_decimal(&self->json, "height", size.y, 0);
    any_json_end_object(&self->json);
}

static void write_note(Writer *self, guint every)
{
    g_autofree char *note = NULL;
    if (every > 1)
        note = g_strdup_printf(_("To keep this page small, it shows only one step in %u."), every);
    write_text(self, "note", note);
}

/* An exercise has only the step that it is about. */
static Steps choose_steps(const Writer *self, const AnyPreparedScene *prepared,
                          gboolean is_exercise)
{
    const guint step = prepared->scene->step;
    if (is_exercise)
        return (Steps){.first = step, .last = step, .every = 1, .start = step};
    return (Steps){
        .first = 0,
        .last = prepared->last_step,
        .every = choose_every(self, prepared),
        .start = MIN(step, prepared->last_step),
    };
}

/* @exercise is the one that @scene belongs to, or NULL. */
static gboolean write_variant(Writer *self, const AnyScene *scene, const AnyExercise *exercise,
                              GError **error)
{
    /* The page shows the words and the pointer itself, so the pictures have neither. */
    g_autoptr(AnyScene) bare = any_scene_copy(scene);
    any_scene_set_words(bare, NULL, NULL);
    bare->view.focus = ANY_NO_ITEM;
    g_autoptr(AnyPreparedScene) prepared =
        any_prepared_scene_new(bare, NULL, self->options->stop, error);
    if (!prepared)
        return FALSE;
    const Steps steps = choose_steps(self, prepared, exercise != NULL);

    any_json_begin_object(&self->json, NULL);
    if (exercise)
        any_exercise_data_write(&self->json, exercise, self->table);
    write_note(self, steps.every);
    any_json_write_integer(&self->json, "start", steps.start);
    if (scene->view.focus != ANY_NO_ITEM)
        any_json_write_integer(&self->json, "point", scene->view.focus);
    const gboolean is_narrated = exercise == NULL;
    if (!write_frames(self, prepared, steps, is_narrated, error))
        return FALSE;
    any_json_begin_object(&self->json, "sizes");
    write_size(self, "wide", wide_size(prepared));
    write_size(self, "tall", tall_size(prepared));
    any_json_end_object(&self->json);
    any_json_end_object(&self->json);
    return TRUE;
}

static gboolean write_exercises(Writer *self, const AnyScene *scene, GError **error)
{
    const guint32 seed = any_scene_list_source(scene)->seed;
    for (guint i = 0; i < EXERCISES_A_TASK; i++) {
        g_autoptr(AnyExercise) exercise =
            any_exercise_new(scene, seed + i * SEEDS_BETWEEN_EXERCISES);
        if (!write_variant(self, exercise->scene, exercise, error))
            return FALSE;
    }
    return TRUE;
}

/* A scene is an array of variants: the scene itself, or a few exercises if it has a task. */
static gboolean write_scene(Writer *self, const AnyScene *scene, GError **error)
{
    gboolean is_written;
    any_json_begin_array(&self->json, NULL);
    if (scene->task)
        is_written = write_exercises(self, scene, error);
    else
        is_written = write_variant(self, scene, NULL, error);
    any_json_end_array(&self->json);
    return is_written;
}

static void write_timing(AnyJsonWriter *json)
{
    any_json_begin_object(json, "timing");
    any_json_write_integer(json, "move", MOVE_MILLISECONDS);
    any_json_write_integer(json, "rest", REST_MILLISECONDS);
    any_json_write_integer(json, "longestPlay", (gint64)ANY_MAX_PLAY_SECONDS * 1000);
    any_json_end_object(json);
}

GString *any_page_data_new(const AnyCourse *course, const AnyWebOptions *options, gsize budget,
                           GError **error)
{
    g_autoptr(AnyPictureTable) table = any_picture_table_new();
    g_autoptr(GString) text = g_string_new(NULL);
    Writer self = {
        .options = options,
        .budget = budget,
        .table = table,
        .json = any_json_writer(text, ANY_JSON_COMPACT),
        .n_scenes = any_course_length(course),
    };
    any_json_begin_object(&self.json, NULL);
    write_timing(&self.json);
    any_json_begin_array(&self.json, "scenes");
    for (guint i = 0; i < self.n_scenes; i++) {
        self.scene_index = i;
        if (!write_scene(&self, any_course_scene(course, i), error))
            return NULL;
    }
    any_json_end_array(&self.json);
    any_picture_table_write(table, &self.json);
    any_json_end_object(&self.json);
    return g_steal_pointer(&text);
}
