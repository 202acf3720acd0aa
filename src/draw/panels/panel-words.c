/* The panel of the narration: a paragraph on the latest comparison, and one on what comes next. */
#include "draw/paint/card.h"
#include "draw/paint/text.h"
#include "draw/panels/all-panels.h"
#include "view-model/narration.h"

/* The second paragraph stays put while the first changes length, so that the eye can rest. */
#define FIRST_PARAGRAPH_SHARE 0.43

static double height(const AnyPanelContext *context G_GNUC_UNUSED, double picture_height)
{
    return CLAMP(0.42 * picture_height, 210, 250) - 36;
}

static char *describe_race(const AnyRuns *runs, const AnyStep *step)
{
    const AnyTrace *rival = runs->lanes[1].trace;
    if (any_step_is_sorted(step))
        return g_strdup_printf(
            _("Sorted! Your comparisons: %u. Corsort’s: %u. No method can average fewer than %.1f."),
            step->k, rival->length, any_comparison_bound(runs->list->n));
    if (step->k == 0)
        return g_strdup(_(
            "The values are hidden. Click two items to compare them, and bring the error down as fast as you can."));
    return g_strdup_printf(
        _("Click two more items. Your error is %u; at this point Corsort’s is %u."), step->error,
        any_trace_error(rival, step->k));
}

static gboolean viewer_must_guess(const AnyPanelContext *context)
{
    return context->view->hide_next && context->frame->nearer->has_next;
}

static char *latest_heading(const AnyStep *step)
{
    if (step->k == 0)
        return g_strdup(_("At the start"));
    return g_strdup_printf(_("Comparison %u"), step->k);
}

static const char *next_heading(const AnyPanelContext *context)
{
    if (context->remark)
        return context->remark_heading;
    if (context->frame->line_step)
        return _("This line");
    const gboolean is_done =
        context->is_by_hand ? !context->view->hide_values : !context->frame->nearer->has_next;
    if (is_done)
        return context->lane->trace->failure ? _("The script has failed") : _("Done");
    if (context->is_by_hand || viewer_must_guess(context))
        return _("Your turn");
    return _("Next");
}

/* The caller frees the text, which may be NULL. */
static char *next_text(const AnyPanelContext *context)
{
    const AnyLaneFrame *frame = context->frame;
    if (context->remark)
        return g_strdup(context->remark);
    if (frame->line_step)
        return g_strdup(frame->explanation->why);
    if (context->is_by_hand)
        return describe_race(context->runs, frame->nearer);
    if (viewer_must_guess(context))
        return g_strdup(_("Which two items will be compared next? Click them."));
    return any_narrate_next(context->lane->trace, frame->nearer, context->view->hidden);
}

static void draw_paragraph(AnyPainter *painter, AnyRect rect, const char *heading,
                           AnyColour heading_colour, const char *text)
{
    if (!text)
        return;
    const AnyRect row = any_rect_cut_top(&rect, 20, 0);
    any_paint_text(
        painter, (AnyXY){row.x, row.y + 3}, heading,
        (AnyTextStyle){.size = 13, .bold = TRUE, .colour = heading_colour, .width = row.w});
    any_paint_text(
        painter, (AnyXY){rect.x, rect.y}, text,
        (AnyTextStyle){
            .size = 14, .colour = painter->theme->foreground, .width = rect.w, .height = rect.h});
}

static void paint(AnyPainter *painter, AnyRect rect, const AnyPanelContext *context)
{
    const AnyLaneFrame *frame = context->frame;
    g_autofree char *heading = latest_heading(frame->nearer);
    g_autofree char *latest = any_narrate_answer(context->lane->trace, frame->nearer,
                                                 frame->hasse.labels, context->view->hidden);
    g_autofree char *next = next_text(context);

    AnyRect inside = any_paint_card(painter, rect, NULL);
    const double first_height = next ? FIRST_PARAGRAPH_SHARE * inside.h : inside.h;
    const AnyRect first = any_rect_cut_top(&inside, first_height, 0);
    draw_paragraph(painter, first, heading, painter->theme->foreground, latest);
    draw_paragraph(painter, inside, next_heading(context), painter->theme->question, next);
    any_paint_spotlight(painter, rect, context->view, &any_words_panel);
}

const AnyPanel any_words_panel = {
    .id = "words",
    .label = N_("Narration"),
    .paint = paint,
    .place = ANY_PLACE_TEXT,
    .tall_height = 180,
    .text = {.height = height, .takes_rest = TRUE},
    .alone = {.least = {360, 350},
              .width = 800,
              .height = 760,
              .label = N_("Pseudocode and narration")},
};
