/* Small helpers that the tests share. */
#pragma once

#include "engine/trace.h"

#include <string.h>

#define assert_contains(text, part)                                                                \
    G_STMT_START                                                                                   \
    {                                                                                              \
        if (!strstr(text, part))                                                                   \
            g_error("“%s” does not contain “%s”", text, part);                                     \
    }                                                                                              \
    G_STMT_END

static inline AnyCurve curve_of(const char *id)
{
    g_autoptr(GError) error = NULL;
    AnyCurve curve;
    any_curve_parse(id, &curve, &error);
    g_assert_no_error(error);
    return curve;
}

static inline AnyTrace *trace_of_list(const AnyList *list, AnyCurve curve)
{
    g_autoptr(GError) error = NULL;
    AnyTrace *trace = any_trace_record(list, curve, ANY_METRIC_FOOTRULE, NULL, &error);
    g_assert_no_error(error);
    return trace;
}

static inline AnyTrace *trace_of(const char *curve, const char *numbers)
{
    g_autoptr(AnyList) list = any_list_parse(numbers, ANY_MAX_TRACE_ITEMS, NULL);
    g_assert_nonnull(list);
    return trace_of_list(list, curve_of(curve));
}

/* Registers @test once for each algorithm, which it gets as its data. */
static inline void add_for_each_algorithm(const char *prefix, GTestDataFunc test)
{
    for (const AnyAlgorithm *const *algorithm = any_algorithms; *algorithm; algorithm++) {
        g_autofree char *path = g_strconcat(prefix, "/", (*algorithm)->id, NULL);
        g_test_add_data_func(path, *algorithm, test);
    }
}
