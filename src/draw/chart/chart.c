#include "draw/chart/chart.h"

#include "draw/chart/legend.h"
#include "draw/paint/text.h"

#include <math.h>

#define MARKERS_PER_LINE 7
#define MAX_LOG_DECADES 5    /* on the y axis */
#define MAX_LINE_POINTS 2000 /* about; a picture could not show more */
#define MAX_SUBPLOTS_IN_A_ROW 5
#define NEGLIGIBLE_ERROR 0.01 /* in percent */

/* The measures of a subplot. With more than two subplots, they are the small ones. */
typedef struct {
    double gap;
    double legend_font_size, axis_font_size;
    double line_scale;
} SubplotStyle;

static const SubplotStyle LARGE_SUBPLOT = {
    .gap = 14, .legend_font_size = 12.5, .axis_font_size = 13, .line_scale = 1};
static const SubplotStyle SMALL_SUBPLOT = {
    .gap = 6, .legend_font_size = 11, .axis_font_size = 11, .line_scale = 0.75};

/* A subplot as it is drawn. */
typedef struct {
    const AnySeries *series[ANY_MAX_SERIES]; /* those that can be seen */
    guint count;
    AnyAxes axes;
} Subplot;

/* The three lines of a series: its median, and the edges of its band. */
typedef enum {
    LINE_LOW,
    LINE_MEDIAN,
    LINE_HIGH,
} Line;

static void series_clear(gpointer data)
{
    AnySeries *series = data;
    g_free(series->label);
    g_array_unref(series->points);
}

