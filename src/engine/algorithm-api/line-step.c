#include "engine/algorithm-api/line-step.h"

static void line_step_clear(gpointer line_step)
{
    any_explanation_clear(&((AnyLineStep *)line_step)->explanation);
}

AnyLineSteps *any_line_steps_new(const char *const *labels)
{
    AnyLineSteps *line_steps = g_new(AnyLineSteps, 1);
    *line_steps = (AnyLineSteps){.labels = labels,
                                 .line_steps = g_array_new(FALSE, FALSE, sizeof(AnyLineStep))};
    g_array_set_clear_func(line_steps->line_steps, line_step_clear);
    return line_steps;
}

void any_line_steps_free(AnyLineSteps *line_steps)
{
    g_array_unref(line_steps->line_steps);
    g_free(line_steps);
}

AnyLineStep *any_line_steps_add(AnyLineSteps *line_steps, AnyLineStepKind kind)
{
    AnyLineStep line_step = {.kind = kind};
    any_explanation_init(&line_step.explanation, line_steps->labels);
    g_array_append_val(line_steps->line_steps, line_step);
    return &g_array_index(line_steps->line_steps, AnyLineStep, line_steps->line_steps->len - 1);
}

void any_line_steps_add_move(AnyLineSteps *line_steps, int line, const char *format, AnyPair items,
                             const AnyItem *list, guint n)
{
    AnyLineStep *move = any_line_steps_add(line_steps, ANY_LINE_STEP_MOVE);
    AnyExplanation *explanation = &move->explanation;
    any_explanation_say(explanation, line, _(format), line_steps->labels[items.first],
                        line_steps->labels[items.second]);
    if (!list)
        return;
    explanation->list = g_memdup2(list, n * sizeof *list);
    for (guint p = 0; p < n; p++)
        if (list[p] == items.first)
            any_explanation_mark(explanation, ANY_MARK_PIVOT, p, p + 1);
}
