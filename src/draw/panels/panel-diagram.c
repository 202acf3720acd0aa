#include "draw/panels/panel-diagram.h"

#include "draw/hasse/draw-diagram.h"
#include "draw/paint/card.h"
#include "draw/paint/text.h"
#include "draw/panels/all-panels.h"
#include "draw/panels/pair-triangle.h"

#define LEGENDS_WIDTH 270 /* with less beside the title, they go under the diagram */

void any_paint_diagram_card(AnyPainter *painter, AnyRect rect, const char *title,
                            const AnyHasse *hasse, const AnyView *view)
{
    AnyRect inside = any_paint_term_card(painter, rect, title, ANY_TERM_KNOWN);
    inside = any_rect_inset(inside, 0, 3);
    const double title_width =
        any_measure_text(painter, title, (AnyTextStyle){.size = 13, .bold = TRUE}).x + 12;
    const gboolean has_legends =
        any_shows(hasse->hidden, ANY_ELEMENT_RHO) || any_shows(hasse->hidden, ANY_ELEMENT_DELTA);
    AnyRect legends = {inside.x + title_width, rect.y + 4, inside.w - title_width,
                       ANY_TITLE_HEIGHT};
    if (has_legends && legends.w < LEGENDS_WIDTH)
        legends = any_rect_cut_bottom(&inside, 16, 2);
    any_hasse_legends(painter, legends, inside, hasse, view);
    any_hasse_draw(painter, inside, hasse, view);
    any_hasse_record_tooltips(painter, hasse, view);
    any_paint_spotlight(painter, rect, view, &any_diagram_panel);
}

void any_paint_diagram_legends(AnyPainter *painter, AnyRect row, AnyRect content,
                               const AnyLaneFrame *frame)
{
    if (frame->view->form == ANY_FORM_PAIRS)
        any_paint_pair_key(painter, row);
    else
        any_hasse_legends(painter, row, content, &frame->hasse, frame->view);
}

void any_note_example_places(AnyPainter *painter, const AnyLaneFrame *frame)
{
    if (frame->view->hide_values)
        return;
    const AnyItem x = any_hasse_example_item(&frame->hasse, frame->view);
    AnyTermExample *example = &painter->examples[painter->lane];
    for (guint p = 0; p < frame->nearer->diagram.n; p++)
        if (frame->nearer->estimate[p] == x) {
            example->place = p + 1;
            example->true_place = frame->lane->trace->list->rank[x] + 1;
        }
}

static const char *diagram_title(const AnyLaneFrame *frame)
{
    if (frame->nearer->omits_doubted_answers)
        return _("The answers that it believes");
    if (frame->hasse.true_ranks)
        return _("What the judge has said");
    if (frame->hasse.from_spreads && !any_layout_is_large(frame->from->diagram.n))
        return _("What is known, with bars of doubt");
    return _("What is known");
}

static void paint_pairs_card(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *frame)
{
    const AnyRect inside =
        any_paint_term_card(painter, rect, _("What is known of each pair"), ANY_TERM_PAIRS);
    any_paint_pair_triangle(painter, inside, frame, TRUE);
    any_hasse_record_tooltips(painter, &frame->hasse, frame->view);
    any_paint_spotlight(painter, rect, frame->view, &any_diagram_panel);
}

static void paint(AnyPainter *painter, AnyRect rect, const AnyPanelContext *context)
{
    const AnyLaneFrame *frame = context->frame;
    if (frame->view->form == ANY_FORM_PAIRS)
        paint_pairs_card(painter, rect, frame);
    else
        any_paint_diagram_card(painter, rect, diagram_title(frame), &frame->hasse, frame->view);
    any_note_example_places(painter, frame);
}

static void paint_content(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *frame)
{
    if (frame->view->form == ANY_FORM_PAIRS)
        any_paint_pair_triangle(painter, rect, frame, FALSE);
    else
        any_hasse_draw(painter, rect, &frame->hasse, frame->view);
}

const AnyPanel any_diagram_panel = {
    .id = "diagram",
    .label = N_("Diagram"),
    .is_essential = TRUE,
    .paint = paint,
    .paint_content = paint_content,
    .place = ANY_PLACE_MAIN,
    .tall_height = 400,
    .alone = {.least = {620, 360}, .width = 1280, .height = 800},
};
