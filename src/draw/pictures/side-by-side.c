#include "draw/pictures/side-by-side.h"

#include "draw/chart/legend.h"
#include "draw/hasse/draw-diagram.h"
#include "draw/paint/card.h"
#include "draw/paint/text.h"
#include "draw/panels/panel-diagram.h"
#include "draw/pictures/panel-stack.h"
#include "view-model/narration.h"

#define LEAST_COLUMN_WIDTH 280

/* "leads", "finished at 15" or the like, or NULL. The caller frees it. */
static char *standing_of(const AnyRuns *runs, const AnyTrace *trace, const AnyStep *step)
{
    const guint k = step->k;
    if (k >= trace->length && trace->errors[trace->length] > 0)
        return g_strdup_printf(_("ended with error %u"), trace->errors[trace->length]);
    if (k >= trace->length)
        return g_strdup_printf(_("finished at %u"), trace->length);
    if (k > 0 && any_trace_is_wrong(trace, k))
        return g_strdup(_("wrong answer"));
    if (any_find_overruled(trace, step))
        return g_strdup(_("overruled"));
    guint leaders = 0;
    for (guint i = 0; i < runs->n_lanes; i++) {
        const guint32 error = any_trace_error(runs->lanes[i].trace, k);
        if (error < trace->errors[k])
            return NULL;
        if (error == trace->errors[k])
            leaders++;
    }
    if (leaders == runs->n_lanes)
        return NULL;
    return g_strdup(leaders > 1 ? _("shares the lead") : _("leads"));
}

/* The error, the @standing (nullable), or both if they fit in @width. The caller frees it. */
static char *badge_text(const AnyStep *step, const char *standing, double width)
{
    if (!step->has_next)
        return g_strdup(standing);
    g_autofree char *error = g_strdup_printf(_("error %u"), step->error);
    if (standing && width > 250 + 4.0 * strlen(standing))
        return g_strjoin(" · ", standing, error, NULL);
    return g_steal_pointer(&error);
}

/* Cuts a badge off the right of @row. It is filled for a lane that has a standing. */
static void draw_badge(AnyPainter *painter, AnyRect *row, const AnyPanelContext *context)
{
    const AnyTheme *theme = painter->theme;
    const AnyTrace *trace = context->lane->trace;
    const AnyStep *step = context->frame->nearer;
    g_autofree char *standing = standing_of(context->runs, trace, step);
    g_autofree char *text = badge_text(step, standing, row->w);
    AnyColour fill = theme->card, text_colour = theme->muted;
    if (standing) {
        fill = step->has_next ? any_curve_colour(painter, trace->curve) : theme->foreground;
        text_colour = any_colour_label(fill);
    }
    const AnyTextStyle style =
        any_text_style_centred(12, standing != NULL, text_colour, 0.55 * row->w);
    const double y = row->y + row->h / 2;
    const AnyRect badge = any_rect_cut_right(row, any_measure_text(painter, text, style).x + 14, 4);
    any_paint_box(painter, (AnyRect){badge.x, y - 9, badge.w, 18}, 9, fill);
    any_paint_text(painter, (AnyXY){badge.x + badge.w / 2, y}, text, style);
}

static void draw_lane_heading(AnyPainter *painter, AnyRect row, const AnyPanelContext *context)
{
    const AnyCurve curve = context->lane->trace->curve;
    const double y = row.y + row.h / 2;
    cairo_move_to(painter->cr, row.x, y);
    cairo_rel_line_to(painter->cr, 22, 0);
    any_curve_stroke(painter, curve, 2, 1);
    any_curve_marker(painter, curve, (AnyXY){row.x + 11, y}, 4);
    any_rect_cut_left(&row, 28, 0);

    draw_badge(painter, &row, context);
    g_autofree char *name = any_curve_name(curve);
    any_paint_text(painter, (AnyXY){row.x, y}, name,
                   (AnyTextStyle){.size = 14,
                                  .bold = TRUE,
                                  .colour = painter->theme->foreground,
                                  .y = 0.5,
                                  .width = row.w});
}

