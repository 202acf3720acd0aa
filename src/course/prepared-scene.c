#include "course/prepared-scene.h"

#include "benchmark/measure-list.h"
#include "draw/chart/result-chart.h"
#include "draw/pictures/run-picture-paint.h"

static gboolean stage_runs(AnyStaging *self, const AnyLesson *lesson, const AnyStop *stop,
                           GError **error)
{
    AnyRuns *runs = any_lesson_record(lesson, stop, error);
    self->scene =
        (AnyScene){runs, .view = lesson->view, .title = lesson->title, .caption = lesson->caption};
    self->paint = any_scene_paint;
    self->data = &self->scene;
    for (guint i = 0; runs && i < runs->n_lanes; i++)
        if (runs->lanes[i].trace->failure) {
            g_propagate_error(error, g_error_copy(runs->lanes[i].trace->failure));
            return FALSE;
        }
    return runs != NULL;
}

static gboolean stage_lab(AnyStaging *self, const AnyLesson *lesson, const AnyStop *stop,
                          GError **error)
{
    const AnyLab *lab = any_lab_new(lesson->order, NULL, 0, stop, error);
    self->lab =
        (AnyLabScene){lab, lesson->view, .title = lesson->title, .caption = lesson->caption};
    self->paint = any_lab_paint;
    self->data = &self->lab;
    return lab && any_assessment_add(lab->assessment, lesson->curves[0].estimator, stop, error);
}

static gboolean stage_benchmark(AnyStaging *self, const AnyLesson *lesson, const AnyStop *stop,
                                GError **error)
{
    const AnyPlan plan = any_lesson_plan(lesson);
    g_autoptr(AnySamples) samples = any_samples_new(&plan);
    g_autoptr(AnyArena) arena = any_arena_new();
    for (guint i = 0; i < plan.lists; i++) {
        GBytes *record = any_trial_run(&plan, i, arena, stop, error);
        if (!record)
            return FALSE;
        any_samples_put(samples, i, record);
    }
    g_autoptr(AnyResult) result = any_result_summarise(samples, stop, error);
    self->data = self->chart = result ? any_figure_new(result) : NULL;
    self->paint = any_chart_paint;
    return result != NULL;
}

AnyStaging *any_staging_new(const AnyLesson *lesson, const AnyStop *stop, GError **error)
{
    g_autoptr(AnyStaging) self = g_new0(AnyStaging, 1);
    return (lesson->page == ANY_LESSON_ESTIMATORS  ? stage_lab
            : lesson->page == ANY_LESSON_BENCHMARK ? stage_benchmark
                                                   : stage_runs)(self, lesson, stop, error)
               ? g_steal_pointer(&self)
               : NULL;
}

void any_staging_free(AnyStaging *staging)
{
    g_clear_pointer(&staging->scene.runs, any_runs_free);
    g_clear_pointer(&staging->chart, any_chart_free);
    if (staging->lab.lab)
        any_lab_free((AnyLab *)staging->lab.lab);
    g_free(staging);
}

guint any_staging_length(const AnyStaging *staging, const AnyLesson *lesson)
{
    return !staging->scene.runs             ? 0
           : lesson->page == ANY_LESSON_TRY ? lesson->picks->len
                                            : staging->scene.runs->length;
}
