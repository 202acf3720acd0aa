/* Small plans, run to the end. */
#pragma once

#include "benchmark/result.h"
#include "benchmark/runner.h"
#include "support.h"

static inline AnyPlan plan_of(AnyPlanKind kind, const char *curves, const char *sizes, guint lists)
{
    AnyPlan plan = {.kind = kind, .lists = lists, .every = 7, .seed = 5};
    g_assert_true(any_plan_parse_curves(&plan, curves, NULL, NULL));
    g_assert_true(any_plan_parse_sizes(&plan, sizes, NULL));
    return plan;
}

static inline AnyResult *result_of(const AnyPlan *plan, guint jobs)
{
    g_autoptr(AnyFinishedLists) finished = any_finished_lists_new(plan);
    g_assert_true(any_runner_run(finished, ANY_ALL_LISTS, NULL, jobs, NULL, NULL, NULL, NULL));
    return any_result_summarise(finished, NULL, NULL);
}

static inline void assert_same_results(const AnyResult *x, const AnyResult *y)
{
    g_autofree char *first = any_result_to_json(x);
    g_autofree char *second = any_result_to_json(y);
    g_assert_cmpstr(first, ==, second);
}
