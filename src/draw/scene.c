#include "draw/scene.h"

#include "draw/legend.h"
#include "draw/lettering.h"
#include "draw/panels.h"
#include "engine/narration.h"

#include <math.h>

const char *const any_part_ids[] = {"scene", "diagram", "curve", "estimate", "list", "words", NULL};

/* For each part: the least room it is designed for, and its size in exports. */
static const struct {
    AnyXY least;
    int width, height;
} SIZES[] = {
    [ANY_PART_SCENE] = {{1000, 490}, 1600, 900}, [ANY_PART_DIAGRAM] = {{620, 360}, 1280, 800},
    [ANY_PART_CURVE] = {{400, 260}, 1000, 640},  [ANY_PART_ESTIMATE] = {{620, 130}, 1280, 300},
    [ANY_PART_LIST] = {{620, 120}, 1280, 260},   [ANY_PART_WORDS] = {{360, 350}, 800, 760},
};

void any_part_default_size(AnyPart part, int *width, int *height)
{
    *width = SIZES[part].width;
    *height = SIZES[part].height;
}

void any_scene_caption(AnyPainter *painter, AnyRect *rect, const char *title, const char *caption)
{
    const gboolean titled = title && *title, captioned = caption && *caption;
    if (!titled && !captioned)
        return;
    const AnyTheme *theme = painter->theme;
    const AnyType bold = {.size = 15,
                          .bold = TRUE,
                          .colour = theme->ink,
                          .y = 0.5,
                          .width = captioned ? 0.24 * rect->w : rect->w - 24,
                          .height = 44};
    const double indent = titled ? any_letter_measure(painter, title, bold).x + 16 : 0;
    const AnyType plain = {
        .size = 13.5, .colour = theme->ink, .y = 0.5, .width = rect->w - indent - 24, .height = 54};
    const double height = MAX(titled ? any_letter_measure(painter, title, bold).y : 0,
                              captioned ? any_letter_measure(painter, caption, plain).y : 0);
    const AnyRect band = any_rect_cut_top(rect, height + 14, ANY_GAP);
    any_paint_box(painter, band, 10, any_colour_mix(theme->card, theme->focus, 0.12));
    if (titled)
        any_letter(painter, (AnyXY){band.x + 12, band.y + band.h / 2}, title, bold);
    if (captioned)
        any_letter(painter, (AnyXY){band.x + 12 + indent, band.y + band.h / 2}, caption, plain);
}

/* Lesser words at the right end of a card's title row. */
static void draw_aside(AnyPainter *painter, AnyRect card, double share, const char *text)
{
    any_letter(painter, (AnyXY){card.x + card.w - 12, card.y + 4 + ANY_TITLE_HEIGHT / 2}, text,
               (AnyType){.size = 12,
                         .colour = painter->theme->muted,
                         .x = 1,
                         .y = 0.5,
                         .width = share * card.w});
}

static void draw_estimate_card(AnyPainter *painter, AnyRect rect, const AnyMoment *moment)
{
    const AnyTrace *trace = moment->lane->trace;
    g_autofree char *title = g_strdup_printf(_("Estimate (%s)"), _(trace->curve.estimator->name));
    AnyRect inside = any_paint_card(painter, rect, title);
    if (!moment->view->hide_values) {
        /* The tall bars are on the right, and the title on the left: they can share its row. */
        any_letter(
            painter,
            (AnyXY){rect.x + 24 +
                        any_letter_measure(painter, title, (AnyType){.size = 13, .bold = TRUE}).x,
                    rect.y + 17},
            inside.w / trace->list->n >= 15 ? _("above a bar: how far it is from its place")
                                            : _("the line is the sorted list"),
            (AnyType){
                .size = 12, .colour = painter->theme->muted, .y = 0.5, .width = 0.6 * rect.w});
    }
    any_panel_estimate(painter, inside, moment);
}

static void draw_list_card(AnyPainter *painter, AnyRect rect, const AnyMoment *moment)
{
    const AnyRect inside = any_paint_card(painter, rect, _("The algorithm’s list"));
    const AnyExplanation *explanation = &moment->nearer->explanation;
    if (!any_panel_list_applies(moment->lane))
        any_letter(painter, (AnyXY){inside.x + inside.w / 2, inside.y + inside.h / 2},
                   _("It keeps no list, only the partial order."),
                   any_type_centred(13, FALSE, painter->theme->muted, inside.w));
    else
        any_panel_list(painter, inside, moment);
    if (explanation->caption)
        draw_aside(painter, rect, 0.5, explanation->caption);
}

