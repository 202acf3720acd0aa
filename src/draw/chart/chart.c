#include "draw/chart/chart.h"

#include "draw/chart/legend.h"
#include "draw/paint/text.h"

#include <math.h>

#define MARKERS 7     /* along a line */
#define LOG_DECADES 5 /* at most, on the y axis */

/* The series of one panel. */
typedef struct {
    guint ids[ANY_MAX_SERIES];
    guint count;
    AnyAxes axes;
} Panel;

static void series_clear(gpointer data)
{
    AnySeries *series = data;
    g_free(series->label);
    g_array_unref(series->points);
}

AnyChart *any_chart_new(void)
{
    AnyChart *chart = g_new0(AnyChart, 1);
    chart->n_panels = 1;
    chart->series = g_array_new(FALSE, FALSE, sizeof(AnySeries));
    g_array_set_clear_func(chart->series, series_clear);
    return chart;
}

void any_chart_free(AnyChart *chart)
{
    g_free(chart->title);
    g_free(chart->note);
    g_array_unref(chart->series);
    g_free(chart);
}

GArray *any_chart_add(AnyChart *chart, AnyCurve curve, char *label, guint panels)
{
    const AnySeries series = {curve, label, panels,
                              g_array_new(FALSE, FALSE, sizeof(AnyChartPoint))};
    g_array_append_val(chart->series, series);
    return series.points;
}

static const AnySeries *series_at(const AnyChart *chart, guint id)
{
    return &g_array_index(chart->series, AnySeries, id);
}

static gboolean is_hidden(const AnyChart *chart, guint id)
{
    return (gboolean)(chart->hidden >> id & 1);
}

/* All panels share their ranges. The x axis ends where the last median does, and the y axis follows
 * the medians too: the bands of tiny lists would crush the rest. */
static void find_ranges(const AnyChart *chart, AnyAxis *x, AnyAxis *y)
{
    x->min = y->min = G_MAXDOUBLE;
    x->max = y->max = 0;
    for (guint id = 0; id < chart->series->len; id++) {
        const GArray *points = series_at(chart, id)->points;
        for (guint p = 0; p < points->len && !is_hidden(chart, id); p++) {
            const AnyChartPoint *point = &g_array_index(points, AnyChartPoint, p);
            if (!x->log || point->x > 0)
                x->min = MIN(x->min, point->x);
            if (chart->mark_all || p == 0 || point[-1].high > 0.01 || point[-1].median > 0)
                x->max = MAX(x->max, point->x);
            if (!y->log || point->median > 0)
                y->min = MIN(y->min, point->median);
            y->max = MAX(y->max, chart->mark_all ? point->median : point->high);
        }
    }
    if (x->min > x->max)
        x->min = x->max = 1;
    y->min = y->log ? (y->min > y->max ? 1 : MAX(y->min, y->max / pow(10, LOG_DECADES)))
                    : MIN(y->min, 0);
}

/* With more points than the picture can show, some are skipped. */
static void trace_line(AnyPainter *painter, const AnyAxes *axes, const GArray *points, gsize field,
                       gboolean backwards)
{
    const guint stride = axes->x.log ? 1 : points->len / 2000 + 1,
                count = (points->len + stride - 2) / stride + 1;
    for (guint i = 0; i < count && points->len > 0; i++) {
        const guint p = MIN((backwards ? count - 1 - i : i) * stride, points->len - 1);
        const AnyChartPoint *point = &g_array_index(points, AnyChartPoint, p);
        const AnyXY place = any_axes_place(axes, point->x, G_STRUCT_MEMBER(double, point, field));
        if (!axes->x.log || point->x > 0)
            cairo_line_to(painter->cr, place.x, place.y);
        /* A run that has ended would only trail along the axis. */
        if (field == offsetof(AnyChartPoint, median) && point->high == 0 && p > 0 &&
            g_array_index(points, AnyChartPoint, (p + points->len) / 2).high == 0)
            break;
    }
}

