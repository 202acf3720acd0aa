/* A tooltip, painted on a canvas, that explains a term of the picture: a symbol, a legend or an
 * axis. It shows while the pointer rests on the term, or once Tab has reached it. */
#pragma once

#include "draw/paint/painter.h"

#include <gtk/gtk.h>

typedef struct AnyGlossaryTooltip AnyGlossaryTooltip;

/* The tooltip borrows @canvas and @painter. Free it when @canvas is finalised. */
AnyGlossaryTooltip *any_glossary_tooltip_new(GtkWidget *canvas, AnyPainter *painter);
void any_glossary_tooltip_free(AnyGlossaryTooltip *self);

/* Paints the tooltip, if one is shown, over the picture that the painter has just made. */
void any_glossary_tooltip_paint(AnyGlossaryTooltip *self, double width, double height);

void any_glossary_tooltip_hide(AnyGlossaryTooltip *self);