AnyChart *any_chart_new(void)
{
    AnyChart *chart = g_new0(AnyChart, 1);
    chart->n_subplots = 1;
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

GArray *any_chart_add(AnyChart *chart, AnyCurve curve, char *label, guint subplots)
{
    const AnySeries series = {
        .curve = curve,
        .label = label,
        .subplots = subplots,
        .points = g_array_new(FALSE, FALSE, sizeof(AnyChartPoint)),
    };
    g_array_append_val(chart->series, series);
    return series.points;
}

static const AnySeries *series_at(const AnyChart *chart, guint id)
{
    return &g_array_index(chart->series, AnySeries, id);
}

static const AnyChartPoint *point_at(const AnySeries *series, guint index)
{
    return &g_array_index(series->points, AnyChartPoint, index);
}

static gboolean is_hidden(const AnyChart *chart, guint id)
{
    return (chart->hidden & (G_GUINT64_CONSTANT(1) << id)) != 0;
}

static gboolean is_in_subplot(const AnySeries *series, guint subplot)
{
    return (series->subplots & (1U << subplot)) != 0;
}

static gboolean has_small_subplots(const AnyChart *chart)
{
    return chart->n_subplots > 2;
}

guint any_chart_rows(const AnyChart *chart)
{
    return (chart->n_subplots + MAX_SUBPLOTS_IN_A_ROW - 1) / MAX_SUBPLOTS_IN_A_ROW;
}

static guint count_columns(const AnyChart *chart)
{
    const guint rows = any_chart_rows(chart);
    return (chart->n_subplots + rows - 1) / rows;
}

static gboolean still_has_error(const AnyChartPoint *point)
{
    return point->high > NEGLIGIBLE_ERROR || point->median > 0;
}

/* The x axis ends where the last error does. Where every point is marked, the y axis follows only
 * the medians, since the wide bands of tiny lists would crush the rest. */
static void widen_ranges(const AnyChart *chart, const AnySeries *series, AnyAxis *x, AnyAxis *y)
{
    for (guint p = 0; p < series->points->len; p++) {
        const AnyChartPoint *point = point_at(series, p);
        if (!x->log || point->x > 0)
            x->min = MIN(x->min, point->x);
        if (chart->mark_all || p == 0 || still_has_error(point_at(series, p - 1)))
            x->max = MAX(x->max, point->x);
        if (!y->log || point->median > 0)
            y->min = MIN(y->min, point->median);
        const double highest = chart->mark_all ? point->median : point->high;
        y->max = MAX(y->max, highest);
    }
}

/* All subplots share their ranges. */
static void find_ranges(const AnyChart *chart, AnyAxis *x, AnyAxis *y)
{
    x->min = G_MAXDOUBLE;
    y->min = G_MAXDOUBLE;
    x->max = 0;
    y->max = 0;
    for (guint id = 0; id < chart->series->len; id++)
        if (!is_hidden(chart, id))
            widen_ranges(chart, series_at(chart, id), x, y);
    /* A range is still reversed if no point counted for it. */
    if (x->min > x->max) {
        x->min = 1;
        x->max = 1;
    }
    if (!y->log)
        y->min = MIN(y->min, 0);
    else if (y->min > y->max)
        y->min = 1;
    else
        y->min = MAX(y->min, y->max / pow(10, MAX_LOG_DECADES));
}

static double value_on(Line line, const AnyChartPoint *point)
{
    switch (line) {
    case LINE_LOW:
        return point->low;
    case LINE_HIGH:
        return point->high;
    case LINE_MEDIAN:
        break;
    }
    return point->median;
}

/* Whether the error is gone at point @index, and still is halfway from there to the last point. */
static gboolean has_ended_at(const AnySeries *series, guint index)
{
    const guint later = (index + series->points->len) / 2;
    return index > 0 && point_at(series, index)->high == 0 && point_at(series, later)->high == 0;
}

/* Adds a line of a @series that has points to the current path. The low line goes from right to
 * left, so that it closes the band after the high one. */
static void add_line_path(AnyPainter *painter, const AnyAxes *axes, const AnySeries *series,
                          Line line)
{
    const guint n_points = series->points->len;
    const guint stride = axes->x.log ? 1 : n_points / MAX_LINE_POINTS + 1;
    const guint count = (n_points + stride - 2) / stride + 1;
    for (guint i = 0; i < count; i++) {
        const guint from_left = line == LINE_LOW ? count - 1 - i : i;
        const guint index = MIN(from_left * stride, n_points - 1);
        const AnyChartPoint *point = point_at(series, index);
        const AnyXY place = any_axes_place(axes, point->x, value_on(line, point));
        if (!axes->x.log || point->x > 0)
            cairo_line_to(painter->cr, place.x, place.y);
        /* From here on, the median would only trail along the axis. */
        if (line == LINE_MEDIAN && has_ended_at(series, index))
            break;
    }
}

/* Where the data value @x is in the picture. */
static double picture_x(const AnyAxes *axes, double x)
{
    return any_axes_place(axes, x, 1).x;
}

/* The point that is drawn nearest to @x in the picture, by bisection. */
static const AnyChartPoint *nearest_point(const AnyAxes *axes, const AnySeries *series, double x)
{
    guint low = 0;
    guint high = series->points->len - 1;
    while (low < high) {
        const guint middle = (low + high) / 2;
        const double left = picture_x(axes, point_at(series, middle)->x);
        const double right = picture_x(axes, point_at(series, middle + 1)->x);
        if (left + right < 2 * x)
            low = middle + 1;
        else
            high = middle;
    }
    return point_at(series, low);
}

static void draw_marker(AnyPainter *painter, const AnyAxes *axes, const AnySeries *series,
                        const AnyChartPoint *point, double radius)
{
    const AnyXY place = any_axes_place(axes, point->x, point->median);
    if (any_rect_contains(any_rect_inset(axes->area, -1, -1), place))
        any_curve_marker(painter, series->curve, place, radius);
}

static void draw_markers(AnyPainter *painter, const AnyChart *chart, const Subplot *subplot,
                         guint index, double radius)
{
    const AnySeries *series = subplot->series[index];
    const AnyAxes *axes = &subplot->axes;
    if (chart->mark_all) {
        for (guint p = 0; p < series->points->len; p++)
            draw_marker(painter, axes, series, point_at(series, p), radius);
        return;
    }
    /* Each series has its own offset along the x axis, so markers seldom pile up. */
    const double offset = (index + 0.7) / subplot->count;
    for (guint i = 0; i < MARKERS_PER_LINE; i++) {
        const double share = (i + offset) / MARKERS_PER_LINE;
        const AnyChartPoint *point =
            nearest_point(axes, series, axes->area.x + share * axes->area.w);
        if (point->median > 0)
            draw_marker(painter, axes, series, point, radius);
    }
}

static void draw_series(AnyPainter *painter, const AnyChart *chart, const Subplot *subplot,
                        double line_scale)
{
    const double band_alpha = painter->theme->grey ? 0.09 : 0.14;
    any_paint_clip(painter, any_rect_inset(subplot->axes.area, -1, -1));
    for (guint i = 0; i < subplot->count; i++) {
        const AnySeries *series = subplot->series[i];
        add_line_path(painter, &subplot->axes, series, LINE_HIGH);
        add_line_path(painter, &subplot->axes, series, LINE_LOW);
        any_paint_fill(painter,
                       any_colour_fade(any_curve_colour(painter, series->curve), band_alpha));
    }
    for (guint i = 0; i < subplot->count; i++) {
        add_line_path(painter, &subplot->axes, subplot->series[i], LINE_MEDIAN);
        any_curve_stroke(painter, subplot->series[i]->curve, 2 * line_scale, 1);
    }
    cairo_restore(painter->cr);
    for (guint i = 0; i < subplot->count; i++)
        draw_markers(painter, chart, subplot, i, 3.6 * line_scale);
}

/* Marks the points nearest to the @pointer, and lists their values in a tooltip within @bounds. */
static void draw_pointed_values(AnyPainter *painter, const AnyChart *chart, const Subplot *subplot,
                                AnyXY pointer, AnyRect bounds)
{
    const AnyRect area = subplot->axes.area;
    const double x = nearest_point(&subplot->axes, subplot->series[0], pointer.x)->x;
    const double line_x = MAX(picture_x(&subplot->axes, x), area.x);
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "%s = %.0f", chart->x_symbol, x);
    any_paint_line(painter, (AnyXY){line_x, area.y}, (AnyXY){line_x, area.y + area.h}, 1,
                   painter->theme->focus);
    for (guint i = 0; i < subplot->count; i++) {
        const AnySeries *series = subplot->series[i];
        const AnyChartPoint *point = nearest_point(&subplot->axes, series, pointer.x);
        const AnyXY centre = any_axes_place(&subplot->axes, point->x, point->median);
        g_string_append_printf(text, "\n%s:  %.2f %%  (%.2f – %.2f)", series->label, point->median,
                               point->low, point->high);
        if (any_rect_contains(area, centre))
            any_curve_marker(painter, series->curve, centre, 5);
    }
    any_paint_tooltip(painter, (AnyRect){line_x - 4, area.y, 8, area.h / 2}, bounds, text->str);
}

