/* Finds out what a file is, and opens it on its page. */
#include "app/benchmark/bench-page.h"
#include "app/explore/run-page.h"
#include "app/rank/rank-page.h"
#include "app/services/background-work.h"
#include "app/services/dialogs.h"
#include "app/window.h"
#include "files/input.h"
#include "ranking/ranking-file.h"

typedef struct {
    char *path;
    AnyLesson *lesson;
    char *warnings; /* about the lesson; nullable */
    AnyResult *result;
    gboolean is_ranking;
} Opening;

static void opening_free(gpointer data)
{
    Opening *opening = data;
    g_free(opening->path);
    g_free(opening->warnings);
    g_clear_pointer(&opening->lesson, any_lesson_free);
    g_clear_pointer(&opening->result, any_result_unref);
    g_free(opening);
}

/* Whatever is none of our own files is a list to rank. */
static gpointer load(gpointer data, const AnyStop *stop G_GNUC_UNUSED, GError **error)
{
    Opening *opening = data;
    opening->is_ranking = any_ranking_file_recognise(opening->path);
    if (opening->is_ranking)
        return NULL;
    if (any_lesson_recognise(opening->path))
        opening->lesson = any_lesson_load_with_warnings(opening->path, &opening->warnings, error);
    else if (any_result_recognise(opening->path))
        opening->result = any_result_load(opening->path, error);
    return NULL;
}

static void on_loaded(gpointer self, gpointer data, gpointer result G_GNUC_UNUSED,
                      const GError *error)
{
    const Opening *opening = data;
    if (error) {
        g_autofree char *message = g_strjoin("\n\n", error->message, opening->warnings, NULL);
        any_show_failure(self, _("Cannot Open the File"), message);
        return;
    }
    if (opening->lesson) {
        any_window_open_lesson(self, opening->lesson, opening->path);
        if (opening->warnings)
            any_show_failure(self, _("Check the Lesson File"), opening->warnings);
        return;
    }
    const gboolean is_script = any_path_has_extension(opening->path, "lua");
    AnyPage *page = any_window_page(self, is_script         ? "explore"
                                          : opening->result ? "benchmark"
                                                            : "rank");
    if (any_page_guidance(page) != ANY_GUIDANCE_NONE)
        any_open_course_close(any_window_course(self));
    if (is_script)
        any_run_page_open_script(ANY_RUN_PAGE(page), opening->path);
    else if (opening->result)
        any_bench_page_open(ANY_BENCH_PAGE(page), opening->result);
    else if (opening->is_ranking)
        any_rank_page_open_ranking(ANY_RANK_PAGE(page), opening->path);
    else
        any_rank_page_open_list(ANY_RANK_PAGE(page), opening->path);
    any_window_show_page(self, page);
}

void any_window_start_opening(AnyWindow *self, GCancellable **slot, GFile *file)
{
    static const AnyWork work = {load, on_loaded, opening_free, NULL};
    const Opening opening = {.path = g_strdup(any_require_local(self, file))};
    if (opening.path)
        any_work_start(slot, &work, g_memdup2(&opening, sizeof opening), self);
}
