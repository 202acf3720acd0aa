/* All the tasks, and the choice among them that a lesson file and the course editor offer. */
#pragma once

#include "course/tasks/exercise.h"
#include "course/tasks/table.h" /* made from the table in tasks/meson.build */

/* Declares any_settled_pairs_task, any_greatest_rho_task and so on. */
#define ANY_DECLARE_TASK(name) extern const AnyTask name;
ANY_TASKS(ANY_DECLARE_TASK)

/* In the order of the table; NULL-terminated. */
extern const AnyTask *const any_tasks[];

/* The first choice is to have no task, and the tasks follow. The caller frees both arrays. */
GStrv any_task_choice_ids(void);
GStrv any_task_choice_labels(void);

/* NULL stands for no task. */
const AnyTask *any_task_from_choice(guint choice);
guint any_task_to_choice(const AnyTask *task);
