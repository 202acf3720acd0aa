/* A task is a kind of question for a student. An exercise is a task that is set on one list, at one
 * step of a real run of Corsort. The window and the web page both grade tries with this code. */
#pragma once

#include "course/scene/scene.h"

/* It owns everything but its task. */
typedef struct {
    const AnyTask *task;
    AnyScene *scene; /* to show; it is of Explore, and has no task of its own */
    guint n;         /* items */
    AnyTrace *trace;
    AnyStep *step, *next_step; /* the one that is shown, and the one after it */
    guint needed;              /* how many different right tries solve it */
    char *prompt;
} AnyExercise;

/* Each is defined in a file task-….c. The caller frees the texts, which are translated. */
struct AnyTask {
    const char *id;        /* the value of "Task" in a lesson */
    const char *label;     /* marked with N_() */
    gboolean takes_pair;   /* otherwise a try is one item, given as a pair with itself */
    gboolean shows_values; /* otherwise the items go by letters */

    /* Required. What would give the answer away, given what the teacher hides in the scene. The
     * axis and all panels but the diagram and the list are hidden in any case. */
    AnyHidden (*hide)(AnyHidden in_scene);

    /* Whether the exercise has a clear answer and, if it @must_be_hard, one that takes a little
     * thought. NULL if every list will do. */
    gboolean (*is_fair)(const AnyExercise *exercise, gboolean must_be_hard);

    /* NULL if one right try is enough. */
    guint (*count_needed)(const AnyExercise *exercise);

    char *(*write_prompt)(const AnyExercise *exercise);

    /* Says why @guess is right or wrong. */
    char *(*grade)(const AnyExercise *exercise, AnyPair guess, gboolean *is_right);
};

/* For a checked @scene with a task, on the first list from @seed on that makes a fair one. */
AnyExercise *any_exercise_new(const AnyScene *scene, guint32 seed);
void any_exercise_free(AnyExercise *exercise);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyExercise, any_exercise_free)

/* The letter that @item goes by while the values are hidden. */
static inline char any_exercise_letter(AnyItem item)
{
    return (char)('A' + item);
}

/* How far a student has come. A plain value, which starts as all zeros. */
typedef struct {
    guint n_found;
    guint8 is_found[ANY_MAX_TASK_ITEMS][ANY_MAX_TASK_ITEMS]; /* by the lesser item first */
} AnyExerciseProgress;

gboolean any_exercise_progress_equal(const AnyExerciseProgress *a, const AnyExerciseProgress *b);

/* Grades @guess, and adds it to @progress if it is right. Returns the feedback for the student,
 * which the caller frees. */
char *any_exercise_try(const AnyExercise *exercise, AnyExerciseProgress *progress, AnyPair guess,
                       gboolean *is_right);
