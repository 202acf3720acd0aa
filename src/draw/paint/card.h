/* The rounded ground on which each panel lies. */
#pragma once

#include "draw/paint/painter.h"

/* A panel's ground, with its @title (nullable). Returns the room inside, below the title. */
AnyRect any_paint_card(AnyPainter *painter, AnyRect rect, const char *title);

/* Lesser words at the right end of a card's title row, in at most @share of its width. */
void any_paint_card_aside(AnyPainter *painter, AnyRect card, double share, const char *text);

#define ANY_GAP 8.0           /* between cards */
#define ANY_TITLE_HEIGHT 26.0 /* of a card's title row */
