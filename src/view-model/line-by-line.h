/* A step, line by line: the answer and what follows from it, the algorithm's moves, its reasons,
 * and last its next question. */
#pragma once

#include "engine/trace.h"

/* The line steps of @step, of which there is at least one. The caller frees them. */
AnyLineSteps *any_line_by_line(AnyTrace *trace, const AnyStep *step);

/* Line steps are numbered from 1, and a @number past the last stands for the last. Borrowed. */
static inline const AnyLineStep *any_line_step_at(const AnyLineSteps *line_steps, guint number)
{
    const GArray *array = line_steps->line_steps;
    const guint index = CLAMP(number, 1, array->len) - 1;
    return &g_array_index(array, AnyLineStep, index);
}

/* The number of the first line step that gives a reason for the next question; 0 if there is none.
 */
guint any_first_reason(const AnyLineSteps *line_steps);
