#include "export/web/page-data.h"

#include "course/prepared-scene.h"
#include "course/task.h"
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
    const AnyReeling *reeling;
    AnyGallery *gallery;
    GString *json;
    guint scene, n_scenes;
} Reel;

static void append_text(const Reel *self, const char *key, const char *text)
{
    g_string_append_printf(self->json, "\"%s\":%u,", key,
                           any_gallery_add_text(self->gallery, text));
}

/* The page shows these as text of its own. */
static char *narrate(const AnyScene *scene, guint k, guint hidden)
{
    GString *words = g_string_new(NULL);
    const guint lanes = any_scene_is_by_hand(scene) ? 1 : scene->runs->n_lanes;
    for (guint lane = 0; lane < lanes; lane++) {
        const AnyTrace *trace = scene->runs->lanes[lane].trace;
        const AnyStep *step = any_runs_step(scene->runs, lane, k);
        g_autofree char *answer = any_narrate_answer(
            trace, step, scene->view.hide_values ? (const char *const *)scene->runs->letters : NULL,
            hidden);
        g_autofree char *next =
            any_scene_is_by_hand(scene) ? g_strdup("") : any_narrate_next(trace, step, hidden);
        g_string_append(words, lane ? "\n" : "");
        if (lanes > 1)
            g_string_append_printf(words, _("%s: %s"), _(trace->curve.algorithm->name),
                                   k > trace->length ? next : answer);
        else
            g_string_append_printf(words, "%s\n%s", answer, next);
    }
    return g_string_free(words, FALSE);
}

static void list_sizes(const AnyStaging *staging, AnyXY sizes[2])
{
    const AnyScene *scene = &staging->scene;
    sizes[0] =
        scene->runs && scene->runs->n_lanes == 1 && !any_shows(scene->view.hidden, ANY_ELEMENT_CODE)
            ? WIDE_AND_PLAIN
            : WIDE;
    sizes[1] = (AnyXY){ANY_TALL_WIDTH, scene->runs      ? any_scene_tall_height(scene)
                                       : staging->chart ? TALL_CHART
                                                        : TALL_LAB};
}

/* The page has its own words, and its own pointer. */
static void go_to(AnyStaging *staging, const AnyLesson *lesson, guint k)
{
    AnyScene *scene = &staging->scene;
    scene->title = scene->caption = staging->lab.title = staging->lab.caption = NULL;
    scene->position = k;
    if (scene->runs)
        scene->view = any_lesson_view(lesson, scene->runs, k);
    if (scene->view.spotlight == ANY_SPOTLIGHT_EDITOR)
        scene->view.spotlight = ANY_SPOTLIGHT_CODE;
    scene->view.hidden |= 1U << ANY_ELEMENT_WORDS;
    scene->view.focus = scene->view.picked = staging->lab.view.focus = ANY_NO_ITEM;
    any_view_reset_zoom(&scene->view);
}

static void append_frame(const Reel *self, AnyStaging *staging, const AnyLesson *lesson, guint k)
{
    AnyRuns *runs = staging->scene.runs;
    AnyXY sizes[2];
    go_to(staging, lesson, k);
    list_sizes(staging, sizes);
    g_string_append_printf(self->json, "{\"step\":%u,", k);
    if (runs && !lesson->task) {
        g_autofree char *words = narrate(&staging->scene, k, lesson->view.hidden);
        g_autofree char *status = any_narrate_runs(runs, k, lesson->view.hidden);
        append_text(self, "narration", words);
        append_text(self, "status", status);
    }
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_string_append(self->json, i ? "," : "\"pictures\":[");
        any_gallery_add_picture(self->gallery, sizes[i], staging->paint, staging->data, self->json);
    }
    g_string_append(self->json, "]}");
}

/* The size of a step is taken from two in the middle of the run, of which the second costs only
 * what it changes. */
static guint choose_every(const Reel *self, AnyStaging *staging, const AnyLesson *lesson,
                          guint length)
{
    const gsize whole = self->reeling->budget,
                used = any_gallery_size(self->gallery) + self->json->len;
    /* Most scenes are small, and leave their share to the others. */
    const gsize budget =
        MAX((whole - MIN(used, whole)) / MIN(self->n_scenes - self->scene, GREEDY_SCENES),
            whole / self->n_scenes / GREEDY_SCENES);
    g_autoptr(AnyGallery) gallery = any_gallery_new();
    g_autoptr(GString) json = g_string_new(NULL);
    const Reel trial = {self->reeling, gallery, json, 0, 1};
    append_frame(&trial, staging, lesson, length / 3);
    const gsize first = any_gallery_size(gallery) + json->len;
    append_frame(&trial, staging, lesson, length / 2);
    const gsize frames = MAX(budget / (any_gallery_size(gallery) + json->len - first), 1);
    return MAX(self->reeling->every, (length + frames - 1) / frames);
}

/* Appends the members of one run. A task has only the step that it is about. */
static gboolean append_run(const Reel *self, const AnyLesson *lesson, GError **error)
{
    g_autoptr(AnyStaging) staging = any_staging_new(lesson, self->reeling->stop, error);
    if (!staging)
        return FALSE;
    const guint length = lesson->task ? lesson->step : any_staging_length(staging, lesson),
                start = MIN(lesson->step, length);
    const guint every =
        lesson->task || length == 0 ? 1 : choose_every(self, staging, lesson, length);
    g_autofree char *note =
        g_strdup_printf(_("To keep this page small, it shows only one step in %u."), every);
    append_text(self, "note", every > 1 ? note : NULL);
    g_string_append_printf(self->json, "\"start\":%u,\"point\":%d,\"frames\":[", start,
                           lesson->view.focus);
    for (guint k = lesson->task ? start : 0; k <= length; k++) {
        if (k % every != 0 && k != start && k != length)
            continue;
        if (any_stopped(self->reeling->stop, error))
            return FALSE;
        if (self->reeling->progress)
            self->reeling->progress(100 * self->scene + 100 * k / (length + 1),
                                    100 * self->n_scenes, self->reeling->data);
        append_frame(self, staging, lesson, k);
        g_string_append_c(self->json, k < length ? ',' : ']');
    }
    AnyXY sizes[2];
    list_sizes(staging, sizes);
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
            g_autofree char *words = any_puzzle_judge(puzzle, (AnyPair){x, y}, &is_right);
            g_string_append_printf(self->json, "%s\"%u-%u\":[%d,%u]", count++ ? "," : "", x, y,
                                   is_right, any_gallery_add_text(self->gallery, words));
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

GString *any_reel_new(const AnyLesson *lesson, const AnyReeling *reeling, GError **error)
{
    g_autoptr(AnyGallery) gallery = any_gallery_new();
    g_autoptr(GString) json = g_string_new("{\"scenes\":[");
    for (Reel self = {reeling, gallery, json, 0, any_lesson_count(lesson)}; lesson;
         lesson = lesson->next, self.scene++) {
        if (!append_scene(&self, lesson, error))
            return NULL;
        g_string_append(json, lesson->next ? "," : "],");
    }
    any_gallery_append(gallery, json);
    return g_string_append_c(g_steal_pointer(&json), '}');
}
