/* A step, line by line: the answer and what follows from it, the algorithm's moves, its reasons,
 * and last its next question. */
#pragma once

#include "engine/trace.h"

/* The caller frees them. There is at least one. */
AnyLineSteps *any_line_by_line(AnyTrace *trace, const AnyStep *step);

/* Beats are numbered from 1, and a @number past the last stands for the last. Borrowed. */
static inline const AnyLineStep *any_line_step_at(const AnyLineSteps *line_steps, guint number)
{
    return &g_array_index(line_steps->line_steps, AnyLineStep,
                          CLAMP(number, 1, line_steps->line_steps->len) - 1);
}

/* The number of the first reason; 0 if there is none. */
guint any_first_reason(const AnyLineSteps *line_steps);
