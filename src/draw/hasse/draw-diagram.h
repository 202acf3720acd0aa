/* Draws a Hasse diagram, with its axis and its legends. */
#pragma once

#include "draw/hasse/hasse.h"

/* Draws it in @rect, with the axis of its heights on the left. */
void any_hasse_draw(AnyPainter *painter, AnyRect rect, const AnyHasse *hasse, const AnyView *view);

/* The item whose numbers illustrate the terms: the last one pointed at, or else compared. */
AnyItem any_hasse_example_item(const AnyHasse *hasse, const AnyView *view);

/* Gives the painter that item as the lane's example, and gives a recorder the tooltip of every
 * item. Call it once for each lane. */
void any_hasse_record_tooltips(AnyPainter *painter, const AnyHasse *hasse, const AnyView *view);

/* Draws the legends of both colour scales against the right end of @row, for a diagram in @rect. */
void any_hasse_legends(AnyPainter *painter, AnyRect row, AnyRect rect, const AnyHasse *hasse,
                       const AnyView *view);
