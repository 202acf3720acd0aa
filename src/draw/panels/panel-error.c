/* The panel of the error curves of all the lanes, up to the current step. */
#include "base/sort-by-key.h"
#include "draw/chart/axes.h"
#include "draw/chart/legend.h"
#include "draw/paint/card.h"
#include "draw/paint/text.h"
#include "draw/panels/all-panels.h"

#include <math.h>

#define MAX_SEGMENTS 400
#define NAME_ROW 14.0
#define MAX_MISTAKES 20 /* more would hide the curve */

static double error_at(const AnyTrace *trace, double position)
{
    const guint k = (guint)position;
    return any_mix(any_trace_error(trace, k), any_trace_error(trace, k + 1), position - k);
}

/* The curve from @start to @end, on a grid that does not shift as they move. */
static void path_curve(AnyPainter *painter, const AnyAxes *axes, const AnyTrace *trace,
                       double start, double end)
{
    const guint stride = (guint)axes->x.max / MAX_SEGMENTS + 1;
    for (guint k = (guint)start / stride * stride;; k += stride) {
        const double position = CLAMP(k, start, end);
        const AnyXY point = any_axes_place(axes, position, error_at(trace, position));
        cairo_line_to(painter->cr, point.x, point.y);
        if (k >= end)
            return;
    }
}

static void mark_mistakes(AnyPainter *painter, const AnyAxes *axes, const AnyTrace *trace,
                          guint end)
{
    if (!any_noise_errs(trace->noise))
        return;
    guint count = 0;
    for (guint k = 1; k <= trace->length; k++)
        if (any_trace_is_wrong(trace, k))
            count++;
    if (count > MAX_MISTAKES)
        return;
    for (guint k = 1; k <= end; k++)
        if (any_trace_is_wrong(trace, k))
            any_paint_mistake(painter, any_axes_place(axes, k, trace->errors[k]), 5.5, 1);
}

static void draw_lane(AnyPainter *painter, const AnyAxes *axes, const AnyTrace *trace,
                      double position, gboolean is_only_lane)
{
    const double end = MIN(position, trace->length);
    const AnyXY tip = any_axes_place(axes, end, error_at(trace, end));
    const AnyXY origin = any_axes_place(axes, 0, 0);
    if (is_only_lane) {
        path_curve(painter, axes, trace, 0, end);
        cairo_line_to(painter->cr, tip.x, origin.y);
        cairo_line_to(painter->cr, origin.x, origin.y);
        any_paint_fill(painter, any_colour_fade(any_curve_colour(painter, trace->curve), 0.14));
    }
    path_curve(painter, axes, trace, 0, end);
    if (is_only_lane)
        any_paint_stroke(painter, 2.4, 0, any_curve_colour(painter, trace->curve));
    else
        any_curve_stroke(painter, trace->curve, 2.8, 1);
    any_painter_tag(painter, ANY_LAYER_CURSOR, 1);
    any_curve_marker(painter, trace->curve, tip, 4.6);
    any_painter_untag(painter);
    mark_mistakes(painter, axes, trace, (guint)end);
}

/* Each name stands at its curve's tip, on the side that has room, and they keep the order of the
 * errors. */
static void draw_names(AnyPainter *painter, const AnyAxes *axes, const AnyRuns *runs,
                       double position)
{
    const AnyRect area = axes->area;
    double heights[ANY_MAX_LANES];
    for (guint i = 0; i < runs->n_lanes; i++)
        heights[i] =
            any_axes_place(axes, 0, error_at(runs->lanes[i].trace, position)).y - NAME_ROW / 2;
    g_autofree AnyItem *lanes = any_sort_by(heights, runs->n_lanes);
    const double cursor = any_axes_place(axes, position, 0).x;
    const gboolean at_left = cursor > area.x + area.w - MIN(0.55 * area.w, 170);
    double y = area.y - NAME_ROW;
    for (guint i = 0; i < runs->n_lanes; i++) {
        const AnyCurve curve = runs->lanes[lanes[i]].trace->curve;
        g_autofree char *name = any_curve_name(curve);
        const double lowest = area.y + area.h - NAME_ROW * (runs->n_lanes - i - 0.3);
        const double wanted = MIN(heights[lanes[i]], lowest);
        y = MAX(wanted, y + NAME_ROW);
        const AnyTextStyle style = {.size = 12,
                                    .bold = TRUE,
                                    .colour = any_colour_mix(any_curve_colour(painter, curve),
                                                             painter->theme->foreground, 0.25),
                                    .y = 0.5,
                                    .width = 0.45 * area.w};
        const double width = any_measure_text(painter, name, style).x;
        const double x = at_left ? cursor - 10 - width : cursor + 10;
        any_paint_box(painter, (AnyRect){x - 3, y - NAME_ROW / 2, width + 6, NAME_ROW}, 4,
                      any_colour_fade(painter->theme->card, 0.8));
        any_paint_text(painter, (AnyXY){x, y}, name, style);
    }
}

