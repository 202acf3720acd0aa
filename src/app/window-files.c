/* Finds out what a file is, and opens it on its page. */
#include "app/benchmark/bench-page.h"
#include "app/explore/run-page.h"
#include "app/rank/rank-page.h"
#include "app/services/background-work.h"
#include "app/services/dialogs.h"
#include "app/window.h"
#include "course/lesson-file.h"
#include "files/input.h"
#include "ranking/ranking-file.h"

/* What a thread finds out about a file. */
typedef struct {
    char *path;
    AnyCourse *course;
    char *warnings; /* about the lesson; nullable */
    AnyResult *result;
    gboolean is_ranking;
} Opening;

static void opening_free(gpointer data)
{
    Opening *opening = data;
    g_free(opening->path);
    g_free(opening->warnings);
    g_clear_pointer(&opening->course, any_course_free);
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
        opening->course = any_lesson_load(opening->path, &opening->warnings, error);
    else if (any_result_recognise(opening->path))
        opening->result = any_result_load(opening->path, error);
    return NULL;
}

static AnyPage *page_for(AnyWindow *self, const Opening *opening, gboolean is_script)
{
    if (is_script)
        return any_window_page(self, "explore");
    if (opening->result)
        return any_window_page(self, "benchmark");
    return any_window_page(self, "rank");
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
    if (opening->course) {
        any_window_open_course(self, opening->course, opening->path);
        if (opening->warnings)
            any_show_failure(self, _("Check the Lesson File"), opening->warnings);
        return;
    }
    const gboolean is_script = any_path_has_extension(opening->path, "lua");
    AnyPage *page = page_for(self, opening, is_script);
    if (any_page_guidance(page) != ANY_GUIDANCE_NONE)
        any_current_course_close(any_window_course(self));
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
    static const AnyWork work = {.run = load, .done = on_loaded, .free_input = opening_free};
    const char *path = any_require_local(self, file);
    if (!path)
        return;
    Opening *opening = g_new0(Opening, 1);
    opening->path = g_strdup(path);
    any_work_start(slot, &work, opening, self);
}
