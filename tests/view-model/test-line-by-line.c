/* A step line by line. */
#include "support.h"
#include "view-model/line-by-line.h"

/* The order in which the kinds of line step come within a step. */
static const int TURN_OF_KIND[] = {
    [ANY_LINE_STEP_ANSWER] = 0,
    [ANY_LINE_STEP_MOVE] = 1,
    [ANY_LINE_STEP_REASON] = 2,
    [ANY_LINE_STEP_QUESTION] = 3,
};

/* Going line by line changes nothing, stays within the pseudocode, and leads from the answer to the
 * question. */
static void test_lines(gconstpointer data)
{
    const AnyAlgorithm *algorithm = data;
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, 17, 2);
    g_autoptr(AnyTrace) trace = trace_of_list(list, (AnyCurve){algorithm, &any_rho});
    const int lines = (int)count_occurrences(algorithm->pseudocode, "\n") + 1;
    guint marked_lines = 0, moves = 0;
    for (guint k = 0; k < trace->length; k++) {
        g_autoptr(AnyStep) step = any_trace_step(trace, k);
        g_autoptr(AnyLineSteps) line_steps = any_line_by_line(trace, step);
        g_autoptr(AnyStep) again = any_trace_step(trace, k);
        g_assert_cmpmem(&step->next, sizeof step->next, &again->next, sizeof again->next);
        g_assert_cmpint(any_line_step_at(line_steps, G_MAXUINT)->kind, ==, ANY_LINE_STEP_QUESTION);
        for (guint i = 1; i <= line_steps->line_steps->len; i++) {
            const AnyLineStep *line_step = any_line_step_at(line_steps, i);
            const AnyLineStep *previous = any_line_step_at(line_steps, i - 1);
            g_assert_cmpint(TURN_OF_KIND[line_step->kind], >=, TURN_OF_KIND[previous->kind]);
            g_assert_cmpint(line_step->explanation.line, <, lines);
            marked_lines |= 1U << line_step->explanation.line;
            if (line_step->kind == ANY_LINE_STEP_MOVE)
                moves++;
        }
    }
    g_assert_cmpint(__builtin_popcount(marked_lines), >=, 2);
    g_assert_cmpint(moves > 0, ==, !algorithm->needs_order);
}

/* In Figure 4 after four answers, 2 and 3 alone share a Δ, and 3 has I = 5. */
static void test_figure_4(void)
{
    g_autoptr(AnyTrace) trace = trace_of("corsort", "4 2 3 1 5");
    g_autoptr(AnyStep) step = any_trace_step(trace, 4);
    g_autoptr(AnyLineSteps) line_steps = any_line_by_line(trace, step);
    const AnyLineStep *answer = any_line_step_at(line_steps, 1);
    const AnyLineStep *closest = any_line_step_at(line_steps, 2);
    const AnyLineStep *least_informed = any_line_step_at(line_steps, 3);
    g_assert_cmpuint(line_steps->line_steps->len, ==, 4);
    g_assert_cmpuint(answer->n_pairs, ==, 1);
    g_assert_cmpuint(answer->pairs[0].pair.first, ==, 3);
    g_assert_cmpuint(answer->pairs[0].pair.second, ==, 4);
    g_assert_cmpuint(closest->n_pairs, ==, 1);
    g_assert_true(any_pair_has(&closest->pairs[0].pair, 1));
    g_assert_true(any_pair_has(&closest->pairs[0].pair, 2));
    g_assert_cmpuint(closest->pairs[0].rating, ==, 0);
    g_assert_cmpuint(least_informed->pairs[0].rating, ==, 5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_for_each_algorithm("/line-by-line/lines", test_lines);
    g_test_add_func("/line-by-line/figure-4", test_figure_4);
    return g_test_run();
}
