#include "draw/chart/result-chart.h"

#include "benchmark/presets.h"

#define MAX_CURVES_IN_A_SUBPLOT 12
#define FIGURE_6_CLASSICAL_CURVES 5 /* they come first in its plan */
#define FIRST_SUBPLOT 1U            /* as a set of bits */

G_STATIC_ASSERT(ANY_MAX_CURVES <= ANY_MAX_SERIES);

static void add_points(GArray *points, const AnyResult *result, guint curve)
{
    for (guint p = 0; p < result->n_points; p++) {
        const AnyResultPoint *source = &any_result_curve(result, curve)[p];
        AnyChartPoint point = {
            .x = source->x, .low = source->low, .median = source->median, .high = source->high};
        if (result->plan.kind == ANY_PLAN_TERMINATION) {
            point.low = any_overhead(source->low, source->x);
            point.median = any_overhead(source->median, source->x);
            point.high = any_overhead(source->high, source->x);
        }
        g_array_append_val(points, point);
    }
}

/* The bit of the subplot with this @title. The subplot is added if it is new. */
static guint subplot_titled(AnyChart *chart, const char *title)
{
    guint subplot = 0;
    while (subplot + 1 < ANY_MAX_SUBPLOTS && chart->subplot_titles[subplot] &&
           !g_str_equal(chart->subplot_titles[subplot], title))
        subplot++;
    chart->subplot_titles[subplot] = title;
    chart->n_subplots = MAX(chart->n_subplots, subplot + 1);
    return 1U << subplot;
}

static void add_profile(AnyChart *chart, const AnyResult *result, guint index, gboolean is_figure_6)
{
    const AnyCurve curve = result->plan.curves[index];
    const gboolean by_algorithm = result->plan.n_curves > MAX_CURVES_IN_A_SUBPLOT;
    guint subplots = FIRST_SUBPLOT;
    if (by_algorithm)
        subplots = subplot_titled(chart, _(curve.algorithm->name));
    else if (is_figure_6)
        subplots = subplot_titled(chart, index < FIGURE_6_CLASSICAL_CURVES
                                             ? _("Classical sorts")
                                             : _("Sorts that spread their comparisons"));
    /* Corsort is in both of Figure 6's subplots, for comparison. */
    if (is_figure_6 && curve.algorithm->needs_order)
        subplots |= FIRST_SUBPLOT;
    char *label = by_algorithm ? g_strdup(_(curve.estimator->name)) : any_curve_name(curve);
    GArray *points = any_chart_add(chart, curve, label, subplots);
    add_points(points, result, index);
}

static void fill_termination(AnyChart *chart, const AnyResult *result)
{
    const AnyPlan *plan = &result->plan;
    chart->title = g_strdup(_("Comparisons until the list is sorted"));
    chart->x = (AnyAxis){
        .label = _("Size n of the list"),
        .log = TRUE,
        .whole = TRUE,
        .binary = TRUE,
        .term = ANY_TERM_OVERHEAD,
    };
    chart->y = (AnyAxis){.label = _("Overhead over log₂(n!), %"), .term = ANY_TERM_OVERHEAD};
    chart->x_symbol = "n";
    chart->mark_all = TRUE;
    for (guint c = 0; c < plan->n_curves; c++) {
        char *label = g_strdup(_(plan->curves[c].algorithm->name));
        GArray *points = any_chart_add(chart, plan->curves[c], label, FIRST_SUBPLOT);
        add_points(points, result, c);
    }
}

static void fill_profiles(AnyChart *chart, const AnyResult *result)
{
    const AnyPlan *plan = &result->plan;
    chart->title = g_strdup_printf(_("Performance profiles: %s"), any_metric_name(plan->metric));
    chart->x = (AnyAxis){.label = _("Comparisons k"), .whole = TRUE, .term = ANY_TERM_COMPARISONS};
    /* xgettext:no-c-format */
    chart->y.label = _("Error, % of its maximum");
    chart->y.term = any_metric_term(plan->metric);
    chart->x_symbol = "k";
    const AnyPreset *preset = any_preset_of(plan);
    const gboolean is_figure_6 = preset && g_str_equal(preset->id, "figure-6");
    for (guint c = 0; c < plan->n_curves; c++)
        add_profile(chart, result, c, is_figure_6);
}

AnyChart *any_result_chart_new(const AnyResult *result)
{
    AnyChart *chart = any_chart_new();
    g_autofree char *description = any_result_describe(result);
    chart->note = g_strdup_printf(_("%s. Medians, with bands from 2.5 to 97.5 %%."), description);
    if (result->plan.kind == ANY_PLAN_TERMINATION)
        fill_termination(chart, result);
    else
        fill_profiles(chart, result);
    return chart;
}

void any_result_chart_default_size(const AnyChart *chart, int *width, int *height)
{
    if (chart->n_subplots == 1) {
        *width = 1200;
        *height = 800;
    } else if (chart->n_subplots == 2) {
        *width = 1600;
        *height = 800;
    } else {
        *width = 1800;
        *height = 100 + 440 * (int)any_chart_rows(chart);
    }
}
