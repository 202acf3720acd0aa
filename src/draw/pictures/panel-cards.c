#include "draw/pictures/panel-cards.h"

#include "draw/hasse/drawing.h"
#include "draw/paint/card.h"
#include "draw/paint/text.h"
#include "draw/panels/panels.h"
#include "view-model/narration.h"

static const char *diagram_title(const AnyLaneFrame *lane_frame)
{
    if (lane_frame->nearer->is_weighed)
        return _("The answers that it believes");
    if (lane_frame->hasse.truth)
        return _("What the judge has said");
    return lane_frame->hasse.from_spreads && !any_layout_is_large(lane_frame->from->diagram.n)
               ? _("What is known, with bars of doubt")
               : _("What is known");
}

void any_card_known(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *lane_frame)
{
    if (lane_frame->view->form == ANY_FORM_PAIRS) {
        any_panel_pairs(
            painter,
            any_paint_term_card(painter, rect, _("What is known of each pair"), ANY_TERM_PAIRS),
            lane_frame, TRUE);
        any_hasse_note_items(painter, &lane_frame->hasse, lane_frame->view);
        any_paint_spotlight(painter, rect, lane_frame->view, ANY_SPOTLIGHT_DIAGRAM);
    } else {
        any_panel_diagram(painter, rect, diagram_title(lane_frame), &lane_frame->hasse,
                          lane_frame->view);
    }
    any_note_places(painter, lane_frame);
}

void any_note_places(AnyPainter *painter, const AnyLaneFrame *lane_frame)
{
    const AnyItem x = any_hasse_present_item(&lane_frame->hasse, lane_frame->view);
    for (guint p = 0; p < lane_frame->nearer->diagram.n && !lane_frame->view->hide_values; p++)
        if (lane_frame->nearer->estimate[p] == x) {
            painter->examples[painter->lane].place = p + 1;
            painter->examples[painter->lane].true_place =
                lane_frame->lane->trace->list->rank[x] + 1;
        }
}

void any_card_estimate(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *lane_frame)
{
    const AnyTrace *trace = lane_frame->lane->trace;
    g_autofree char *title =
        any_shows(lane_frame->view->hidden, ANY_ELEMENT_RHO)
            ? g_strdup_printf(_("Estimate (%s)"), _(trace->curve.estimator->name))
            : g_strdup(_("Estimate"));
    const AnyRect inside = any_paint_term_card(painter, rect, title, ANY_TERM_ESTIMATE);
    any_paint_spotlight(painter, rect, lane_frame->view, ANY_SPOTLIGHT_ESTIMATE);
    const char *key =
        lane_frame->view->hide_values || !any_shows(lane_frame->view->hidden, ANY_ELEMENT_ERROR)
            ? _("smallest first")
        : inside.w / trace->list->n >= ANY_LABEL_PITCH
            ? _("above a bar: how far it is from its place")
        : lane_frame->hasse.from_spreads
            ? _("the line is the sorted list; blue: each item’s uncertainty")
            : _("the line is the sorted list");
    any_paint_text(
        painter,
        (AnyXY){rect.x + 24 +
                    any_measure_text(painter, title, (AnyTextStyle){.size = 13, .bold = TRUE}).x,
                rect.y + 17},
        key,
        (AnyTextStyle){
            .size = 12, .colour = painter->theme->muted, .y = 0.5, .width = 0.6 * rect.w});
    any_panel_estimate(painter, inside, lane_frame);
}

void any_card_list(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *lane_frame)
{
    const AnyRect inside =
        any_paint_term_card(painter, rect, _("The algorithm’s list"), ANY_TERM_LIST);
    any_paint_spotlight(painter, rect, lane_frame->view, ANY_SPOTLIGHT_LIST);
    const AnyExplanation *explanation = lane_frame->explanation;
    any_panel_list(painter, inside, lane_frame);
    if (explanation->caption)
        any_paint_card_aside(painter, rect, 0.5, explanation->caption);
}

