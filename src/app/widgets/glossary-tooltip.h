/* Says what a symbol, legend or axis of a canvas means, while the pointer rests on it or Tab has
 * reached it. */
#pragma once

#include "draw/paint/painter.h"

#include <gtk/gtk.h>

typedef struct AnyGlossaryTooltip AnyGlossaryTooltip;

/* It borrows both. Free it when @canvas is finalised. */
AnyGlossaryTooltip *any_glossary_tooltip_new(GtkWidget *canvas, AnyPainter *painter);
void any_glossary_tooltip_free(AnyGlossaryTooltip *tip);

/* Over the picture that the painter has just made. */
void any_glossary_tooltip_paint(AnyGlossaryTooltip *tip, double width, double height);

void any_glossary_tooltip_hide(AnyGlossaryTooltip *tip);

/* What it says now, borrowed; or NULL. */
const char *any_glossary_tooltip_text(const AnyGlossaryTooltip *tip);
