/* Text. It is always plain: nothing here reads markup. */
#pragma once

#include "draw/paint/painter.h"

typedef struct {
    double size;
    gboolean bold;
    AnyColour colour;
    double x,
        y; /* which point of the text is put in place: 0 its left or top, 1 its right or bottom */
    double width;  /* if set, longer text shrinks a little, then is cut with an ellipsis */
    double height; /* if set too, text wraps first */
} AnyType;

/* Returns the box that the text takes. */
AnyRect any_letter(AnyPainter *painter, AnyXY at, const char *text, AnyType type);
AnyRect any_letter_printf(AnyPainter *painter, AnyXY at, AnyType type, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* Its width and height, without drawing it. */
AnyXY any_letter_measure(AnyPainter *painter, const char *text, AnyType type);

/* Whether it fits at its full size, with no word broken. */
gboolean any_letter_is_whole(AnyPainter *painter, const char *text, AnyType type);

/* Lines of @text on a card with an outline, beside @near and within @bounds. */
void any_letter_tip(AnyPainter *painter, AnyRect near, AnyRect bounds, const char *text);

static inline AnyType any_type_centred(double size, gboolean bold, AnyColour colour, double width)
{
    return (AnyType){
        .size = size, .bold = bold, .colour = colour, .x = 0.5, .y = 0.5, .width = width};
}
