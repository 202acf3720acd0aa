/* Scripts as algorithms and estimators, against the built-in ones. */
#include "script/check/script-check.h"
#include "script/name-lookup.h"
#include "script/sandbox/script-limits.h"
#include "support.h"
#include "view-model/line-by-line.h"

#include <math.h>

static const char BINARY_INSERTION[] =
    "function sort(list, less)\n"
    "  for i = 2, #list do\n"
    "    local item, low, high = list[i], 1, i\n"
    "    while low < high do\n"
    "      local middle = (low + high - 1) // 2\n"
    "      if less(item, list[middle]) then high = middle else low = middle + 1 end\n"
    "    end\n"
    "    table.insert(list, low, table.remove(list, i))\n"
    "  end\n"
    "end\n";

static const AnyScript *script_of(const char *text)
{
    g_autoptr(GError) error = NULL;
    const AnyScript *script = any_script_new("test.lua", text, &error);
    g_assert_no_error(error);
    return script;
}

static void assert_same_runs(AnyCurve scripted, const char *built_in, gboolean same_estimates)
{
    for (guint seed = 0; seed < 25; seed++) {
        g_autoptr(AnyList) list = any_list_generate(seed % 5, 1 + 2 * seed, seed);
        g_autoptr(AnyTrace) one = trace_of_list(list, scripted);
        g_autoptr(AnyTrace) other = trace_of_list(list, curve_of(built_in));
        g_assert_null(one->failure);
        g_assert_cmpmem(one->less, one->length * sizeof(AnyPair), other->less,
                        other->length * sizeof(AnyPair));
        /* Backwards, which a script cannot go by itself. */
        for (guint back = 0; same_estimates && back <= one->length; back++) {
            const guint k = one->length - back;
            g_autoptr(AnyStep) x = any_trace_step(one, k);
            g_autoptr(AnyStep) y = any_trace_step(other, k);
            g_assert_cmpmem(x->estimate, list->n * sizeof(AnyItem), y->estimate,
                            list->n * sizeof(AnyItem));
        }
    }
}

static void test_same_as_built_in(void)
{
    assert_same_runs(curve_of("corsort-script:rho"), "corsort:rho", TRUE);
    assert_same_runs(curve_of("heapsort:rho-script"), "heapsort:rho", TRUE);
    assert_same_runs((AnyCurve){&script_of(BINARY_INSERTION)->algorithm, &any_native},
                     "binary-insertion:native", TRUE);
    assert_same_runs(curve_of("baiesort:native"), "multizip", FALSE);
    g_autofree char *both = g_strconcat(any_script_shipped("corsort-script")->text,
                                        any_script_shipped("rho-script")->text, NULL);
    assert_same_runs((AnyCurve){&script_of(both)->algorithm, &any_native}, "corsort:rho", TRUE);
}

static void test_shipped(gconstpointer id)
{
    g_autoptr(GError) error = NULL;
    AnyCheck check;
    any_check_script(&check, any_script_shipped(id), 1, NULL, &error);
    g_assert_no_error(error);
    g_assert_cmpuint(check.lists, >, 1 + 2 + 6 + 24 + 120 + 720 + 5040 + 9 * 5 * 4);
    g_assert_cmpuint(check.largest, >, ANY_CHECK_SCORED_SIZE);
    if (check.tries_ties) {
        const char *const unstable[] = {"selection", "quicksort-median", NULL};
        g_assert_cmpint(check.unstable.n > 0, ==, g_strv_contains(unstable, id));
        g_assert_cmpuint(check.largest, ==, ANY_CHECK_LARGEST_SIZE);
    }
    /* Selection sort always asks about every pair. */
    if (g_str_equal(id, "selection"))
        g_assert_cmpfloat_with_epsilon(check.rows[0].own.comparisons, 21, 1e-6);
}

static void test_smallest_failure(void)
{
    /* One pass of a bubble sort is enough for two items, and first fails on 2 3 1. */
    g_autoptr(GError) error = NULL;
    AnyCheck check;
    g_assert_false(any_check_script(
        &check,
        script_of(
            "function sort(l, less) for i = 2, #l do if less(l[i], l[i-1]) then l[i], l[i-1] = l[i-1], l[i] end end end"),
        1, NULL, &error));
    g_assert_cmpmem(check.failed.values, check.failed.n * sizeof(guint16), ((guint16[]){2, 3, 1}),
                    3 * sizeof(guint16));
    assert_contains(error->message, "turns 2,3,1 into 2,1,3");
    g_assert_false(any_check_script(
        &check, script_of("function score(order, x) return order:a(x) end"), 1, NULL, NULL));
    g_assert_cmpuint(check.failed.n, ==, 2);
}

/* The orders with ties are the Fubini numbers, less the n! that have none. */
static void test_all_ties(void)
{
    static const guint expected[] = {1 - 1, 3 - 2, 13 - 6, 75 - 24, 541 - 120};
    for (guint n = 1; n <= G_N_ELEMENTS(expected); n++) {
        AnyCheckList list;
        guint count = 0;
        for (guint index = 0; index < pow(n, n); index++)
            if (any_check_list_with_ties(&list, n, index))
                count++;
        g_assert_cmpuint(count, ==, expected[n - 1]);
    }
}

