#include "view-model/line-by-line.h"

#include "base/sort-by-key.h"
#include "view-model/pair-map.h"

/* The items in an order that agrees with all that is known. The caller frees the array. */
static AnyItem *sort_along_known_order(const AnyTrace *trace, const AnyStep *step)
{
    const guint n = step->diagram.n;
    /* After wrong answers the true ranks may go against the known order, but d never does. */
    const gboolean may_be_wrong = any_noise_errs(trace->noise);
    g_autofree double *keys = g_new0(double, n);
    for (guint x = 0; x < n; x++)
        keys[x] = may_be_wrong ? step->diagram.d[x] : trace->list->rank[x];
    return any_sort_by(keys, n);
}

/* Gives @line_step the pairs that the latest answer settled, other than its own, as far as they
 * fit. */
static void list_consequences(const AnyTrace *trace, const AnyStep *step, AnyLineStep *line_step)
{
    const AnyPair answer = trace->less[step->k - 1];
    g_autofree AnyItem *sorted = sort_along_known_order(trace, step);
    g_auto(AnyPairMap) map;
    any_pair_map_init(&map, step, sorted, NULL);
    for (guint q = 1; q < map.n; q++)
        for (guint p = 0; p < q; p++) {
            if (line_step->n_pairs == ANY_MAX_LINE_STEP_PAIRS)
                return;
            const AnyPair pair = {sorted[p], sorted[q]};
            const gboolean is_answer = pair.first == answer.first && pair.second == answer.second;
            if (any_pair_map_at(&map, p, q) == ANY_PAIR_SETTLED && !is_answer)
                line_step->pairs[line_step->n_pairs++].pair = pair;
        }
}

/* "A < B, A < C", with no-break spaces. The caller frees it. */
static char *describe_pairs(const AnyLineStep *line_step)
{
    const char *const *labels = line_step->explanation.labels;
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < line_step->n_pairs; i++) {
        const AnyPair pair = line_step->pairs[i].pair;
        if (i > 0)
            g_string_append(text, ", ");
        g_string_append_printf(text, "%s\u00a0<\u00a0%s", labels[pair.first], labels[pair.second]);
    }
    return g_string_free(text, FALSE);
}

static void describe_answer(const AnyTrace *trace, const AnyStep *step, AnyLineStep *line_step)
{
    AnyExplanation *explanation = &line_step->explanation;
    const AnyAlgorithm *algorithm = trace->curve.algorithm;
    /* A built-in algorithm that keeps only the order adds the answer to it on the line after its
     * question. */
    int line = explanation->line;
    if (algorithm->needs_order && !algorithm->script)
        line++;

    list_consequences(trace, step, line_step);
    g_autofree char *pairs = describe_pairs(line_step);
    const gboolean lists_all = line_step->n_pairs + 1 >= step->newly_known;
    g_clear_pointer(&explanation->why, g_free);
    if (line_step->n_pairs == 0)
        any_explanation_say(explanation, line, "%s", _("No other pair follows from it."));
    else if (lists_all)
        any_explanation_say(explanation, line, _("It follows that %s."), pairs);
    else
        any_explanation_say(explanation, line, _("It follows that %s, and more."), pairs);
    explanation->recent_comparisons = 0;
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