static const AnyChartPoint *nearest_point(const AnyAxes *axes, const GArray *points, double place)
{
    const AnyChartPoint *first = (const AnyChartPoint *)points->data;
    guint low = 0, high = points->len - 1;
    while (low < high) {
        const guint middle = (low + high) / 2;
        if (any_axes_place(axes, first[middle].x, 1).x +
                any_axes_place(axes, first[middle + 1].x, 1).x <
            2 * place)
            low = middle + 1;
        else
            high = middle;
    }
    return first + low;
}

/* Each series takes its own turn along the x axis, so markers seldom pile up. */
static void draw_markers(AnyPainter *painter, const AnyChart *chart, const Panel *panel, guint turn,
                         double radius)
{
    const AnySeries *series = series_at(chart, panel->ids[turn]);
    const AnyAxes *axes = &panel->axes;
    for (guint i = 0; i < (chart->mark_all ? series->points->len : MARKERS); i++) {
        const double share = (i + (turn + 0.7) / panel->count) / MARKERS;
        const AnyChartPoint *point =
            chart->mark_all
                ? &g_array_index(series->points, AnyChartPoint, i)
                : nearest_point(axes, series->points, axes->area.x + share * axes->area.w);
        const AnyXY place = any_axes_place(axes, point->x, point->median);
        if (any_rect_contains(any_rect_inset(axes->area, -1, -1), place) &&
            (chart->mark_all || point->median > 0))
            any_curve_marker(painter, series->curve, place, radius);
    }
}

static void draw_series(AnyPainter *painter, const AnyChart *chart, const Panel *panel,
                        double weight)
{
    any_paint_clip(painter, any_rect_inset(panel->axes.area, -1, -1));
    for (guint i = 0; i < panel->count; i++) {
        const AnySeries *series = series_at(chart, panel->ids[i]);
        trace_line(painter, &panel->axes, series->points, offsetof(AnyChartPoint, high), FALSE);
        trace_line(painter, &panel->axes, series->points, offsetof(AnyChartPoint, low), TRUE);
        any_paint_fill(painter, any_colour_fade(any_curve_colour(painter, series->curve),
                                                painter->theme->grey ? 0.09 : 0.14));
    }
    for (guint i = 0; i < panel->count; i++) {
        const AnySeries *series = series_at(chart, panel->ids[i]);
        trace_line(painter, &panel->axes, series->points, offsetof(AnyChartPoint, median), FALSE);
        any_curve_stroke(painter, series->curve, 2 * weight, 1);
    }
    cairo_restore(painter->cr);
    for (guint i = 0; i < panel->count; i++)
        draw_markers(painter, chart, panel, i, 3.6 * weight);
}

static void draw_readout(AnyPainter *painter, const AnyChart *chart, const Panel *panel,
                         AnyXY pointer, AnyRect bounds)
{
    const AnyRect area = panel->axes.area;
    const double x =
        nearest_point(&panel->axes, series_at(chart, panel->ids[0])->points, pointer.x)->x;
    const double place = MAX(any_axes_place(&panel->axes, x, 1).x, area.x);
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "%s = %.0f", chart->x_symbol, x);
    any_paint_line(painter, (AnyXY){place, area.y}, (AnyXY){place, area.y + area.h}, 1,
                   painter->theme->focus);
    for (guint i = 0; i < panel->count; i++) {
        const AnySeries *series = series_at(chart, panel->ids[i]);
        const AnyChartPoint *point = nearest_point(&panel->axes, series->points, pointer.x);
        const AnyXY centre = any_axes_place(&panel->axes, point->x, point->median);
        g_string_append_printf(text, "\n%s:  %.2f %%  (%.2f – %.2f)", series->label, point->median,
                               point->low, point->high);
        if (any_rect_contains(area, centre))
            any_curve_marker(painter, series->curve, centre, 5);
    }
    any_paint_tooltip(painter, (AnyRect){place - 4, area.y, 8, area.h / 2}, bounds, text->str);
}