static void draw_curve_card(AnyPainter *painter, AnyRect rect, const AnyScene *scene)
{
    const AnyTrace *trace = scene->show->lanes[0].trace;
    g_autofree char *title = g_strdup_printf(_("Error: %s"), any_metric_name(trace->metric));
    any_panel_curve(painter, any_paint_card(painter, rect, title), scene->show, scene->position,
                    !scene->view.hide_next);
    if (scene->show->n_lanes > 1)
        return;
    const guint32 error = any_trace_error(trace, (guint)(scene->position + 0.7));
    g_autofree char *value = g_strdup_printf(
        "%u · %.1f %%", error, any_metric_percent(trace->metric, error, trace->list->n));
    draw_aside(painter, rect, 0.34, value);
}

static void draw_words(AnyPainter *painter, AnyRect rect, const AnyScene *scene,
                       const AnyMoment *moment)
{
    const AnyTrace *trace = moment->lane->trace;
    const AnyStep *step = moment->nearer;
    const AnyRect code = any_rect_cut_top(
        &rect, any_panel_pseudocode_height(trace->curve.algorithm) + ANY_TITLE_HEIGHT + 10,
        ANY_GAP);
    any_panel_pseudocode(painter, any_paint_card(painter, code, _(trace->curve.algorithm->name)),
                         moment);

    g_autofree char *heading =
        step->k ? g_strdup_printf(_("Comparison %u"), step->k) : g_strdup(_("At the start"));
    g_autofree char *answer = any_narrate_answer(trace, step, moment->hasse.labels);
    g_autofree char *next = any_narrate_next(trace, step);
    const gboolean hidden = scene->view.hide_next && step->has_next;
    any_panel_words(painter, any_paint_card(painter, rect, NULL), heading, answer,
                    hidden           ? _("Your turn")
                    : step->has_next ? _("Next")
                                     : _("Done"),
                    hidden ? _("Which two items are compared next? Click them.") : next);
    (void)scene->remark;
}

static void draw_one_lane(AnyPainter *painter, AnyRect rect, const AnyScene *scene,
                          const AnyMoment *moment)
{
    AnyRect side = any_rect_cut_right(&rect, CLAMP(0.29 * rect.w, 310, 380), ANY_GAP);
    const double words = any_panel_pseudocode_height(moment->lane->trace->curve.algorithm) +
                         CLAMP(0.42 * side.h, 210, 250);
    draw_words(painter, any_rect_cut_bottom(&side, MIN(words, side.h - 100), ANY_GAP), scene,
               moment);
    draw_curve_card(painter, side, scene);

    const double height = rect.h;
    const gboolean listed = any_panel_list_applies(moment->lane);
    draw_estimate_card(
        painter,
        any_rect_cut_bottom(&rect, CLAMP((listed ? 0.2 : 0.24) * height, 96, 150), ANY_GAP),
        moment);
    if (listed)
        draw_list_card(painter, any_rect_cut_bottom(&rect, CLAMP(0.18 * height, 86, 120), ANY_GAP),
                       moment);
    any_panel_diagram(painter, rect, _("What is known"), &moment->hasse, &scene->view);
}

/* "leads", "finished after 15", or nothing; the caller frees it. */
static char *standing_of(const AnyShow *show, guint lane, guint k)
{
    const AnyTrace *trace = show->lanes[lane].trace;
    if (k >= trace->length)
        return g_strdup_printf(_("finished at %u"), trace->length);
    guint better = 0, equal = 0;
    for (guint i = 0; i < show->n_lanes; i++) {
        better += any_trace_error(show->lanes[i].trace, k) < trace->errors[k];
        equal += any_trace_error(show->lanes[i].trace, k) == trace->errors[k];
    }
    return better > 0 || equal == show->n_lanes
               ? NULL
               : g_strdup(equal > 1 ? _("shares the lead") : _("leads"));
}

