#include "export/paper-comparison.h"

#include "base/text.h"
#include "script/name-lookup.h"

/* From Caizergues, Durand and Mathieu, Anytime Sorting Algorithms (arXiv 2405.08564). They are only
 * ever printed beside ours, labelled as the paper's. */

/* The first column of each table names its rows. */
#define NAME_WIDTH 18
#define CURVE_NAME_WIDTH 26

#define FIGURE_5_SIZES 9

/* Figure 5's medians, converted back to comparisons, for n = 8, 16, ..., 2048. */
static const struct {
    const char *algorithm;
    guint medians[FIGURE_5_SIZES];
} FIGURE_5[] = {
    {"heapsort", {26, 81, 223, 572, 1398, 3306, 7635, 17318, 38730}},
    {"shellsort", {21, 61, 168, 430, 1068, 2577, 6037, 13880, 31364}},
    {"quicksort", {16, 50, 137, 355, 876, 2099, 4896, 11204, 25233}},
    {"corsort", {16, 45, 121, 306, 745, 1761, 4069, 9242, 20690}},
    {"merge-top-down", {16, 46, 122, 305, 736, 1726, 3963, 8947, 19940}},
    {"binary-insertion", {16, 45, 119, 299, 723, 1698, 3904, 8827, 19696}},
    {"ford-johnson", {16, 45, 119, 298, 720, 1691, 3890, 8798, 19638}},
};

/* Table 2 gives the error after each of these numbers of comparisons. */
static const guint TABLE_2_STEPS[] = {4000, 6000, 8000};

typedef struct {
    double median, high; /* the latter is the 97.5 % quantile */
} PublishedError;

static const struct {
    const char *curve;
    PublishedError errors[G_N_ELEMENTS(TABLE_2_STEPS)];
} TABLE_2[] = {
    {"corsort:rho", {{5.4, 5.7}, {1.2, 1.3}, {0.2, 0.2}}},
    {"multizip:rho", {{9.7, 11.4}, {4.4, 6.2}, {1.1, 2.0}}},
    {"asort:native", {{11.7, 24.4}, {4.3, 9.0}, {1.3, 3.4}}},
};

static const AnyResultPoint *find_curve(const AnyResult *result, const char *id)
{
    AnyCurve curve;
    any_lookup_curve(id, NULL, &curve, NULL);
    return any_result_curve(result, any_plan_find_curve(&result->plan, curve));
}

static void start_row(GString *text, const char *name, int width)
{
    g_string_append_c(text, '\n');
    any_text_pad(text, name, -width);
}

/* @source says whose @medians they are. There is one for each size of the @result. */
static void append_medians(GString *text, const char *source, const double *medians,
                           const AnyResult *result)
{
    any_text_pad(text, source, 7);
    for (guint p = 0; p < result->n_points; p++)
        g_string_append_printf(text, "%7.0f", medians[p]);
    const guint last = result->n_points - 1;
    g_string_append_printf(text, "%8.2f %%", any_overhead(medians[last], result->plan.sizes[last]));
}

static void compare_figure_5(GString *text, const AnyResult *result)
{
    g_string_append(
        text, _("Median number of comparisons, and overhead over log₂(n!) at the largest n.\n\n"));
    any_text_pad(text, "n", NAME_WIDTH + 7);
    for (guint p = 0; p < result->n_points; p++)
        g_string_append_printf(text, "%7u", result->plan.sizes[p]);
    for (guint i = 0; i < G_N_ELEMENTS(FIGURE_5); i++) {
        const AnyResultPoint *points = find_curve(result, FIGURE_5[i].algorithm);
        double ours[FIGURE_5_SIZES];
        double published[FIGURE_5_SIZES];
        for (guint p = 0; p < FIGURE_5_SIZES; p++) {
            ours[p] = points[p].median;
            published[p] = FIGURE_5[i].medians[p];
        }
        start_row(text, _(any_algorithm_find(FIGURE_5[i].algorithm, NULL)->name), NAME_WIDTH);
        append_medians(text, _("ours"), ours, result);
        start_row(text, "", NAME_WIDTH);
        append_medians(text, _("paper"), published, result);
    }
    g_string_append(
        text,
        _("\n\nThe paper’s Shellsort makes a needless comparison whenever an item reaches the "
          "front of its chain; ours follows the textbook.\n"));
}

