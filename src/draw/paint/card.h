/* The rounded ground on which each panel lies. */
#pragma once

#include "draw/paint/painter.h"
#include "view-model/view-settings.h"

/* A panel's ground, with its @title (nullable). Returns the room inside, below the title. */
AnyRect any_paint_card(AnyPainter *painter, AnyRect rect, const char *title);

/* The same, with a title that stands for a @term. */
AnyRect any_paint_term_card(AnyPainter *painter, AnyRect rect, const char *title, AnyTerm term);

/* Outlines the @card of a @panel, if the view has that in its spotlight. */
void any_paint_spotlight(AnyPainter *painter, AnyRect card, const AnyView *view,
                         const AnyPanel *panel);

/* Lesser words at the right end of a card's title row, in at most @share of its width. Returns
 * their box. */
AnyRect any_paint_card_aside(AnyPainter *painter, AnyRect card, double share, const char *text);

#define ANY_GAP 8.0           /* between cards */
#define ANY_TITLE_HEIGHT 26.0 /* of a card's title row */