void any_card_curve(AnyPainter *painter, AnyRect rect, const AnyRunPicture *scene)
{
    const AnyTrace *trace = scene->runs->lanes[0].trace;
    g_autofree char *title = g_strdup_printf(_("Error: %s"), any_metric_name(trace->metric));
    const AnyRect inside =
        any_paint_term_card(painter, rect, title, any_metric_term(trace->metric));
    any_paint_spotlight(painter, rect, &scene->view, ANY_SPOTLIGHT_ERROR);
    any_panel_curve(painter, inside, scene->runs, scene->position,
                    !scene->view.hide_next || any_run_picture_is_by_hand(scene));
    if (scene->runs->n_lanes > 1)
        return;
    const guint32 error = any_trace_error(trace, any_nearer_step(scene->position));
    g_autofree char *value = g_strdup_printf(
        "%u · %.1f %%", error, any_metric_percent(trace->metric, error, trace->list->n));
    any_paint_card_aside(painter, rect, 0.34, value);
}

static char *describe_race(const AnyRuns *runs, const AnyStep *step)
{
    const AnyTrace *rival = runs->lanes[1].trace;
    const guint n = runs->list->n;
    if (any_step_is_sorted(step))
        return g_strdup_printf(
            _("Sorted! Your comparisons: %u. Corsort’s: %u. No method can average fewer than %.1f."),
            step->k, rival->length, any_comparison_bound(n));
    if (step->k == 0)
        return g_strdup(_(
            "The values are hidden. Click two items to compare them, and bring the error down as fast as you can."));
    return g_strdup_printf(
        _("Click two more items. Your error is %u; at this point Corsort’s is %u."), step->error,
        any_trace_error(rival, step->k));
}

gboolean any_run_picture_has_code(const AnyRunPicture *scene)
{
    return !any_run_picture_is_by_hand(scene) && !scene->is_beside_code &&
           any_shows(scene->view.hidden, ANY_ELEMENT_CODE);
}

double any_card_code_height(const AnyLaneFrame *lane_frame)
{
    return any_panel_pseudocode_height(lane_frame->lane->trace->curve.algorithm) +
           ANY_TITLE_HEIGHT + 10;
}

void any_card_words(AnyPainter *painter, AnyRect rect, const AnyRunPicture *scene,
                    const AnyLaneFrame *lane_frame)
{
    const AnyTrace *trace = lane_frame->lane->trace;
    const AnyStep *step = lane_frame->nearer;
    const gboolean by_hand = any_run_picture_is_by_hand(scene),
                   asking = scene->view.hide_next && step->has_next;
    if (any_run_picture_has_code(scene)) {
        const AnyRect code = any_rect_cut_top(&rect, any_card_code_height(lane_frame), ANY_GAP);
        const AnyRect inside = any_paint_card(painter, code, _(trace->curve.algorithm->name));
        any_panel_pseudocode(painter, inside, lane_frame);
        any_painter_add_spot(painter, ANY_SPOT_TERM, ANY_TERM_SYMBOLS, inside);
        any_paint_spotlight(painter, code, &scene->view, ANY_SPOTLIGHT_CODE);
    }
    if (!any_shows(scene->view.hidden, ANY_ELEMENT_WORDS))
        return;
    g_autofree char *heading =
        step->k ? g_strdup_printf(_("Comparison %u"), step->k) : g_strdup(_("At the start"));
    g_autofree char *answer =
        any_narrate_answer(trace, step, lane_frame->hasse.labels, scene->view.hidden);
    g_autofree char *next = scene->remark           ? g_strdup(scene->remark)
                            : lane_frame->line_step ? g_strdup(lane_frame->explanation->why)
                            : by_hand               ? describe_race(scene->runs, step)
                            : asking
                                ? g_strdup(_("Which two items will be compared next? Click them."))
                                : any_narrate_next(trace, step, scene->view.hidden);
    const gboolean done = by_hand ? !scene->view.hide_values : !step->has_next;
    any_panel_words(painter, any_paint_card(painter, rect, NULL), heading, answer,
                    scene->remark           ? scene->verdict
                    : lane_frame->line_step ? _("This line")
                    : done              ? (trace->failure ? _("The script has failed") : _("Done"))
                    : by_hand || asking ? _("Your turn")
                                        : _("Next"),
                    next);
    any_paint_spotlight(painter, rect, &scene->view, ANY_SPOTLIGHT_WORDS);
}
