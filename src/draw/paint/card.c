#include "draw/paint/card.h"

#include "draw/paint/text.h"

AnyRect any_paint_card(AnyPainter *painter, AnyRect rect, const char *title)
{
    any_paint_box(painter, rect, 10, painter->theme->card);
    if (painter->theme->stark)
        any_paint_frame(painter, rect, 10, 1, painter->theme->edge);
    AnyRect inside = any_rect_inset(rect, 12, 6);
    if (title) {
        const AnyRect row = any_rect_cut_top(&inside, ANY_TITLE_HEIGHT - 4, 0);
        any_paint_text(
            painter, (AnyXY){row.x, row.y + row.h / 2}, title,
            (AnyTextStyle){
                .size = 13, .bold = TRUE, .colour = painter->theme->ink, .y = 0.5, .width = row.w});
    }
    return inside;
}

AnyRect any_paint_card_aside(AnyPainter *painter, AnyRect card, double share, const char *text)
{
    return any_paint_text(painter, (AnyXY){card.x + card.w - 12, card.y + 4 + ANY_TITLE_HEIGHT / 2},
                          text,
                          (AnyTextStyle){.size = 12,
                                         .colour = painter->theme->muted,
                                         .x = 1,
                                         .y = 0.5,
                                         .width = share * card.w});
}

AnyRect any_paint_term_card(AnyPainter *painter, AnyRect rect, const char *title, AnyTerm term)
{
    const double width =
        any_measure_text(painter, title, (AnyTextStyle){.size = 13, .bold = TRUE}).x;
    any_painter_add_spot(
        painter, ANY_SPOT_TERM, (int)term,
        (AnyRect){rect.x + 8, rect.y + 6, MIN(width + 8, rect.w - 16), ANY_TITLE_HEIGHT - 4});
    return any_paint_card(painter, rect, title);
}

void any_paint_spotlight(AnyPainter *painter, AnyRect card, const AnyView *view,
                         const AnyPanel *panel)
{
    if (view->spotlight.panel == panel)
        any_paint_frame(painter, any_rect_inset(card, -1, -1), 11, 3, painter->theme->focus);
}
