#include "draw/paint/card.h"

#include "draw/paint/text.h"

#define CORNER_RADIUS 10
#define PADDING_X 12
#define PADDING_Y 6
#define TITLE_SIZE 13
#define TITLE_TEXT_HEIGHT (ANY_TITLE_HEIGHT - 4)

AnyRect any_paint_card(AnyPainter *painter, AnyRect rect, const char *title)
{
    const AnyTheme *theme = painter->theme;
    any_paint_box(painter, rect, CORNER_RADIUS, theme->card);
    if (theme->high_contrast)
        any_paint_frame(painter, rect, CORNER_RADIUS, 1, theme->edge);
    AnyRect inside = any_rect_inset(rect, PADDING_X, PADDING_Y);
    if (title) {
        const AnyRect row = any_rect_cut_top(&inside, TITLE_TEXT_HEIGHT, 0);
        const AnyTextStyle style = {.size = TITLE_SIZE,
                                    .bold = TRUE,
                                    .colour = theme->foreground,
                                    .y = 0.5,
                                    .width = row.w};
        any_paint_text(painter, (AnyXY){row.x, row.y + row.h / 2}, title, style);
    }
    return inside;
}

AnyRect any_paint_card_note(AnyPainter *painter, AnyRect card, double share, const char *text)
{
    const AnyXY right_end = {card.x + card.w - PADDING_X, card.y + 4 + ANY_TITLE_HEIGHT / 2};
    const AnyTextStyle style = {
        .size = 12, .colour = painter->theme->muted, .x = 1, .y = 0.5, .width = share * card.w};
    return any_paint_text(painter, right_end, text, style);
}

AnyRect any_paint_term_card(AnyPainter *painter, AnyRect rect, const char *title, AnyTerm term)
{
    const AnyTextStyle style = {.size = TITLE_SIZE, .bold = TRUE};
    const double title_width = any_measure_text(painter, title, style).x;
    const AnyRect around_title = {rect.x + 8, rect.y + PADDING_Y, MIN(title_width + 8, rect.w - 16),
                                  TITLE_TEXT_HEIGHT};
    any_painter_add_spot(painter, ANY_SPOT_TERM, (int)term, around_title);
    return any_paint_card(painter, rect, title);
}

void any_paint_spotlight(AnyPainter *painter, AnyRect card, const AnyView *view,
                         const AnyPanel *panel)
{
    if (view->spotlight.panel != panel)
        return;
    const AnyRect outline = any_rect_inset(card, -1, -1);
    any_paint_frame(painter, outline, CORNER_RADIUS + 1, 3, painter->theme->focus);
}
