/* Draws and measures text. It is always plain: nothing here reads markup. */
#pragma once

#include "draw/paint/painter.h"

typedef struct {
    double size;
    gboolean bold;
    AnyColour colour;
    /* Which point of the text is put in place: 0 is its left or top, and 1 its right or bottom. */
    double x, y;
    double width;  /* if set, longer text shrinks a little, then is cut with an ellipsis */
    double height; /* if set too, text wraps first */
} AnyTextStyle;

/* Returns the box that the text takes. */
AnyRect any_paint_text(AnyPainter *painter, AnyXY at, const char *text, AnyTextStyle style);
AnyRect any_paint_text_printf(AnyPainter *painter, AnyXY at, AnyTextStyle style, const char *format,
                              ...) G_GNUC_PRINTF(4, 5);

/* Its width and height, without drawing it. */
AnyXY any_measure_text(AnyPainter *painter, const char *text, AnyTextStyle style);

/* Whether it fits at its full size, with no word broken. */
gboolean any_text_fits_whole(AnyPainter *painter, const char *text, AnyTextStyle style);

/* Draws @text in an outlined box, beside @near and within @bounds. */
void any_paint_tooltip(AnyPainter *painter, AnyRect near, AnyRect bounds, const char *text);

static inline AnyTextStyle any_text_style_centred(double size, gboolean bold, AnyColour colour,
                                                  double width)
{
    return (AnyTextStyle){
        .size = size, .bold = bold, .colour = colour, .x = 0.5, .y = 0.5, .width = width};
}