/* A sort that asks at random, and is handed the right result, fails just when the closure of its
 * answers leaves a pair open. */
static void test_unsettled(void)
{
    const AnyScript *script =
        script_of("function sort(list, less) for _ = 1, math.random(0, 5 * #list) do "
                  "less(math.random(#list), math.random(#list)) end end");
    static const guint16 rank[] = {0, 1, 2, 3, 4};
    guint settled = 0;
    for (guint seed = 0; seed < 200; seed++) {
        g_autoptr(AnyArena) arena = any_arena_new();
        AnySimulation simulation = {.rank = rank, .seed = seed};
        const guint n = 2 + seed % 4;
        AnySorter *sorter =
            any_sorter_new_simulated(arena, &script->algorithm, n, TRUE, &simulation);
        while (any_sorter_ask(sorter))
            any_sorter_answer(sorter, rank);
        const gboolean is_total = any_order_known_pairs(sorter->order) == any_pair_count(n);
        g_assert_cmpint(simulation.error == NULL, ==, is_total);
        if (is_total)
            settled++;
        g_clear_error(&simulation.error);
    }
    g_assert_true(settled > 20 && settled < 180);
}

/* Insertion sort holds an item while it shifts the others: the estimate has it in the gap. */
static void test_held_items(void)
{
    g_autoptr(AnyTrace) trace = trace_of("insertion:native", "2 3 4 1");
    g_autoptr(AnyStep) step = any_trace_step(trace, 3);
    g_assert_cmpmem(step->estimate, 4 * sizeof(AnyItem), ((AnyItem[]){0, 1, 3, 2}),
                    4 * sizeof(AnyItem));

    const AnyScript *script = script_of(
        "function sort(list, less) local n = #list; local own = table.move(list, 1, n, 1, {})\n"
        "table.sort(own, function(x, y) list[math.random(n)] = ({1, 2, 2.5, 'x', n + 1, -1})[math.random(7)]; return less(x, y) end)\n"
        "table.move(own, 1, n, 1, list) end");
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, 30, 1);
    g_autoptr(AnyTrace) scrambled =
        trace_of_list(list, (AnyCurve){&script->algorithm, &any_native});
    g_assert_null(scrambled->failure);
    for (guint k = 0; k <= scrambled->length; k++) {
        g_autoptr(AnyStep) at = any_trace_step(scrambled, k);
        guint seen = 0;
        for (guint p = 0; p < list->n; p++)
            seen |= 1U << at->estimate[p];
        g_assert_cmphex(seen, ==, (1U << list->n) - 1);
    }
}

static void test_lines_and_variables(void)
{
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_REVERSED, 5, 1);
    g_autoptr(AnyTrace) trace =
        trace_of_list(list, (AnyCurve){&script_of(BINARY_INSERTION)->algorithm, &any_rho});
    g_autoptr(AnyStep) step = any_trace_step(trace, 1);
    g_assert_cmpint(step->explanation.line + 1, ==, 6);
    assert_contains(step->explanation.variables, "i\u00a0=\u00a03");
    g_autoptr(AnyLineSteps) line_steps = any_line_by_line(trace, step);
    g_autoptr(GString) lines = g_string_new(NULL);
    for (guint i = 1; i <= line_steps->line_steps->len; i++)
        g_string_append_printf(lines, "%d ", any_line_step_at(line_steps, i)->explanation.line + 1);
    g_assert_cmpstr(lines->str, ==, "6 4 8 2 3 4 5 6 ");

    g_autoptr(AnyTrace) chosen = trace_of("corsort-script", "4 2 3 1 5");
    g_autoptr(AnyStep) fourth = any_trace_step(chosen, 4);
    g_assert_cmpint(fourth->explanation.line + 1, ==, 13);
    assert_contains(fourth->explanation.variables, "least_info\u00a0=\u00a05");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/scripts/same-as-built-in", test_same_as_built_in);
    g_test_add_func("/scripts/smallest-failure", test_smallest_failure);
    g_test_add_func("/scripts/all-ties", test_all_ties);
    g_test_add_func("/scripts/unsettled", test_unsettled);
    g_test_add_func("/scripts/held-items", test_held_items);
    g_test_add_func("/scripts/lines-and-variables", test_lines_and_variables);
    for (const char *const *id = any_shipped_script_ids; *id; id++) {
        if (g_getenv("ANYSORT_TEST_QUICK") && !g_str_equal(*id, "baiesort"))
            continue;
        g_autofree char *path = g_strconcat("/scripts/shipped/", *id, NULL);
        g_test_add_data_func(path, *id, test_shipped);
    }
    any_script_limits.seconds = 60; /* sanitizers and emulators are slow */
    return g_test_run();
}
