/* A result as CSV, and as a table for people. */
#include "base/text.h"
#include "benchmark/result.h"

#define COLUMN_WIDTH 12 /* the formats of the rows below have the same */

static void append_cell(GString *csv, double number)
{
    g_string_append_c(csv, ',');
    any_append_number(csv, number, ANY_RESULT_DECIMALS);
}

static void append_statistics(GString *csv, const AnyResultPoint *point)
{
    append_cell(csv, point->mean);
    append_cell(csv, point->low);
    append_cell(csv, point->median);
    append_cell(csv, point->high);
}

static void append_profile_row(GString *csv, const AnyResult *result, AnyCurve curve,
                               const AnyResultPoint *point)
{
    g_string_append(csv, curve.algorithm->id);
    g_string_append_c(csv, ',');
    g_string_append(csv, curve.estimator->id);
    append_cell(csv, result->plan.sizes[0]);
    append_cell(csv, result->lists);
    append_cell(csv, point->x);
    append_statistics(csv, point);
}

static void append_termination_row(GString *csv, const AnyResult *result, AnyCurve curve,
                                   const AnyResultPoint *point)
{
    g_string_append(csv, curve.algorithm->id);
    append_cell(csv, point->x);
    append_cell(csv, result->lists);
    append_cell(csv, any_comparison_bound(point->x));
    append_statistics(csv, point);
    append_cell(csv, point->max);
}

char *any_result_to_csv(const AnyResult *result)
{
    const AnyPlan *plan = &result->plan;
    const gboolean is_profiles = plan->kind == ANY_PLAN_PROFILES;
    GString *csv = g_string_new(is_profiles ? "algorithm,estimator,n,lists,k,mean,p2_5,median,p97_5"
                                            : "algorithm,n,lists,bound,mean,p2_5,median,p97_5,max");
    const gboolean has_failures = any_result_failed_runs(result) > 0;
    g_string_append(csv, has_failures ? ",failed_runs\n" : "\n");
    for (guint c = 0; c < plan->n_curves; c++) {
        for (guint p = 0; p < result->n_points; p++) {
            const AnyResultPoint *point = &any_result_curve(result, c)[p];
            if (is_profiles)
                append_profile_row(csv, result, plan->curves[c], point);
            else
                append_termination_row(csv, result, plan->curves[c], point);
            if (has_failures)
                g_string_append_printf(csv, ",%u", result->failed_runs[c]);
            g_string_append_c(csv, '\n');
        }
    }
    return g_string_free(csv, FALSE);
}

/* NULL if the judge is never wrong. The caller frees it. */
static char *describe_judge(const AnyPlan *plan)
{
    if (plan->judgements.name)
        return g_strdup_printf(_("answers replayed from %s"), plan->judgements.name);
    return any_noise_describe(plan->noise);
}

char *any_result_describe(const AnyResult *result)
{
    const AnyPlan *plan = &result->plan;
    g_autofree char *shape = g_utf8_strdown(any_shape_name(plan->shape), -1);
    if (plan->kind == ANY_PLAN_TERMINATION)
        return g_strdup_printf(ngettext("%u list of each size (%s, seed %u)",
                                        "%u lists of each size (%s, seed %u)", result->lists),
                               result->lists, shape, plan->seed);
    g_autofree char *lists = g_strdup_printf(
        ngettext("%u list, n = %u (%s, seed %u)", "%u lists, n = %u (%s, seed %u)", result->lists),
        result->lists, plan->sizes[0], shape, plan->seed);
    g_autofree char *judge = describe_judge(plan);
    if (!judge)
        return g_steal_pointer(&lists);
    const guint failed = any_result_failed_runs(result);
    if (failed == 0)
        return g_strjoin(" · ", lists, judge, NULL);
    g_autofree char *failures = g_strdup_printf(
        ngettext("%u run ended in an error", "%u runs ended in an error", failed), failed);
    return g_strjoin(" · ", lists, judge, failures, NULL);
}

char *any_result_describe_failures(const AnyResult *result, guint curve)
{
    const guint failed = result->failed_runs[curve];
    if (failed == 0)
        return NULL;
    return g_strdup_printf(
        ngettext(
            "%s: %u run of %u ended in an error after a wrong answer, and keeps its last estimate.",
            "%s: %u runs of %u ended in an error after a wrong answer, and keep their last estimate.",
            failed),
        result->plan.curves[curve].algorithm->id, failed, result->lists - result->uncounted_lists);
}

static void append_header(GString *text, const char *const *names)
{
    for (; *names; names++)
        any_text_pad(text, *names, COLUMN_WIDTH);
    g_string_append_c(text, '\n');
}

static void append_profile(GString *text, const AnyResultPoint *points, guint count)
{
    append_header(text,
                  (const char *[]){"k", _("mean"), _("2.5 %"), _("median"), _("97.5 %"), NULL});
    /* Of the rows at the end that have no error left, only the first is shown. */
    while (count > 1 && points[count - 2].mean == 0)
        count--;
    for (const AnyResultPoint *point = points; point < points + count; point++)
        g_string_append_printf(text, "%12u%12.3f%12.3f%12.3f%12.3f\n", point->x, point->mean,
                               point->low, point->median, point->high);
}

static void append_termination(GString *text, const AnyResultPoint *points, guint count)
{
    append_header(text, (const char *[]){"n", "log₂(n!)", _("mean"), _("2.5 %"), _("median"),
                                         _("97.5 %"), _("max"), _("overhead"), NULL});
    for (const AnyResultPoint *point = points; point < points + count; point++)
        g_string_append_printf(text, "%12u%12.1f%12.1f%12.1f%12.1f%12.1f%12.0f%10.2f %%\n",
                               point->x, any_comparison_bound(point->x), point->mean, point->low,
                               point->median, point->high, point->max,
                               any_overhead(point->mean, point->x));
}

char *any_result_to_text(const AnyResult *result)
{
    const AnyPlan *plan = &result->plan;
    const gboolean is_profiles = plan->kind == ANY_PLAN_PROFILES;
    g_autofree char *description = any_result_describe(result);
    GString *text = g_string_new(NULL);
    if (is_profiles)
        g_string_printf(text, _("%s after k comparisons, in percent of its maximum."),
                        any_metric_name(plan->metric));
    else
        g_string_assign(text,
                        _("Comparisons until sorted. The overhead is the mean’s, over log₂(n!)."));
    g_string_append_printf(text, "\n%s\n", description);
    for (guint c = 0; c < plan->n_curves; c++) {
        g_autofree char *name = any_curve_name(plan->curves[c]);
        g_string_append_printf(text, "\n%s\n",
                               is_profiles ? name : _(plan->curves[c].algorithm->name));
        g_autofree char *failures = any_result_describe_failures(result, c);
        if (failures)
            g_string_append_printf(text, "%s\n", failures);
        if (is_profiles)
            append_profile(text, any_result_curve(result, c), result->n_points);
        else
            append_termination(text, any_result_curve(result, c), result->n_points);
    }
    return g_string_free(text, FALSE);
}
