#include "course/scene/prepared-scene.h"

#include "benchmark/measure-list.h"
#include "draw/chart/result-chart.h"
#include "draw/pictures/run-picture-paint.h"

static gboolean stage_runs(AnyPreparedScene *self, const AnyLesson *lesson, const AnyStop *stop,
                           GError **error)
{
    AnyRuns *runs = any_lesson_record(lesson, stop, error);
    self->scene = (AnyRunPicture){runs, .view = lesson->view, .title = lesson->title,
                                  .caption = lesson->caption};
    self->paint = any_run_picture_paint;
    self->data = &self->scene;
    for (guint i = 0; runs && i < runs->n_lanes; i++)
        if (runs->lanes[i].trace->failure) {
            g_propagate_error(error, g_error_copy(runs->lanes[i].trace->failure));
            return FALSE;
        }
    return runs != NULL;
}

static gboolean stage_lab(AnyPreparedScene *self, const AnyLesson *lesson, const AnyStop *stop,
                          GError **error)
{
    const AnyLab *lab = any_lab_new(lesson->order, NULL, 0, stop, error);
    self->lab =
        (AnyLabPicture){lab, lesson->view, .title = lesson->title, .caption = lesson->caption};
    self->paint = any_lab_paint;
    self->data = &self->lab;
    return lab && any_estimator_comparison_add(lab->estimator_comparison,
                                               lesson->curves[0].estimator, stop, error);
}

static gboolean stage_benchmark(AnyPreparedScene *self, const AnyLesson *lesson,
                                const AnyStop *stop, GError **error)
{
    const AnyPlan plan = any_lesson_plan(lesson);
    g_autoptr(AnyFinishedLists) samples = any_finished_lists_new(&plan);
    g_autoptr(AnyArena) arena = any_arena_new();
    for (guint i = 0; i < plan.lists; i++) {
        GBytes *record = any_measure_list(&plan, i, arena, stop, error);
        if (!record)
            return FALSE;
        any_finished_lists_put(samples, i, record);
    }
    g_autoptr(AnyResult) result = any_result_summarise(samples, stop, error);
    self->data = self->chart = result ? any_result_chart_new(result) : NULL;
    self->paint = any_chart_paint;
    return result != NULL;
}

AnyPreparedScene *any_prepared_scene_new(const AnyLesson *lesson, const AnyStop *stop,
                                         GError **error)
{
    g_autoptr(AnyPreparedScene) self = g_new0(AnyPreparedScene, 1);
    return (lesson->page == ANY_LESSON_ESTIMATORS  ? stage_lab
            : lesson->page == ANY_LESSON_BENCHMARK ? stage_benchmark
                                                   : stage_runs)(self, lesson, stop, error)
               ? g_steal_pointer(&self)
               : NULL;
}

void any_prepared_scene_free(AnyPreparedScene *prepared_scene)
{
    g_clear_pointer(&prepared_scene->scene.runs, any_runs_free);
    g_clear_pointer(&prepared_scene->chart, any_chart_free);
    if (prepared_scene->lab.lab)
        any_lab_free((AnyLab *)prepared_scene->lab.lab);
    g_free(prepared_scene);
}

guint any_prepared_scene_length(const AnyPreparedScene *prepared_scene, const AnyLesson *lesson)
{
    return !prepared_scene->scene.runs      ? 0
           : lesson->page == ANY_LESSON_TRY ? lesson->picks->len
                                            : prepared_scene->scene.runs->length;
}
