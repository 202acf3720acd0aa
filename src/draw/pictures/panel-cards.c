#include "draw/pictures/panel-cards.h"

#include "draw/hasse/drawing.h"
#include "draw/paint/card.h"
#include "draw/paint/text.h"
#include "draw/panels/panels.h"
#include "view-model/narration.h"

static const char *diagram_title(const AnyMoment *moment)
{
    if (moment->nearer->is_weighed)
        return _("The answers that it believes");
    if (moment->hasse.truth)
        return _("What the judge has said");
    return moment->hasse.from_spreads && !any_is_cloud(moment->from->diagram.n)
               ? _("What is known, with bars of doubt")
               : _("What is known");
}

void any_card_known(AnyPainter *painter, AnyRect rect, const AnyMoment *moment)
{
    if (moment->view->form == ANY_FORM_PAIRS) {
        any_panel_pairs(
            painter,
            any_paint_term_card(painter, rect, _("What is known of each pair"), ANY_TERM_PAIRS),
            moment, TRUE);
        any_hasse_note_items(painter, &moment->hasse, moment->view);
        any_paint_spotlight(painter, rect, moment->view, ANY_SPOTLIGHT_DIAGRAM);
    } else {
        any_panel_diagram(painter, rect, diagram_title(moment), &moment->hasse, moment->view);
    }
    any_note_places(painter, moment);
}

void any_note_places(AnyPainter *painter, const AnyMoment *moment)
{
    const AnyItem x = any_hasse_present_item(&moment->hasse, moment->view);
    for (guint p = 0; p < moment->nearer->diagram.n && !moment->view->hide_values; p++)
        if (moment->nearer->estimate[p] == x) {
            painter->examples[painter->lane].place = p + 1;
            painter->examples[painter->lane].true_place = moment->lane->trace->list->rank[x] + 1;
        }
}

void any_card_estimate(AnyPainter *painter, AnyRect rect, const AnyMoment *moment)
{
    const AnyTrace *trace = moment->lane->trace;
    g_autofree char *title =
        any_shows(moment->view->hidden, ANY_ELEMENT_RHO)
            ? g_strdup_printf(_("Estimate (%s)"), _(trace->curve.estimator->name))
            : g_strdup(_("Estimate"));
    const AnyRect inside = any_paint_term_card(painter, rect, title, ANY_TERM_ESTIMATE);
    any_paint_spotlight(painter, rect, moment->view, ANY_SPOTLIGHT_ESTIMATE);
    const char *key =
        moment->view->hide_values || !any_shows(moment->view->hidden, ANY_ELEMENT_ERROR)
            ? _("smallest first")
        : inside.w / trace->list->n >= ANY_LABEL_PITCH
            ? _("above a bar: how far it is from its place")
        : moment->hasse.from_spreads
            ? _("the line is the sorted list; blue: each item’s uncertainty")
            : _("the line is the sorted list");
    any_letter(
        painter,
        (AnyXY){rect.x + 24 +
                    any_letter_measure(painter, title, (AnyType){.size = 13, .bold = TRUE}).x,
                rect.y + 17},
        key,
        (AnyType){.size = 12, .colour = painter->theme->muted, .y = 0.5, .width = 0.6 * rect.w});
    any_panel_estimate(painter, inside, moment);
}

void any_card_list(AnyPainter *painter, AnyRect rect, const AnyMoment *moment)
{
    const AnyRect inside =
        any_paint_term_card(painter, rect, _("The algorithm’s list"), ANY_TERM_LIST);
    any_paint_spotlight(painter, rect, moment->view, ANY_SPOTLIGHT_LIST);
    const AnyExplanation *explanation = moment->explanation;
    any_panel_list(painter, inside, moment);
    if (explanation->caption)
        any_paint_card_aside(painter, rect, 0.5, explanation->caption);
}

void any_card_curve(AnyPainter *painter, AnyRect rect, const AnyScene *scene)
{
    const AnyTrace *trace = scene->runs->lanes[0].trace;
    g_autofree char *title = g_strdup_printf(_("Error: %s"), any_metric_name(trace->metric));
    const AnyRect inside =
        any_paint_term_card(painter, rect, title, any_metric_term(trace->metric));
    any_paint_spotlight(painter, rect, &scene->view, ANY_SPOTLIGHT_ERROR);
    any_panel_curve(painter, inside, scene->runs, scene->position,
                    !scene->view.hide_next || any_scene_is_by_hand(scene));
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

gboolean any_scene_has_code(const AnyScene *scene)
{
    return !any_scene_is_by_hand(scene) && !scene->is_beside_code &&
           any_shows(scene->view.hidden, ANY_ELEMENT_CODE);
}

double any_card_code_height(const AnyMoment *moment)
{
    return any_panel_pseudocode_height(moment->lane->trace->curve.algorithm) + ANY_TITLE_HEIGHT +
           10;
}

void any_card_words(AnyPainter *painter, AnyRect rect, const AnyScene *scene,
                    const AnyMoment *moment)
{
    const AnyTrace *trace = moment->lane->trace;
    const AnyStep *step = moment->nearer;
    const gboolean by_hand = any_scene_is_by_hand(scene),
                   asking = scene->view.hide_next && step->has_next;
    if (any_scene_has_code(scene)) {
        const AnyRect code = any_rect_cut_top(&rect, any_card_code_height(moment), ANY_GAP);
        const AnyRect inside = any_paint_card(painter, code, _(trace->curve.algorithm->name));
        any_panel_pseudocode(painter, inside, moment);
        any_painter_add_spot(painter, ANY_SPOT_TERM, ANY_TERM_SYMBOLS, inside);
        any_paint_spotlight(painter, code, &scene->view, ANY_SPOTLIGHT_CODE);
    }
    if (!any_shows(scene->view.hidden, ANY_ELEMENT_WORDS))
        return;
    g_autofree char *heading =
        step->k ? g_strdup_printf(_("Comparison %u"), step->k) : g_strdup(_("At the start"));
    g_autofree char *answer =
        any_narrate_answer(trace, step, moment->hasse.labels, scene->view.hidden);
    g_autofree char *next = scene->remark  ? g_strdup(scene->remark)
                            : moment->beat ? g_strdup(moment->explanation->why)
                            : by_hand      ? describe_race(scene->runs, step)
                            : asking
                                ? g_strdup(_("Which two items will be compared next? Click them."))
                                : any_narrate_next(trace, step, scene->view.hidden);
    const gboolean done = by_hand ? !scene->view.hide_values : !step->has_next;
    any_panel_words(painter, any_paint_card(painter, rect, NULL), heading, answer,
                    scene->remark       ? scene->verdict
                    : moment->beat      ? _("This line")
                    : done              ? (trace->failure ? _("The script has failed") : _("Done"))
                    : by_hand || asking ? _("Your turn")
                                        : _("Next"),
                    next);
    any_paint_spotlight(painter, rect, &scene->view, ANY_SPOTLIGHT_WORDS);
}