/* Cuts the strips off the bottom of @rect. */
static void draw_strips(AnyPainter *painter, AnyRect *rect, const AnyPanelContext *context)
{
    const AnyPanelList strips = any_panels_shown(ANY_PLACE_STRIP, context);
    const double column_height = rect->h;
    for (guint i = 0; i < strips.count; i++) {
        const AnyPanel *panel = strips.at[i];
        if (!panel->paint_content)
            continue;
        const double height = any_strip_height(panel->strip.side_by_side, column_height);
        const AnyRect room = any_rect_cut_bottom(rect, height, 0);
        panel->paint_content(painter, room, context->frame);
    }
}

/* The card holds @only that panel or, if it is NULL, the diagram and the strips. Returns where the
 * panel or the diagram went. */
static AnyRect draw_lane_card(AnyPainter *painter, AnyRect rect, const AnyPanel *only,
                              const AnyPanelContext *context)
{
    const AnyLaneFrame *frame = context->frame;
    any_paint_spotlight(painter, rect, context->view, &any_diagram_panel);
    AnyRect inside = any_paint_card(painter, rect, NULL);
    const AnyRect heading = any_rect_cut_top(&inside, 22, 2);
    draw_lane_heading(painter, heading, context);
    if (only) {
        only->paint_content(painter, inside, frame);
    } else {
        draw_strips(painter, &inside, context);
        any_diagram_panel.paint_content(painter, inside, frame);
    }
    any_hasse_record_tooltips(painter, &frame->hasse, context->view);
    any_note_example_places(painter, frame);
    return inside;
}

/* Cuts the charts off @rect: as a column like one more lane if there is room, or else as a row. */
static void draw_charts(AnyPainter *painter, AnyRect *rect, const AnyRunPicture *picture)
{
    const AnyPanelContext context = any_run_picture_context(picture, 0);
    const AnyPanelList charts = any_panels_shown(ANY_PLACE_CHART, &context);
    if (charts.count == 0)
        return;
    const double column_width = any_rect_cell(*rect, picture->runs->n_lanes + 1, 1, 0, ANY_GAP).w;
    AnyRect room;
    if (column_width >= LEAST_COLUMN_WIDTH)
        room = any_rect_cut_right(rect, column_width, ANY_GAP);
    else
        room = any_rect_cut_bottom(rect, charts.count * CLAMP(0.27 * rect->h, 122, 190), 4);
    any_stack_paint_charts(painter, room, &charts, &context);
}

void any_paint_side_by_side(AnyPainter *painter, AnyRect rect, const AnyRunPicture *picture)
{
    AnyRuns *runs = picture->runs;
    const AnyPanel *only = picture->panel;
    const gboolean is_tall = rect.h > rect.w;
    const guint columns = is_tall ? 1 : runs->n_lanes;
    const guint rows = is_tall ? runs->n_lanes : 1;
    if (!only)
        draw_charts(painter, &rect, picture);
    const gboolean has_legends = !only || only == &any_diagram_panel;
    AnyRect legends = {0};
    if (has_legends) {
        legends = any_rect_cut_bottom(&rect, 16, 4);
        legends = any_rect_inset(legends, 10, 0);
    }

    for (guint lane = 0; lane < runs->n_lanes; lane++) {
        g_auto(AnyLaneFrame) frame;
        any_lane_frame_init(&frame, runs, lane, picture->position, &picture->view);
        frame.hasse.delta_range = any_runs_shared_range(runs);
        AnyPanelContext context = any_run_picture_context(picture, lane);
        context.frame = &frame;
        const AnyRect cell = any_rect_cell(rect, columns, rows, lane, ANY_GAP);
        painter->lane = lane;
        if (only && !only->paint_content) {
            any_stack_paint_alone(painter, cell, only, &context);
            continue;
        }
        const AnyRect content = draw_lane_card(painter, cell, only, &context);
        if (has_legends && lane == 0)
            any_paint_diagram_legends(painter, legends, content, &frame);
    }
}
