/* Sets a scene's task on fresh lists, and explains each try. Signal: "renewed", when it has a new
 * exercise to be shown. */
#pragma once

#include "course/tasks/exercise.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyTaskLine, any_task_line, ANY, TASK_LINE, GtkBox)

/* It hides itself for a @scene that is NULL or has no task. */
void any_task_line_set(AnyTaskLine *self, const AnyScene *scene);

/* Borrowed; NULL while it is hidden. */
const AnyExercise *any_task_line_exercise(AnyTaskLine *self);

void any_task_line_try(AnyTaskLine *self, AnyPair guess);
