/* Says what a symbol, legend or axis of a canvas means, while the pointer rests on it or Tab has
 * reached it. */
#pragma once

#include "draw/paint/painter.h"

#include <gtk/gtk.h>

typedef struct AnyTermTip AnyTermTip;

/* It borrows both. Free it when @canvas is finalised. */
AnyTermTip *any_term_tip_new(GtkWidget *canvas, AnyPainter *painter);
void any_term_tip_free(AnyTermTip *tip);

/* Over the picture that the painter has just made. */
void any_term_tip_paint(AnyTermTip *tip, double width, double height);

void any_term_tip_hide(AnyTermTip *tip);

/* What it says now, borrowed; or NULL. */
const char *any_term_tip_text(const AnyTermTip *tip);
