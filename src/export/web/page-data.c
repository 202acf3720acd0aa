#include "export/web/page-data.h"

#include "course/scene/prepared-scene.h"
#include "course/tasks/exercise.h"
#include "draw/pictures/run-picture-paint.h"
#include "export/web/picture-table.h"
#include "view-model/narration.h"

#define WIDE ((AnyXY){1020, 500})
#define WIDE_AND_PLAIN ((AnyXY){880, 430})
#define TALL_LAB 780
#define TALL_CHART 480
#define TASK_LISTS 4
#define TASK_SEEDS 1000 /* between two of them */
#define GREEDY_SCENES 5

typedef struct {
    const AnyWebOptions *web_options;
    AnyPictureTable *picture_table;
    GString *json;
    guint scene, n_scenes;
} Reel;

static void append_text(const Reel *self, const char *key, const char *text)
{
    g_string_append_printf(self->json, "\"%s\":%u,", key,
                           any_picture_table_add_text(self->picture_table, text));
}

/* The page shows these as text of its own. */
static char *narrate(const AnyRunPicture *scene, guint k, AnyHidden hidden)
{
    GString *words = g_string_new(NULL);
    const guint lanes = any_run_picture_is_by_hand(scene) ? 1 : scene->runs->n_lanes;
    for (guint lane = 0; lane < lanes; lane++) {
        const AnyTrace *trace = scene->runs->lanes[lane].trace;
        const AnyStep *step = any_runs_step(scene->runs, lane, k);
        g_autofree char *answer = any_narrate_answer(
            trace, step, scene->view.hide_values ? (const char *const *)scene->runs->letters : NULL,
            hidden);
        g_autofree char *next = any_run_picture_is_by_hand(scene)
                                    ? g_strdup("")
                                    : any_narrate_next(trace, step, hidden);
        g_string_append(words, lane ? "\n" : "");
        if (lanes > 1)
            g_string_append_printf(words, _("%s: %s"), _(trace->curve.algorithm->name),
                                   k > trace->length ? next : answer);
        else
            g_string_append_printf(words, "%s\n%s", answer, next);
    }
    return g_string_free(words, FALSE);
}

static void list_sizes(const AnyPreparedScene *prepared_scene, AnyXY sizes[2])
{
    const AnyRunPicture *scene = &prepared_scene->scene;
    sizes[0] = scene->runs && scene->runs->n_lanes == 1 &&
                       !any_shows_panel(scene->view.hidden, &any_code_panel)
                   ? WIDE_AND_PLAIN
                   : WIDE;
    sizes[1] = (AnyXY){ANY_TALL_WIDTH, scene->runs             ? any_run_picture_tall_height(scene)
                                       : prepared_scene->chart ? TALL_CHART
                                                               : TALL_LAB};
}

/* The page has its own words, and its own pointer. */
static void go_to(AnyPreparedScene *prepared_scene, const AnyLesson *lesson, guint k)
{
    AnyRunPicture *scene = &prepared_scene->scene;
    scene->title = scene->caption = prepared_scene->lab.title = prepared_scene->lab.caption = NULL;
    scene->position = k;
    if (scene->runs)
        scene->view = any_lesson_view(lesson, scene->runs, k);
    if (scene->view.spotlight.is_on_editor)
        scene->view.spotlight = (AnySpotlight){.panel = &any_code_panel};
    any_hide_panel(&scene->view.hidden, &any_words_panel);
    scene->view.focus = scene->view.picked = prepared_scene->lab.view.focus = ANY_NO_ITEM;
    any_view_reset_zoom(&scene->view);
}

static void append_frame(const Reel *self, AnyPreparedScene *prepared_scene,
                         const AnyLesson *lesson, guint k)
{
    AnyRuns *runs = prepared_scene->scene.runs;
    AnyXY sizes[2];
    go_to(prepared_scene, lesson, k);
    list_sizes(prepared_scene, sizes);
    g_string_append_printf(self->json, "{\"step\":%u,", k);
    if (runs && !lesson->task) {
        g_autofree char *words = narrate(&prepared_scene->scene, k, lesson->view.hidden);
        g_autofree char *status = any_narrate_runs(runs, k, lesson->view.hidden);
        append_text(self, "narration", words);
        append_text(self, "status", status);
    }
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_string_append(self->json, i ? "," : "\"pictures\":[");
        any_picture_table_add_picture(self->picture_table, sizes[i], prepared_scene->paint,
                                      prepared_scene->data, self->json);
    }
    g_string_append(self->json, "]}");
}

/* The size of a step is taken from two in the middle of the run, of which the second costs only
 * what it changes. */