/* Draws the legend of the series in the panels of @mask, and leaves the rest of @rect. */
static void draw_legend(AnyPainter *painter, const AnyChart *chart, guint mask, AnyRect *rect,
                        double type_size)
{
    AnyLegendEntry entries[ANY_MAX_SERIES];
    guint ids[ANY_MAX_SERIES], count = 0;
    for (guint id = 0; id < chart->series->len; id++) {
        const AnySeries *series = series_at(chart, id);
        if (!(series->panels & mask))
            continue;
        entries[count] = (AnyLegendEntry){series->curve, series->label, is_hidden(chart, id)};
        ids[count++] = id;
    }
    if (count > 0)
        any_legend_draw(painter, rect, entries, ids, count, type_size);
}

void any_chart_paint(AnyPainter *painter, double width, double height, gpointer data)
{
    const AnyChart *chart = data;
    const AnyTheme *theme = painter->theme;
    const gboolean small = chart->n_panels > 2;
    const guint rows = small ? (chart->n_panels + 4) / 5 : 1,
                columns = (chart->n_panels + rows - 1) / rows;
    const gboolean is_tall = height > width && chart->n_panels == 1;
    const AnyXY least = {small     ? 1000
                         : is_tall ? ANY_TALL_WIDTH
                                   : 480 + 200 * columns,
                         small ? 250 * rows + 50 : 440};
    const AnyRect whole = any_painter_fit(painter, theme->card, width, height, least, 0.75);
    const AnyXY pointer = {chart->pointer.x * whole.w / width, chart->pointer.y * whole.h / height};
    AnyRect room = any_rect_inset(whole, 16, 12);

    const AnyRect heading = any_rect_cut_top(&room, is_tall ? 54 : 38, 4);
    any_paint_text(
        painter, (AnyXY){heading.x, heading.y}, chart->title,
        (AnyTextStyle){.size = 16, .bold = TRUE, .colour = theme->ink, .width = heading.w});
    any_painter_add_spot(painter, ANY_SPOT_TERM, ANY_TERM_BAND,
                         any_paint_text(painter, (AnyXY){heading.x, heading.y + 21}, chart->note,
                                        (AnyTextStyle){.size = 12,
                                                       .colour = theme->muted,
                                                       .width = heading.w,
                                                       .height = is_tall ? 32 : 0}));

    AnyAxis x = chart->x, y = chart->y;
    find_ranges(chart, &x, &y);
    Panel pointed = {0};
    for (guint index = 0; index < chart->n_panels; index++) {
        AnyRect rect = any_rect_cell(room, columns, rows, index, small ? 6 : 14);
        if (chart->panel_titles[index]) {
            const AnyRect row = any_rect_cut_top(&rect, 20, 0);
            any_paint_text(painter, (AnyXY){row.x + row.w / 2 + 16, row.y + 11},
                           chart->panel_titles[index],
                           any_text_style_centred(13, TRUE, theme->ink, row.w - 32));
        }
        draw_legend(painter, chart, 1U << index, &rect, small ? 11 : 12.5);
        y.label = index % columns == 0 ? chart->y.label : "";
        Panel panel = {.axes = any_axes_draw(painter, rect, x, y, small ? 11 : 13)};
        for (guint id = 0; id < chart->series->len; id++)
            if (series_at(chart, id)->panels >> index & 1 && !is_hidden(chart, id) &&
                series_at(chart, id)->points->len > 0)
                panel.ids[panel.count++] = id;
        draw_series(painter, chart, &panel, small ? 0.75 : 1);
        if (chart->pointed && any_rect_contains(panel.axes.area, pointer))
            pointed = panel;
    }
    if (pointed.count > 0)
        draw_readout(painter, chart, &pointed, pointer, room);
}
