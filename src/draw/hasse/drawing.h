/* Draws a Hasse diagram, with its axis and its legends. */
#pragma once

#include "draw/hasse/hasse.h"

/* Draws it in @rect, with the height's axis on the left. */
void any_hasse_draw(AnyPainter *painter, AnyRect rect, const AnyHasse *hasse, const AnyView *view);

/* The item whose numbers explain the terms: the last one pointed at, or else compared. */
AnyItem any_hasse_present_item(const AnyHasse *hasse, const AnyView *view);

/* Gives the painter that item as its example, and a recorder the words on every item. Once a lane.
 */
void any_hasse_note_items(AnyPainter *painter, const AnyHasse *hasse, const AnyView *view);

/* The part of @rect that the axis leaves to the nodes. */
AnyRect any_hasse_area(AnyRect rect);

/* Draws the legends of both colour scales against the right end of @row, for a diagram in @rect. */
void any_hasse_legends(AnyPainter *painter, AnyRect row, AnyRect rect, const AnyHasse *hasse,
                       const AnyView *view);