static void draw_lane_heading(AnyPainter *painter, AnyRect rect, const AnyScene *scene, guint lane,
                              const AnyMoment *moment)
{
    const AnyTheme *theme = painter->theme;
    const AnyCurve curve = moment->lane->trace->curve;
    g_autofree char *name = any_curve_name(curve);
    g_autofree char *standing = standing_of(scene->show, lane, (guint)(scene->position + 0.7));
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

/* Draws the parts of one lane that scene->part asks for. Returns where the diagram went. */
static AnyRect draw_lane(AnyPainter *painter, AnyRect rect, const AnyScene *scene, guint lane,
                         const AnyMoment *moment, gboolean lists)
{
    const gboolean all = scene->part == ANY_PART_SCENE;
    rect = any_paint_card(painter, rect, NULL);
    draw_lane_heading(painter, any_rect_cut_top(&rect, 42, 2), scene, lane, moment);
    const double height = rect.h;
    if (all || scene->part == ANY_PART_ESTIMATE)
        any_panel_estimate(
            painter, any_rect_cut_bottom(&rect, all ? CLAMP(0.2 * height, 52, 90) : height, 0),
            moment);
    if ((all && lists) || scene->part == ANY_PART_LIST) {
        const AnyRect strip =
            any_rect_cut_bottom(&rect, all ? CLAMP(0.19 * height, 48, 76) : height, 0);
        if (any_panel_list_applies(moment->lane))
            any_panel_list(painter, strip, moment);
        else if (all)
            rect.h += strip.h;
    }
    if (all || scene->part == ANY_PART_DIAGRAM)
        any_hasse_draw(painter, rect, &moment->hasse, &scene->view);
    return rect;
}

static void draw_lanes(AnyPainter *painter, AnyRect rect, const AnyScene *scene)
{
    AnyShow *show = scene->show;
    const gboolean legends = scene->part == ANY_PART_SCENE || scene->part == ANY_PART_DIAGRAM;
    AnyRect legend = {0};
    if (scene->part == ANY_PART_SCENE) {
        const AnyRect curve = any_rect_cut_bottom(&rect, CLAMP(0.27 * rect.h, 112, 190), ANY_GAP);
        draw_curve_card(painter, curve, scene);
        legend = (AnyRect){curve.x + curve.w / 2, curve.y + 4, curve.w / 2 - 12, ANY_TITLE_HEIGHT};
    } else if (legends) {
        legend = any_rect_cut_bottom(&rect, 20, 4);
    }
    for (guint lane = 0; lane < show->n_lanes; lane++) {
        g_auto(AnyMoment) moment;
        any_moment_init(&moment, show, lane, scene->position, &scene->view);
        moment.hasse.range = show->list->n > 3 ? show->list->n - 1 : 2;
        const AnyRect cell = any_rect_cell(rect, show->n_lanes, 1, lane, ANY_GAP);
        if (scene->part == ANY_PART_WORDS) {
            draw_words(painter, cell, scene, &moment);
            continue;
        }
        const AnyRect diagram = draw_lane(painter, cell, scene, lane, &moment, TRUE);
        if (legends && lane == 0)
            any_hasse_legends(painter, legend, diagram, &moment.hasse, &scene->view);
    }
}

void any_scene_paint(AnyPainter *painter, double width, double height, gpointer data)
{
    const AnyScene *scene = data;
    const gboolean whole = scene->part == ANY_PART_SCENE, several = scene->show->n_lanes > 1;
    AnyXY least = SIZES[scene->part].least;
    if (whole && scene->caption && *scene->caption)
        least.y += 40;
    if (several && !whole && scene->part != ANY_PART_CURVE)
        least = (AnyXY){MAX(least.x, 330.0 * scene->show->n_lanes), least.y + 20};
    const AnyColour ground = whole || several ? painter->theme->background : painter->theme->card;
    AnyRect rect =
        any_painter_fit(painter, ground, width, height, least, scene->view.large ? 1 : 0.7);
    rect = any_rect_inset(rect, ANY_GAP, ANY_GAP);
    if (whole)
        any_scene_caption(painter, &rect, scene->title, scene->caption);
    if (scene->part == ANY_PART_CURVE) {
        draw_curve_card(painter, rect, scene);
        return;
    }
    if (several) {
        draw_lanes(painter, rect, scene);
        return;
    }

    g_auto(AnyMoment) moment;
    any_moment_init(&moment, scene->show, 0, scene->position, &scene->view);
    if (whole)
        draw_one_lane(painter, rect, scene, &moment);
    else if (scene->part == ANY_PART_DIAGRAM)
        any_panel_diagram(painter, rect, _("What is known"), &moment.hasse, &scene->view);
    else if (scene->part == ANY_PART_ESTIMATE)
        draw_estimate_card(painter, rect, &moment);
    else if (scene->part == ANY_PART_LIST)
        draw_list_card(painter, rect, &moment);
    else
        draw_words(painter, rect, scene, &moment);
}
