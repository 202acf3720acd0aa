/* A card is the rounded box on which a panel is drawn. */
#pragma once

#include "draw/paint/painter.h"
#include "view-model/view-settings.h"

#define ANY_GAP 8.0           /* between cards */
#define ANY_TITLE_HEIGHT 26.0 /* of a card's title row */

/* Draws a card with its @title (nullable). Returns the room inside, below the title. */
AnyRect any_paint_card(AnyPainter *painter, AnyRect rect, const char *title);

/* The same, where pointing at the title explains a @term of the glossary. */
AnyRect any_paint_term_card(AnyPainter *painter, AnyRect rect, const char *title, AnyTerm term);

/* Outlines the @card of a @panel, if the view has that panel in its spotlight. */
void any_paint_spotlight(AnyPainter *painter, AnyRect card, const AnyView *view,
                         const AnyPanel *panel);

/* Draws a muted note at the right end of a card's title row, in at most @share of the card's width.
 * Returns the box that the note takes. */
AnyRect any_paint_card_note(AnyPainter *painter, AnyRect card, double share, const char *text);
