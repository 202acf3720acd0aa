#include "draw/chart/result-chart.h"

#include "benchmark/presets.h"

#define MAX_CURVES_IN_A_PANEL 12

G_STATIC_ASSERT(ANY_MAX_CURVES <= ANY_MAX_SERIES);

static void add_points(GArray *points, const AnyResult *result, guint curve)
{
    for (guint p = 0; p < result->n_points; p++) {
        const AnyResultPoint *in = &any_result_curve(result, curve)[p];
        AnyChartPoint out = {in->x, in->low, in->median, in->high};
        if (result->plan.kind == ANY_PLAN_TERMINATION)
            out = (AnyChartPoint){in->x, any_overhead(in->low, in->x),
                                  any_overhead(in->median, in->x), any_overhead(in->high, in->x)};
        g_array_append_val(points, out);
    }
}

/* The panel titled @title, which is added if it is new; as a bit. */
static guint panel_titled(AnyChart *chart, const char *title)
{
    guint panel = 0;
    while (panel + 1 < ANY_MAX_PANELS && chart->panel_titles[panel] &&
           !g_str_equal(chart->panel_titles[panel], title))
        panel++;
    chart->panel_titles[panel] = title;
    chart->n_panels = MAX(chart->n_panels, panel + 1);
    return 1U << panel;
}

static void add_profile(AnyChart *chart, const AnyResult *result, guint index, gboolean is_figure_6)
{
    const AnyCurve curve = result->plan.curves[index];
    const gboolean by_algorithm = result->plan.n_curves > MAX_CURVES_IN_A_PANEL;
    guint panels = 1;
    if (by_algorithm)
        panels = panel_titled(chart, _(curve.algorithm->name));
    else if (is_figure_6)
        panels = panel_titled(chart, index < 5 ? _("Classical sorts")
                                               : _("Sorts that spread their comparisons"));
    /* Corsort stands in both of Figure 6's panels, as the yardstick. */
    if (is_figure_6 && curve.algorithm->needs_order)
        panels |= 1;
    char *label = by_algorithm ? g_strdup(_(curve.estimator->name)) : any_curve_name(curve);
    add_points(any_chart_add(chart, curve, label, panels), result, index);
}

AnyChart *any_result_chart_new(const AnyResult *result)
{
    const AnyPlan *plan = &result->plan;
    const AnyPreset *preset = any_preset_of(plan);
    AnyChart *chart = any_chart_new();
    g_autofree char *description = any_result_describe(result);
    chart->note = g_strdup_printf(_("%s. Medians, with bands from 2.5 to 97.5 %%."), description);

    if (plan->kind == ANY_PLAN_TERMINATION) {
        chart->title = g_strdup(_("Comparisons until the list is sorted"));
        chart->x = (AnyAxis){.label = _("Size n of the list"),
                             .log = TRUE,
                             .whole = TRUE,
                             .binary = TRUE,
                             .term = ANY_TERM_OVERHEAD};
        chart->y = (AnyAxis){.label = _("Overhead over log₂(n!), %"), .term = ANY_TERM_OVERHEAD};
        chart->x_symbol = "n";
        chart->mark_all = TRUE;
        for (guint c = 0; c < plan->n_curves; c++)
            add_points(any_chart_add(chart, plan->curves[c],
                                     g_strdup(_(plan->curves[c].algorithm->name)), 1),
                       result, c);
        return chart;
    }
    chart->title = g_strdup_printf(_("Performance profiles: %s"), any_metric_name(plan->metric));
    chart->x = (AnyAxis){.label = _("Comparisons k"), .whole = TRUE, .term = ANY_TERM_COMPARISONS};
    /* xgettext:no-c-format */
    chart->y.label = _("Error, % of its maximum");
    chart->y.term = any_metric_term(plan->metric);
    chart->x_symbol = "k";
    for (guint c = 0; c < plan->n_curves; c++)
        add_profile(chart, result, c, preset && g_str_equal(preset->id, "figure-6"));
    return chart;
}

void any_result_chart_default_size(const AnyChart *chart, int *width, int *height)
{
    *width = chart->n_panels == 1 ? 1200 : chart->n_panels == 2 ? 1600 : 1800;
    *height = chart->n_panels > 2 ? 100 + 440 * (int)((chart->n_panels + 4) / 5) : 800;
}
