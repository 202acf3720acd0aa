#include "course/tasks/exercise.h"

#include "base/random.h"
#include "course/scene-kinds/run-scene.h"
#include "draw/panels/all-panels.h"

/* The shortest lists have no hard exercise, so the search for one must end. */
#define MAX_LISTS_FOR_A_HARD_ONE 99

static void clear_run(AnyExercise *exercise)
{
    g_clear_pointer(&exercise->step, any_step_free);
    g_clear_pointer(&exercise->next_step, any_step_free);
    g_clear_pointer(&exercise->trace, any_trace_free);
}

/* The step is drawn from those after n / 2 to about n comparisons. */
static void use_list(AnyExercise *exercise, guint32 seed)
{
    AnyRunSetup *setup = any_run_setup(exercise->scene);
    setup->list.n = exercise->n;
    setup->list.seed = seed;
    g_autoptr(AnyList) list = any_scene_list(exercise->scene, NULL);
    clear_run(exercise);
    exercise->trace = any_trace_record(list, setup->sort_settings.curves[0], ANY_METRIC_FOOTRULE,
                                       ANY_NO_NOISE, NULL, NULL);

    AnyRandom random = any_random_stream(seed, 0, 0);
    const guint earliest = exercise->n / 2 + 1;
    const guint drawn = earliest + any_random_below(&random, earliest);
    const guint k = MIN(drawn, exercise->trace->length - 1);
    exercise->scene->step = k;
    exercise->step = any_trace_step(exercise->trace, k);
    exercise->next_step = any_trace_step(exercise->trace, k + 1);
}

static void use_fair_list(AnyExercise *exercise, guint32 first_seed)
{
    const AnyTask *task = exercise->task;
    for (guint i = 0;; i++) {
        use_list(exercise, first_seed + i);
        if (!task->is_fair || task->is_fair(exercise, i < MAX_LISTS_FOR_A_HARD_ONE))
            return;
    }
}

static AnyHidden choose_hidden(const AnyScene *scene)
{
    AnyHidden hidden = scene->task->hide(scene->view.hidden);
    any_hide(&hidden, ANY_ELEMENT_AXIS);
    /* Only the diagram stays. An exercise runs Corsort, which has no list to hide. */
    for (guint i = 0; any_panels[i]; i++)
        if (!any_panels[i]->is_essential && any_panels[i] != &any_list_panel)
            any_hide_panel(&hidden, any_panels[i]);
    return hidden;
}

AnyExercise *any_exercise_new(const AnyScene *scene, guint32 seed)
{
    const AnyTask *task = scene->task;
    g_autoptr(AnyList) list = any_scene_list(scene, NULL);
    AnyExercise *exercise = g_new0(AnyExercise, 1);
    exercise->task = task;
    exercise->n = list->n;
    exercise->scene = any_scene_new(&any_explore_kind);
    exercise->scene->view.hidden = choose_hidden(scene);
    exercise->scene->view.hide_values = !task->shows_values;
    use_fair_list(exercise, seed);
    exercise->needed = task->count_needed ? task->count_needed(exercise) : 1;
    exercise->prompt = task->write_prompt(exercise);
    return exercise;
}

void any_exercise_free(AnyExercise *exercise)
{
    clear_run(exercise);
    any_scene_free(exercise->scene);
    g_free(exercise->prompt);
    g_free(exercise);
}

gboolean any_exercise_progress_equal(const AnyExerciseProgress *a, const AnyExerciseProgress *b)
{
    return a->n_found == b->n_found && memcmp(a->is_found, b->is_found, sizeof a->is_found) == 0;
}

static gboolean is_solved(const AnyExercise *exercise, const AnyExerciseProgress *progress)
{
    return progress->n_found >= exercise->needed;
}

static void add_right_try(const AnyExercise *exercise, AnyExerciseProgress *progress, AnyPair guess)
{
    const AnyItem lesser = MIN(guess.first, guess.second);
    const AnyItem greater = MAX(guess.first, guess.second);
    if (is_solved(exercise, progress) || progress->is_found[lesser][greater])
        return;
    progress->is_found[lesser][greater] = TRUE;
    progress->n_found++;
    /* All ways of solving it end in the same state, since a web page lists every state. */
    if (is_solved(exercise, progress))
        *progress = (AnyExerciseProgress){.n_found = exercise->needed};
}

char *any_exercise_try(const AnyExercise *exercise, AnyExerciseProgress *progress, AnyPair guess,
                       gboolean *is_right)
{
    g_autofree char *reason = exercise->task->grade(exercise, guess, is_right);
    if (!*is_right)
        return g_steal_pointer(&reason);
    add_right_try(exercise, progress, guess);
    if (is_solved(exercise, progress))
        return g_strjoin(" ", reason, _("Solved!"), NULL);
    return g_strdup_printf("%s (%u/%u)", reason, progress->n_found, exercise->needed);
}
