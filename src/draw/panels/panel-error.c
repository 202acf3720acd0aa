#include "draw/chart/axes.h"
#include "draw/chart/legend.h"
#include "draw/paint/text.h"
#include "draw/panels/panels.h"

#include "base/sort-by-key.h"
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
    guint count = 0;
    for (guint k = 1; k <= trace->length && any_noise_errs(trace->noise); k++)
        count += any_trace_is_wrong(trace, k);
    for (guint k = 1; k <= end && count > 0 && count <= MAX_MISTAKES; k++)
        if (any_trace_is_wrong(trace, k))
            any_paint_mistake(painter, any_axes_place(axes, k, trace->errors[k]), 5.5, 1);
}

static void draw_lane(AnyPainter *painter, const AnyAxes *axes, const AnyTrace *trace,
                      double position, gboolean alone)
{
    const double end = MIN(position, trace->length);
    const AnyXY tip = any_axes_place(axes, end, error_at(trace, end)),
                origin = any_axes_place(axes, 0, 0);
    if (alone) {
        path_curve(painter, axes, trace, 0, end);
        cairo_line_to(painter->cr, tip.x, origin.y);
        cairo_line_to(painter->cr, origin.x, origin.y);
        any_paint_fill(painter, any_colour_fade(any_curve_colour(painter, trace->curve), 0.14));
    }
    path_curve(painter, axes, trace, 0, end);
    if (alone)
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
        y = MAX(MIN(heights[lanes[i]], area.y + area.h - NAME_ROW * (runs->n_lanes - i - 0.3)),
                y + NAME_ROW);
        const AnyTextStyle type = {
            .size = 12,
            .bold = TRUE,
            .colour = any_colour_mix(any_curve_colour(painter, curve), painter->theme->ink, 0.25),
            .y = 0.5,
            .width = 0.45 * area.w};
        const double width = any_measure_text(painter, name, type).x,
                     x = at_left ? cursor - 10 - width : cursor + 10;
        any_paint_box(painter, (AnyRect){x - 3, y - NAME_ROW / 2, width + 6, NAME_ROW}, 4,
                      any_colour_fade(painter->theme->card, 0.8));
        any_paint_text(painter, (AnyXY){x, y}, name, type);
    }
}

void any_panel_curve(AnyPainter *painter, AnyRect rect, const AnyRuns *runs, double position,
                     gboolean whole)
{
    guint32 worst = 1;
    for (guint i = 0; i < runs->n_lanes; i++)
        worst = MAX(worst, runs->lanes[i].worst);

    const AnyAxes axes =
        any_axes_draw(painter, rect,
                      (AnyAxis){rect.h > 120 || rect.w < 500 ? _("comparisons k") : NULL, 0,
                                runs->length, .whole = TRUE, .term = ANY_TERM_COMPARISONS},
                      (AnyAxis){NULL, 0, worst, .whole = TRUE,
                                .term = any_metric_term(runs->lanes[0].trace->metric)},
                      11);
    any_painter_add_spot(painter, ANY_SPOT_CURVE, 0, axes.area);

    const double cursor = any_axes_place(&axes, position, 0).x;
    any_painter_tag(painter, ANY_LAYER_CURSOR, 0);
    any_paint_box(painter, (AnyRect){cursor - 0.5, axes.area.y, 1, axes.area.h}, 0,
                  painter->theme->edge);
    any_painter_untag(painter);
    for (guint i = 0; i < runs->n_lanes && whole; i++) {
        const AnyTrace *trace = runs->lanes[i].trace;
        path_curve(painter, &axes, trace, MIN(position, trace->length), trace->length);
        any_paint_stroke(painter, 1.5, 0,
                         any_colour_fade(any_curve_colour(painter, trace->curve),
                                         painter->theme->dark ? 0.5 : 0.38));
    }
    for (guint i = runs->n_lanes; i-- > 0;)
        draw_lane(painter, &axes, runs->lanes[i].trace, position, runs->n_lanes == 1);
    if (runs->n_lanes > 1)
        draw_names(painter, &axes, runs, position);
}