static guint choose_every(const Reel *self, AnyPreparedScene *prepared_scene,
                          const AnyLesson *lesson, guint length)
{
    const gsize whole = self->web_options->budget,
                used = any_picture_table_size(self->picture_table) + self->json->len;
    /* Most scenes are small, and leave their share to the others. */
    const gsize budget =
        MAX((whole - MIN(used, whole)) / MIN(self->n_scenes - self->scene, GREEDY_SCENES),
            whole / self->n_scenes / GREEDY_SCENES);
    g_autoptr(AnyPictureTable) picture_table = any_picture_table_new();
    g_autoptr(GString) json = g_string_new(NULL);
    const Reel trial = {self->web_options, picture_table, json, 0, 1};
    append_frame(&trial, prepared_scene, lesson, length / 3);
    const gsize first = any_picture_table_size(picture_table) + json->len;
    append_frame(&trial, prepared_scene, lesson, length / 2);
    const gsize frames =
        MAX(budget / (any_picture_table_size(picture_table) + json->len - first), 1);
    return MAX(self->web_options->every, (length + frames - 1) / frames);
}

/* Appends the members of one run. A task has only the step that it is about. */
static gboolean append_run(const Reel *self, const AnyLesson *lesson, GError **error)
{
    g_autoptr(AnyPreparedScene) prepared_scene =
        any_prepared_scene_new(lesson, self->web_options->stop, error);
    if (!prepared_scene)
        return FALSE;
    const guint length =
                    lesson->task ? lesson->step : any_prepared_scene_length(prepared_scene, lesson),
                start = MIN(lesson->step, length);
    const guint every =
        lesson->task || length == 0 ? 1 : choose_every(self, prepared_scene, lesson, length);
    g_autofree char *note =
        g_strdup_printf(_("To keep this page small, it shows only one step in %u."), every);
    append_text(self, "note", every > 1 ? note : NULL);
    g_string_append_printf(self->json, "\"start\":%u,\"point\":%d,\"frames\":[", start,
                           lesson->view.focus);
    for (guint k = lesson->task ? start : 0; k <= length; k++) {
        if (k % every != 0 && k != start && k != length)
            continue;
        if (any_stopped(self->web_options->stop, error))
            return FALSE;
        if (self->web_options->progress)
            self->web_options->progress(100 * self->scene + 100 * k / (length + 1),
                                        100 * self->n_scenes, self->web_options->data);
        append_frame(self, prepared_scene, lesson, k);
        g_string_append_c(self->json, k < length ? ',' : ']');
    }
    AnyXY sizes[2];
    list_sizes(prepared_scene, sizes);
    g_string_append_printf(self->json, ",\"sizes\":[[%.0f,%.0f],[%.0f,%.0f]]", sizes[0].x,
                           sizes[0].y, sizes[1].x, sizes[1].y);
    return TRUE;
}

/* Every try is judged beforehand. */
static void append_puzzle(const Reel *self, const AnyPuzzle *puzzle)
{
    const gboolean takes_pairs = any_puzzle_takes_pairs(puzzle);
    g_string_append(self->json, "\"task\":{");
    append_text(self, "prompt", puzzle->prompt);
    g_string_append_printf(self->json, "\"needed\":%u,\"pairs\":%d,\"tries\":{", puzzle->needed,
                           takes_pairs);
    for (guint y = 0, count = 0; y < puzzle->scene->n; y++)
        for (guint x = takes_pairs ? 0 : y; x < y + !takes_pairs; x++) {
            gboolean is_right;
            g_autofree char *words = any_puzzle_grade(puzzle, (AnyPair){x, y}, &is_right);
            g_string_append_printf(self->json, "%s\"%u-%u\":[%d,%u]", count++ ? "," : "", x, y,
                                   is_right,
                                   any_picture_table_add_text(self->picture_table, words));
        }
    g_string_append(self->json, "}},");
}

/* A scene is an array of runs: one, or a few for a task. */
static gboolean append_scene(const Reel *self, const AnyLesson *lesson, GError **error)
{
    for (guint i = 0; i < (lesson->task ? TASK_LISTS : 1); i++) {
        g_autoptr(AnyPuzzle) puzzle =
            lesson->task ? any_puzzle_new(lesson, lesson->seed + i * TASK_SEEDS) : NULL;
        g_string_append(self->json, i ? ",{" : "[{");
        if (puzzle)
            append_puzzle(self, puzzle);
        if (!append_run(self, puzzle ? puzzle->scene : lesson, error))
            return FALSE;
        g_string_append_c(self->json, '}');
    }
    g_string_append_c(self->json, ']');
    return TRUE;
}

GString *any_page_data_new(const AnyLesson *lesson, const AnyWebOptions *web_options,
                           GError **error)
{
    g_autoptr(AnyPictureTable) picture_table = any_picture_table_new();
    g_autoptr(GString) json = g_string_new("{\"scenes\":[");
    for (Reel self = {web_options, picture_table, json, 0, any_lesson_count(lesson)}; lesson;
         lesson = lesson->next, self.scene++) {
        if (!append_scene(&self, lesson, error))
            return NULL;
        g_string_append(json, lesson->next ? "," : "],");
    }
    any_picture_table_append(picture_table, json);
    return g_string_append_c(g_steal_pointer(&json), '}');
}
