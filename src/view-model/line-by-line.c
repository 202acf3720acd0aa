#include "view-model/line-by-line.h"

#include "base/sort-by-key.h"
#include "view-model/pair-map.h"

/* The pairs that the latest answer settled, other than itself. */
static void list_consequences(const AnyTrace *trace, const AnyStep *step, AnyLineStep *line_step)
{
    const guint n = step->diagram.n;
    const AnyPair answer = trace->less[step->k - 1];
    /* Wrong answers part the known order from the true one; d always rises along it. */
    g_autofree double *keys = g_new0(double, n);
    for (guint x = 0; x < n; x++)
        keys[x] = any_noise_errs(trace->noise) ? step->diagram.d[x] : trace->list->rank[x];
    g_autofree AnyItem *sorted = any_sort_by(keys, n);
    g_auto(AnyPairMap) map;
    any_pair_map_init(&map, step, sorted, NULL);
    for (guint q = 1; q < n; q++)
        for (guint p = 0; p < q && line_step->n_pairs < ANY_MAX_LINE_STEP_PAIRS; p++)
            if (any_pair_map_at(&map, p, q) == ANY_PAIR_SETTLED &&
                (sorted[p] != answer.first || sorted[q] != answer.second))
                line_step->pairs[line_step->n_pairs++].pair = (AnyPair){sorted[p], sorted[q]};
}

static void describe_answer(const AnyTrace *trace, const AnyStep *step, AnyLineStep *line_step)
{
    const char *const *labels = line_step->explanation.labels;
    list_consequences(trace, step, line_step);
    g_autoptr(GString) pairs = g_string_new(NULL);
    for (guint i = 0; i < line_step->n_pairs; i++)
        g_string_append_printf(pairs, "%s%s\u00a0<\u00a0%s", i ? ", " : "",
                               labels[line_step->pairs[i].pair.first],
                               labels[line_step->pairs[i].pair.second]);
    /* An algorithm that keeps only the order adds the answer to it on the line after its question.
     */
    const int line = line_step->explanation.line +
                     (trace->curve.algorithm->needs_order && !trace->curve.algorithm->script);
    g_clear_pointer(&line_step->explanation.why, g_free);
    if (line_step->n_pairs == 0)
        any_explanation_say(&line_step->explanation, line, "%s",
                            _("No other pair follows from it."));
    else
        any_explanation_say(&line_step->explanation, line,
                            line_step->n_pairs + 1 < step->settled
                                ? _("It follows that %s, and more.")
                                : _("It follows that %s."),
                            pairs->str);
    line_step->explanation.recent = 0;
}

AnyLineSteps *any_line_by_line(AnyTrace *trace, const AnyStep *step)
{
    AnyLineSteps *line_steps = any_line_steps_new(step->explanation.labels);
    any_trace_add_line_steps(trace, step->k, line_steps);
    if (step->k > 0)
        describe_answer(trace, step, &g_array_index(line_steps->line_steps, AnyLineStep, 0));
    return line_steps;
}

guint any_first_reason(const AnyLineSteps *line_steps)
{
    for (guint number = 1; number <= line_steps->line_steps->len; number++)
        if (any_line_step_at(line_steps, number)->kind == ANY_LINE_STEP_REASON)
            return number;
    return 0;
}
