#include "draw/pictures/caption.h"

#include "draw/paint/card.h"
#include "draw/paint/text.h"

void any_paint_caption(AnyPainter *painter, AnyRect *rect, const char *title, const char *caption)
{
    const gboolean has_title = title && *title, has_caption = caption && *caption;
    if (!has_title && !has_caption)
        return;
    const AnyTheme *theme = painter->theme;
    const AnyTextStyle bold = {.size = 15,
                               .bold = TRUE,
                               .colour = theme->foreground,
                               .y = 0.5,
                               .width = has_caption ? 0.24 * rect->w : rect->w - 24,
                               .height = 44};
    double indent = 0, height = 0;
    if (has_title) {
        const AnyXY size = any_measure_text(painter, title, bold);
        indent = size.x + 16;
        height = size.y;
    }
    const AnyTextStyle plain = {.size = 13.5,
                                .colour = theme->foreground,
                                .y = 0.5,
                                .width = rect->w - indent - 24,
                                .height = 72};
    if (has_caption) {
        const AnyXY size = any_measure_text(painter, caption, plain);
        height = MAX(height, size.y);
    }
    const AnyRect band = any_rect_cut_top(rect, height + 14, ANY_GAP);
    any_paint_box(painter, band, 10, any_colour_mix(theme->card, theme->focus, 0.12));
    if (has_title)
        any_paint_text(painter, (AnyXY){band.x + 12, band.y + band.h / 2}, title, bold);
    if (has_caption)
        any_paint_text(painter, (AnyXY){band.x + 12 + indent, band.y + band.h / 2}, caption, plain);
}