/* The part of a curve that is still to come shows faintly. */
static void draw_future(AnyPainter *painter, const AnyAxes *axes, const AnyTrace *trace,
                        double position)
{
    const double opacity = painter->theme->dark ? 0.5 : 0.38;
    path_curve(painter, axes, trace, MIN(position, trace->length), trace->length);
    any_paint_stroke(painter, 1.5, 0,
                     any_colour_fade(any_curve_colour(painter, trace->curve), opacity));
}

static void draw_chart(AnyPainter *painter, AnyRect rect, const AnyPanelContext *context)
{
    const AnyRuns *runs = context->runs;
    const double position = context->position;
    guint32 max_error = 1;
    for (guint i = 0; i < runs->n_lanes; i++)
        max_error = MAX(max_error, runs->lanes[i].max_error);

    const gboolean has_axis_title = rect.h > 120 || rect.w < 500;
    const AnyAxis comparisons = {.label = has_axis_title ? _("comparisons k") : NULL,
                                 .max = runs->length,
                                 .whole = TRUE,
                                 .term = ANY_TERM_COMPARISONS};
    const AnyAxis errors = {
        .max = max_error, .whole = TRUE, .term = any_metric_term(runs->lanes[0].trace->metric)};
    const AnyAxes axes = any_axes_draw(painter, rect, comparisons, errors, 11);
    any_painter_add_spot(painter, ANY_SPOT_CURVE, 0, axes.area);

    const double cursor = any_axes_place(&axes, position, 0).x;
    any_painter_tag(painter, ANY_LAYER_CURSOR, 0);
    any_paint_box(painter, (AnyRect){cursor - 0.5, axes.area.y, 1, axes.area.h}, 0,
                  painter->theme->edge);
    any_painter_untag(painter);
    if (!context->view->hide_next || context->is_by_hand)
        for (guint i = 0; i < runs->n_lanes; i++)
            draw_future(painter, &axes, runs->lanes[i].trace, position);
    for (guint i = runs->n_lanes; i-- > 0;)
        draw_lane(painter, &axes, runs->lanes[i].trace, position, runs->n_lanes == 1);
    if (runs->n_lanes > 1)
        draw_names(painter, &axes, runs, position);
}

static void paint(AnyPainter *painter, AnyRect rect, const AnyPanelContext *context)
{
    const AnyTrace *trace = context->runs->lanes[0].trace;
    g_autofree char *title = g_strdup_printf(_("Error: %s"), any_metric_name(trace->metric));
    const AnyRect inside =
        any_paint_term_card(painter, rect, title, any_metric_term(trace->metric));
    any_paint_spotlight(painter, rect, context->view, &any_error_panel);
    draw_chart(painter, inside, context);
    if (context->runs->n_lanes > 1)
        return;
    const guint32 error = any_trace_error(trace, any_nearer_step(context->position));
    g_autofree char *value = g_strdup_printf(
        "%u · %.1f %%", error, any_metric_percent(trace->metric, error, trace->list->n));
    any_paint_card_note(painter, rect, 0.34, value);
}

const AnyPanel any_error_panel = {
    .id = "error",
    .label = N_("Error curve"),
    .also_hides = ANY_ELEMENT_ERROR_VALUE,
    .paint = paint,
    .place = ANY_PLACE_CHART,
    .tall_height = 150,
    .alone = {.least = {400, 260},
              .width = 1000,
              .height = 640,
              .id = "curve",
              .listed_before = &any_estimate_panel},
};
