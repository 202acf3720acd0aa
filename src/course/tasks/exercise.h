/* A scene's task, set on one list. Its tries are judged from a real run of Corsort. */
#pragma once

#include "course/course.h"

/* It owns everything. */
typedef struct {
    AnyLesson *scene; /* to show; it keeps its task */
    char *prompt;
    guint needed; /* how many different right tries solve it */
    AnyTrace *trace;
    AnyStep *step, *after; /* the one shown, and the next */
} AnyPuzzle;

/* For a checked @lesson with a task, on the first list from @seed on that makes a fair one. */
AnyPuzzle *any_puzzle_new(const AnyLesson *lesson, guint32 seed);
void any_puzzle_free(AnyPuzzle *puzzle);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyPuzzle, any_puzzle_free)

/* Whether a try is two items. Otherwise it is one, given twice. */
static inline gboolean any_puzzle_takes_pairs(const AnyPuzzle *puzzle)
{
    return puzzle->scene->task != ANY_TASK_GREATEST_RHO;
}

/* Why the try is right or wrong, translated. The caller frees it. */
char *any_puzzle_grade(const AnyPuzzle *puzzle, AnyPair guess, gboolean *is_right);