/* Cuts room off @rect for the legend of a @subplot, and draws it. */
static void draw_legend(AnyPainter *painter, const AnyChart *chart, guint subplot, AnyRect *rect,
                        double font_size)
{
    AnyLegendEntry entries[ANY_MAX_SERIES];
    guint count = 0;
    for (guint id = 0; id < chart->series->len; id++) {
        const AnySeries *series = series_at(chart, id);
        if (is_in_subplot(series, subplot))
            entries[count++] = (AnyLegendEntry){
                .curve = series->curve,
                .label = series->label,
                .hidden = is_hidden(chart, id),
                .id = id,
            };
    }
    if (count > 0)
        any_legend_draw(painter, rect, entries, count, font_size);
}

/* Draws the subplot number @index, in its cell of @room. */
static Subplot draw_subplot(AnyPainter *painter, const AnyChart *chart, guint index, AnyRect room,
                            AnyAxis x, AnyAxis y)
{
    const SubplotStyle *style = has_small_subplots(chart) ? &SMALL_SUBPLOT : &LARGE_SUBPLOT;
    const guint columns = count_columns(chart);
    AnyRect rect = any_rect_cell(room, columns, any_chart_rows(chart), index, style->gap);
    if (chart->subplot_titles[index]) {
        const AnyRect row = any_rect_cut_top(&rect, 20, 0);
        any_paint_text(painter, (AnyXY){row.x + row.w / 2 + 16, row.y + 11},
                       chart->subplot_titles[index],
                       any_text_style_centred(13, TRUE, painter->theme->foreground, row.w - 32));
    }
    draw_legend(painter, chart, index, &rect, style->legend_font_size);
    /* Only the first of a row shows the label. An empty one keeps the others as wide. */
    if (index % columns != 0)
        y.label = "";
    Subplot subplot = {.axes = any_axes_draw(painter, rect, x, y, style->axis_font_size)};
    for (guint id = 0; id < chart->series->len; id++) {
        const AnySeries *series = series_at(chart, id);
        if (is_in_subplot(series, index) && !is_hidden(chart, id) && series->points->len > 0)
            subplot.series[subplot.count++] = series;
    }
    draw_series(painter, chart, &subplot, style->line_scale);
    return subplot;
}

