#include "draw/pictures/run-picture.h"

#include "draw/paint/card.h"
#include "draw/paint/text.h"
#include "engine/algorithms/by-hand.h"

const char *const any_part_ids[] = {"scene", "diagram", "curve", "estimate", "list", "words", NULL};

void any_paint_caption(AnyPainter *painter, AnyRect *rect, const char *title, const char *caption)
{
    const gboolean titled = title && *title, captioned = caption && *caption;
    if (!titled && !captioned)
        return;
    const AnyTheme *theme = painter->theme;
    const AnyTextStyle bold = {.size = 15,
                               .bold = TRUE,
                               .colour = theme->ink,
                               .y = 0.5,
                               .width = captioned ? 0.24 * rect->w : rect->w - 24,
                               .height = 44};
    const double indent = titled ? any_measure_text(painter, title, bold).x + 16 : 0;
    const AnyTextStyle plain = {
        .size = 13.5, .colour = theme->ink, .y = 0.5, .width = rect->w - indent - 24, .height = 72};
    const double height = MAX(titled ? any_measure_text(painter, title, bold).y : 0,
                              captioned ? any_measure_text(painter, caption, plain).y : 0);
    const AnyRect band = any_rect_cut_top(rect, height + 14, ANY_GAP);
    any_paint_box(painter, band, 10, any_colour_mix(theme->card, theme->focus, 0.12));
    if (titled)
        any_paint_text(painter, (AnyXY){band.x + 12, band.y + band.h / 2}, title, bold);
    if (captioned)
        any_paint_text(painter, (AnyXY){band.x + 12 + indent, band.y + band.h / 2}, caption, plain);
}

gboolean any_run_picture_is_by_hand(const AnyRunPicture *scene)
{
    return scene->runs->lanes[0].trace->curve.algorithm == &any_by_hand;
}
