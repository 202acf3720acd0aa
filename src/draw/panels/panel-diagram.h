/* The panel of what is known, as a diagram or as a triangle of pairs. Other pictures use these
 * parts of it. */
#pragma once

#include "draw/panels/lane-frame.h"

/* The diagram on a card of its own, with a @title and the legends. */
void any_paint_diagram_card(AnyPainter *painter, AnyRect rect, const char *title,
                            const AnyHasse *hasse, const AnyView *view);

/* The legends in a @row of their own, for the panel's content as it is painted in @content. */
void any_paint_diagram_legends(AnyPainter *painter, AnyRect row, AnyRect content,
                               const AnyLaneFrame *frame);

/* Tells the painter the estimated and the true place of the item that illustrates the terms. */
void any_note_example_places(AnyPainter *painter, const AnyLaneFrame *frame);