static void compare_table_2(GString *text, const AnyResult *result)
{
    /* xgettext:no-c-format */
    g_string_append(text, _("Table 2: error in percent, median (97.5 % quantile).\n\n"));
    any_text_pad(text, "k", NAME_WIDTH + 6);
    any_text_pad(text, _("ours"), 17);
    any_text_pad(text, _("paper"), 15);
    for (guint i = 0; i < G_N_ELEMENTS(TABLE_2); i++) {
        const AnyResultPoint *points = find_curve(result, TABLE_2[i].curve);
        for (guint row = 0; row < G_N_ELEMENTS(TABLE_2_STEPS); row++) {
            const guint k = TABLE_2_STEPS[row];
            const AnyResultPoint *ours = &points[k / result->plan.every];
            const PublishedError *published = &TABLE_2[i].errors[row];
            start_row(text, row == 0 ? TABLE_2[i].curve : "", NAME_WIDTH);
            g_string_append_printf(text, "%6u%9.2f (%5.2f)%8.1f (%4.1f)", k, ours->median,
                                   ours->high, published->median, published->high);
        }
    }
    g_string_append(
        text,
        _("\n\nFor multizip at 8000 the paper prints 2.0, but its authors’ package gives 2.6.\n"));
}

/* The paper gives no numbers for these studies, only conclusions. */
static void summarise_profiles(GString *text, const AnyResult *result)
{
    const AnyPlan *plan = &result->plan;
    const guint n = plan->sizes[0];
    g_string_append(
        text,
        _("Median error in percent, and the area under the mean error in units of n comparisons.\n\n"));
    any_text_pad(text, "k", CURVE_NAME_WIDTH);
    for (guint k = 2 * n; k <= 8 * n; k += 2 * n)
        g_string_append_printf(text, "%9u", k);
    any_text_pad(text, _("area"), 9);
    for (guint c = 0; c < plan->n_curves; c++) {
        const AnyResultPoint *points = any_result_curve(result, c);
        g_autofree char *name = any_curve_name(plan->curves[c]);
        start_row(text, name, CURVE_NAME_WIDTH);
        for (guint k = 2 * n; k <= 8 * n; k += 2 * n)
            g_string_append_printf(text, "%9.2f",
                                   points[MIN(k / plan->every, result->n_points - 1)].median);
        double area = 0;
        for (guint p = 1; p < result->n_points; p++)
            area += (points[p - 1].mean + points[p].mean) / 2 * plan->every / n;
        g_string_append_printf(text, "%9.1f", area);
    }
    g_string_append_c(text, '\n');
}

static void summarise_termination(GString *text, const AnyResult *result)
{
    g_string_append(text, _("Mean number of comparisons over log₂(n!), in percent.\n\n"));
    any_text_pad(text, "n", NAME_WIDTH);
    for (guint p = 0; p < result->n_points; p++)
        g_string_append_printf(text, "%8u", result->plan.sizes[p]);
    for (guint c = 0; c < result->plan.n_curves; c++) {
        start_row(text, _(result->plan.curves[c].algorithm->name), NAME_WIDTH);
        for (guint p = 0; p < result->n_points; p++)
            g_string_append_printf(
                text, "%8.2f",
                any_overhead(any_result_curve(result, c)[p].mean, result->plan.sizes[p]));
    }
    g_string_append_c(text, '\n');
}

char *any_paper_comparison_text(const AnyPreset *preset, const AnyResult *result)
{
    g_autofree char *description = any_result_describe(result);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "%s\n%s\n", _(preset->name), description);
    if (g_str_equal(preset->id, "figure-5"))
        compare_figure_5(text, result);
    else if (g_str_equal(preset->id, "figure-6"))
        compare_table_2(text, result);
    else if (preset->kind == ANY_PLAN_TERMINATION)
        summarise_termination(text, result);
    else
        summarise_profiles(text, result);
    return g_string_free(text, FALSE);
}
