/* Several runs side by side. */
#include "draw/chart/legend.h"
#include "draw/hasse/drawing.h"
#include "draw/paint/card.h"
#include "draw/paint/text.h"
#include "draw/panels/panels.h"
#include "draw/pictures/panel-cards.h"
#include "view-model/narration.h"

#define LEAST_COLUMN 280

/* "leads", "finished after 15", or nothing; the caller frees it. */
static char *standing_of(const AnyRuns *runs, guint lane, const AnyStep *step)
{
    const guint k = step->k;
    const AnyTrace *trace = runs->lanes[lane].trace;
    if (k >= trace->length && trace->errors[trace->length] > 0)
        return g_strdup_printf(_("ended with error %u"), trace->errors[trace->length]);
    if (k >= trace->length)
        return g_strdup_printf(_("finished at %u"), trace->length);
    if (k > 0 && any_trace_is_wrong(trace, k))
        return g_strdup(_("wrong answer"));
    if (any_find_overruled(trace, step))
        return g_strdup(_("overruled"));
    guint better = 0, equal = 0;
    for (guint i = 0; i < runs->n_lanes; i++) {
        better += any_trace_error(runs->lanes[i].trace, k) < trace->errors[k];
        equal += any_trace_error(runs->lanes[i].trace, k) == trace->errors[k];
    }
    return better > 0 || equal == runs->n_lanes
               ? NULL
               : g_strdup(equal > 1 ? _("shares the lead") : _("leads"));
}

static void draw_lane_heading(AnyPainter *painter, AnyRect rect, const AnyRunPicture *scene,
                              guint lane, const AnyLaneFrame *lane_frame)
{
    const AnyTheme *theme = painter->theme;
    const AnyCurve curve = lane_frame->lane->trace->curve;
    g_autofree char *name = any_curve_name(curve);
    g_autofree char *standing = standing_of(scene->runs, lane, lane_frame->nearer);
    AnyRect row = rect;
    const double y = row.y + row.h / 2;
    cairo_move_to(painter->cr, row.x, y);
    cairo_rel_line_to(painter->cr, 22, 0);
    any_curve_stroke(painter, curve, 2, 1);
    any_curve_marker(painter, curve, (AnyXY){row.x + 11, y}, 4);
    any_rect_cut_left(&row, 28, 0);

    /* The error goes in a badge, which is filled for a lane that leads or has finished. */
    g_autofree char *error = g_strdup_printf(_("error %u"), lane_frame->nearer->error);
    g_autofree char *text = !lane_frame->nearer->has_next ? g_strdup(standing)
                            : standing && row.w > 250 + 4.0 * strlen(standing)
                                ? g_strjoin(" · ", standing, error, NULL)
                                : g_strdup(error);
    const AnyColour fill = !standing                      ? theme->card
                           : lane_frame->nearer->has_next ? any_curve_colour(painter, curve)
                                                          : theme->ink;
    const AnyTextStyle type = any_text_style_centred(
        12, standing != NULL, standing ? any_colour_label(fill) : theme->muted, 0.55 * row.w);
    const AnyRect badge = any_rect_cut_right(&row, any_measure_text(painter, text, type).x + 14, 4);
    any_paint_box(painter, (AnyRect){badge.x, y - 9, badge.w, 18}, 9, fill);
    any_paint_text(painter, (AnyXY){badge.x + badge.w / 2, y}, text, type);
    any_paint_text(
        painter, (AnyXY){row.x, y}, name,
        (AnyTextStyle){.size = 14, .bold = TRUE, .colour = theme->ink, .y = 0.5, .width = row.w});
}

/* Draws the parts of one lane that scene->part asks for. Returns where the diagram went. */
static AnyRect draw_lane(AnyPainter *painter, AnyRect rect, const AnyRunPicture *scene, guint lane,
                         const AnyLaneFrame *lane_frame)
{
    const gboolean all = scene->part == ANY_PART_SCENE;
    any_paint_spotlight(painter, rect, &scene->view, ANY_SPOTLIGHT_DIAGRAM);
    rect = any_paint_card(painter, rect, NULL);
    draw_lane_heading(painter, any_rect_cut_top(&rect, 22, 2), scene, lane, lane_frame);
    const double height = rect.h;
    if ((all && any_shows(scene->view.hidden, ANY_ELEMENT_ESTIMATE)) ||
        scene->part == ANY_PART_ESTIMATE)
        any_panel_estimate(
            painter, any_rect_cut_bottom(&rect, all ? CLAMP(0.15 * height, 50, 76) : height, 0),
            lane_frame);
    if ((all && any_panel_list_applies(lane_frame->lane) &&
         any_shows(scene->view.hidden, ANY_ELEMENT_LIST)) ||
        scene->part == ANY_PART_LIST)
        any_panel_list(painter,
                       any_rect_cut_bottom(&rect, all ? CLAMP(0.13 * height, 44, 64) : height, 0),
                       lane_frame);
    if ((all || scene->part == ANY_PART_DIAGRAM) && scene->view.form == ANY_FORM_PAIRS)
        any_panel_pairs(painter, rect, lane_frame, FALSE);
    else if (all || scene->part == ANY_PART_DIAGRAM)
        any_hasse_draw(painter, rect, &lane_frame->hasse, &scene->view);
    any_hasse_note_items(painter, &lane_frame->hasse, &scene->view);
    any_note_places(painter, lane_frame);
    return rect;
}

void any_run_picture_draw_lanes(AnyPainter *painter, AnyRect rect, const AnyRunPicture *scene)
{
    AnyRuns *runs = scene->runs;
    const gboolean legends = scene->part == ANY_PART_SCENE || scene->part == ANY_PART_DIAGRAM;
    /* If there is room, the curves take a column like one more lane. */
    const double column = any_rect_cell(rect, runs->n_lanes + 1, 1, 0, ANY_GAP).w;
    const gboolean is_tall = rect.h > rect.w;
    if (scene->part == ANY_PART_SCENE && any_shows(scene->view.hidden, ANY_ELEMENT_ERROR))
        any_card_curve(painter,
                       column >= LEAST_COLUMN
                           ? any_rect_cut_right(&rect, column, ANY_GAP)
                           : any_rect_cut_bottom(&rect, CLAMP(0.27 * rect.h, 122, 190), 4),
                       scene);
    const AnyRect legend =
        legends ? any_rect_inset(any_rect_cut_bottom(&rect, 16, 4), 10, 0) : (AnyRect){0};

    for (guint lane = 0; lane < runs->n_lanes; lane++) {
        g_auto(AnyLaneFrame) lane_frame;
        any_lane_frame_init(&lane_frame, runs, lane, scene->position, &scene->view);
        lane_frame.hasse.range = any_runs_shared_range(runs);
        const AnyRect cell = any_rect_cell(rect, is_tall ? 1 : runs->n_lanes,
                                           is_tall ? runs->n_lanes : 1, lane, ANY_GAP);
        painter->lane = lane;
        if (scene->part == ANY_PART_WORDS) {
            any_card_words(painter, cell, scene, &lane_frame);
            continue;
        }
        const AnyRect diagram = draw_lane(painter, cell, scene, lane, &lane_frame);
        if (legends && lane == 0 && scene->view.form == ANY_FORM_PAIRS)
            any_panel_pairs_key(painter, legend);
        else if (legends && lane == 0)
            any_hasse_legends(painter, legend, diagram, &lane_frame.hasse, &scene->view);
    }
}
