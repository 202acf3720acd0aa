/* The paper's own examples. */
#include "support.h"

static void assert_comparisons(const char *curve, const char *numbers, const char *expected)
{
    g_autoptr(AnyTrace) trace = trace_of(curve, numbers);
    g_autoptr(GString) made = g_string_new(NULL);
    for (guint k = 0; k < trace->length; k++)
        g_string_append_printf(made, "%s%s%s", k ? " " : "",
                               trace->list->labels[trace->less[k].first],
                               trace->list->labels[trace->less[k].second]);
    g_assert_cmpstr(made->str, ==, expected);
}

static void assert_estimate(const char *curve, const char *numbers, guint k, const char *expected)
{
    g_autoptr(AnyTrace) trace = trace_of(curve, numbers);
    g_autoptr(AnyStep) step = any_trace_step(trace, k);
    g_autoptr(GString) estimate = g_string_new(NULL);
    for (guint p = 0; p < trace->list->n; p++)
        g_string_append(estimate, trace->list->labels[step->estimate[p]]);
    g_assert_cmpstr(estimate->str, ==, expected);
}

static void test_figure_1(void)
{
    const char *list = "5 1 8 7 2 6 4 3";
    assert_comparisons("merge-top-down", list, "15 78 17 57 26 34 23 36 46 12 25 35 45 56 67");
    assert_comparisons("merge-bottom-up", list, "15 78 26 34 17 57 23 36 46 12 25 35 45 56 67");
    assert_comparisons("multizip", list, "15 78 26 34 17 23 57 36 46 12 25 35 45 56 67");
    assert_estimate("merge-top-down:native", list, 4, "15782643");
    assert_estimate("merge-bottom-up:native", list, 4, "15782634");
    assert_estimate("multizip:native", list, 8, "15782364");
}

static void test_figure_2(void)
{
    const char *list = "3 2 4 6 7 1 5";
    assert_comparisons("quicksort", list, "23 34 36 37 13 35 12 46 47 45 67 56");
    assert_comparisons("asort", list, "23 34 36 37 13 35 46 47 45 12 67 56");
    assert_estimate("quicksort:native", list, 7, "1234675");
    assert_estimate("asort:native", list, 9, "2134675");
}

static void assert_figure_3(const AnyEstimator *estimator, const char *expected)
{
    const char *edges = "ab cd de ef fg gh hi ij jk kl lm mn no np pq ";
    g_autoptr(AnyArena) arena = any_arena_new();
    AnySorter *sorter = any_sorter_new(arena, curve_of("corsort").algorithm, 17, TRUE);
    const AnyRunningEstimator running = any_running_estimator_start(estimator, sorter, NULL);
    for (; *edges; edges += 3)
        any_order_add(sorter->order, (AnyPair){edges[0] - 'a', edges[1] - 'a'});
    char estimate[18] = "";
    for (guint p = 0; p < 17; p++)
        estimate[p] = (char)('a' + any_running_estimator_estimate(&running)[p]);
    g_assert_cmpstr(estimate, ==, expected);
}

static void test_figure_3(void)
{
    assert_figure_3(&any_delta, "cdefghiajbklmnpoq");
    assert_figure_3(&any_rho, "cdefgahijklbmnpoq");
}

static void test_figure_4(void)
{
    const char *list = "4 2 3 1 5";
    assert_comparisons("corsort", list, "24 13 34 35 23 45 12");
    assert_estimate("corsort", list, 0, "42315");
    assert_estimate("corsort", list, 1, "23154");
    assert_estimate("corsort", list, 4, "12354");

    /* The text singles out step 4, where ρ(2) < ρ(3) but Δ(2) = Δ(3). */
    g_autoptr(AnyTrace) trace = trace_of("corsort", list);
    g_autoptr(AnyStep) step = any_trace_step(trace, 4);
    g_assert_cmpfloat(any_diagram_rho(&step->diagram, 1), <, any_diagram_rho(&step->diagram, 2));
    g_assert_cmpint(any_diagram_delta(&step->diagram, 1), ==, -1);
    g_assert_cmpint(any_diagram_delta(&step->diagram, 2), ==, -1);
    g_assert_cmpuint(trace->errors[0], ==, 6);
    g_assert_cmpuint(trace->errors[1], ==, 6);
    g_assert_cmpuint(step->error, ==, 2);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/paper/figure-1", test_figure_1);
    g_test_add_func("/paper/figure-2", test_figure_2);
    g_test_add_func("/paper/figure-3", test_figure_3);
    g_test_add_func("/paper/figure-4", test_figure_4);
    return g_test_run();
}