/* Cuts room off @room for the title and the note. In a tall picture, the note may take two lines.
 */
static void draw_heading(AnyPainter *painter, const AnyChart *chart, AnyRect *room,
                         gboolean is_tall)
{
    const AnyTheme *theme = painter->theme;
    const AnyRect heading = any_rect_cut_top(room, is_tall ? 54 : 38, 4);
    const AnyTextStyle title_style = {
        .size = 16, .bold = TRUE, .colour = theme->foreground, .width = heading.w};
    const AnyTextStyle note_style = {
        .size = 12, .colour = theme->muted, .width = heading.w, .height = is_tall ? 32 : 0};
    any_paint_text(painter, (AnyXY){heading.x, heading.y}, chart->title, title_style);
    const AnyRect note =
        any_paint_text(painter, (AnyXY){heading.x, heading.y + 21}, chart->note, note_style);
    any_painter_add_spot(painter, ANY_SPOT_TERM, ANY_TERM_BAND, note);
}

/* The least size that the chart needs, in the units in which it is drawn. */
static AnyXY least_size(const AnyChart *chart, gboolean is_tall)
{
    if (has_small_subplots(chart))
        return (AnyXY){1000, 250 * any_chart_rows(chart) + 50};
    if (is_tall)
        return (AnyXY){ANY_TALL_WIDTH, 440};
    return (AnyXY){480 + 200 * count_columns(chart), 440};
}

void any_chart_paint(AnyPainter *painter, double width, double height, gpointer data)
{
    const AnyChart *chart = data;
    const gboolean is_tall = height > width && chart->n_subplots == 1;
    const AnyRect whole = any_painter_fit(painter, painter->theme->card, width, height,
                                          least_size(chart, is_tall), 0.75);
    const AnyXY pointer = {chart->pointer.x * whole.w / width, chart->pointer.y * whole.h / height};
    AnyRect room = any_rect_inset(whole, 16, 12);
    draw_heading(painter, chart, &room, is_tall);

    AnyAxis x = chart->x;
    AnyAxis y = chart->y;
    find_ranges(chart, &x, &y);
    Subplot pointed = {0};
    for (guint index = 0; index < chart->n_subplots; index++) {
        const Subplot subplot = draw_subplot(painter, chart, index, room, x, y);
        if (chart->has_pointer && any_rect_contains(subplot.axes.area, pointer))
            pointed = subplot;
    }
    if (pointed.count > 0)
        draw_pointed_values(painter, chart, &pointed, pointer, room);
}
