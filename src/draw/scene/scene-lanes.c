/* Several runs side by side. */
#include "draw/chart/legend.h"
#include "draw/hasse/drawing.h"
#include "draw/paint/card.h"
#include "draw/paint/lettering.h"
#include "draw/scene/panels.h"
#include "draw/scene/run-cards.h"

#define LEAST_COLUMN 280

/* "leads", "finished after 15", or nothing; the caller frees it. */
static char *standing_of(const AnyRuns *runs, guint lane, guint k)
{
    const AnyTrace *trace = runs->lanes[lane].trace;
    if (k >= trace->length)
        return g_strdup_printf(_("finished at %u"), trace->length);
    guint better = 0, equal = 0;
    for (guint i = 0; i < runs->n_lanes; i++) {
        better += any_trace_error(runs->lanes[i].trace, k) < trace->errors[k];
        equal += any_trace_error(runs->lanes[i].trace, k) == trace->errors[k];
    }
    return better > 0 || equal == runs->n_lanes
               ? NULL
               : g_strdup(equal > 1 ? _("shares the lead") : _("leads"));
}

static void draw_lane_heading(AnyPainter *painter, AnyRect rect, const AnyScene *scene, guint lane,
                              const AnyMoment *moment)
{
    const AnyTheme *theme = painter->theme;
    const AnyCurve curve = moment->lane->trace->curve;
    g_autofree char *name = any_curve_name(curve);
    g_autofree char *standing = standing_of(scene->runs, lane, any_nearer_step(scene->position));
    const AnyRect row = any_rect_cut_top(&rect, 22, 0);
    cairo_move_to(painter->cr, row.x, row.y + 11);
    cairo_rel_line_to(painter->cr, 26, 0);
    any_curve_stroke(painter, curve, 2, 1);
    any_curve_marker(painter, curve, (AnyXY){row.x + 13, row.y + 11}, 4);
    any_letter(
        painter, (AnyXY){row.x + 33, row.y + 11}, name,
        (AnyType){.size = 14, .bold = TRUE, .colour = theme->ink, .y = 0.5, .width = row.w - 33});

    const double y = rect.y + rect.h / 2;
    any_letter_printf(painter, (AnyXY){rect.x, y},
                      (AnyType){.size = 13, .colour = theme->muted, .y = 0.5, .width = rect.w / 2},
                      _("error %u"), moment->nearer->error);
    if (!standing)
        return;
    const AnyColour fill = moment->nearer->has_next ? any_curve_colour(painter, curve) : theme->ink;
    const AnyType type = {.size = 12,
                          .bold = TRUE,
                          .colour = any_colour_label(fill),
                          .x = 1,
                          .y = 0.5,
                          .width = rect.w / 2};
    const double width = any_letter_measure(painter, standing, type).x + 16;
    any_paint_box(painter, (AnyRect){rect.x + rect.w - width, y - 9, width, 18}, 9, fill);
    any_letter(painter, (AnyXY){rect.x + rect.w - 8, y}, standing, type);
}

/* If one lane has a list, all keep room for it, so that their diagrams have the same scale. */
static gboolean has_lists(const AnyRuns *runs)
{
    for (guint lane = 0; lane < runs->n_lanes; lane++)
        if (any_panel_list_applies(&runs->lanes[lane]))
            return TRUE;
    return FALSE;
}

/* Draws the parts of one lane that scene->part asks for. Returns where the diagram went. */
static AnyRect draw_lane(AnyPainter *painter, AnyRect rect, const AnyScene *scene, guint lane,
                         const AnyMoment *moment)
{
    const gboolean all = scene->part == ANY_PART_SCENE;
    rect = any_paint_card(painter, rect, NULL);
    draw_lane_heading(painter, any_rect_cut_top(&rect, 42, 2), scene, lane, moment);
    const double height = rect.h;
    if (all || scene->part == ANY_PART_ESTIMATE)
        any_panel_estimate(
            painter, any_rect_cut_bottom(&rect, all ? CLAMP(0.2 * height, 52, 90) : height, 0),
            moment);
    if ((all && has_lists(scene->runs)) || scene->part == ANY_PART_LIST)
        any_panel_list(painter,
                       any_rect_cut_bottom(&rect, all ? CLAMP(0.19 * height, 48, 76) : height, 0),
                       moment);
    if (all || scene->part == ANY_PART_DIAGRAM)
        any_hasse_draw(painter, rect, &moment->hasse, &scene->view);
    return rect;
}

void any_scene_draw_lanes(AnyPainter *painter, AnyRect rect, const AnyScene *scene)
{
    AnyRuns *runs = scene->runs;
    const gboolean legends = scene->part == ANY_PART_SCENE || scene->part == ANY_PART_DIAGRAM;
    AnyRect legend = {0};
    /* If there is room, the curves take a column like one more lane. */
    const double column = any_rect_cell(rect, runs->n_lanes + 1, 1, 0, ANY_GAP).w;
    if (scene->part == ANY_PART_SCENE && column >= LEAST_COLUMN) {
        const AnyRect side = any_rect_cut_right(&rect, column, ANY_GAP);
        legend = any_rect_inset(any_rect_cut_bottom(&rect, 16, 5), 10, 0);
        any_card_curve(painter, side, scene);
    } else if (scene->part == ANY_PART_SCENE) {
        const AnyRect curve = any_rect_cut_bottom(&rect, CLAMP(0.29 * rect.h, 122, 190), ANY_GAP);
        any_card_curve(painter, curve, scene);
        legend = (AnyRect){curve.x + curve.w / 2, curve.y + 4, curve.w / 2 - 12, ANY_TITLE_HEIGHT};
    } else if (legends) {
        legend = any_rect_cut_bottom(&rect, 20, 4);
    }
    for (guint lane = 0; lane < runs->n_lanes; lane++) {
        g_auto(AnyMoment) moment;
        any_moment_init(&moment, runs, lane, scene->position, &scene->view);
        moment.hasse.range = any_runs_shared_range(runs);
        const AnyRect cell = any_rect_cell(rect, runs->n_lanes, 1, lane, ANY_GAP);
        if (scene->part == ANY_PART_WORDS) {
            any_card_words(painter, cell, scene, &moment);
            continue;
        }
        const AnyRect diagram = draw_lane(painter, cell, scene, lane, &moment);
        if (legends && lane == 0)
            any_hasse_legends(painter, legend, diagram, &moment.hasse, &scene->view);
    }
}
