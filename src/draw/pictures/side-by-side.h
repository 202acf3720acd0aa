/* The layout of several lanes side by side, each on a card of its own. */
#pragma once

#include "draw/pictures/run-picture.h"

/* Paints every lane of @picture: in whole, or the one panel that it asks for. */
void any_paint_side_by_side(AnyPainter *painter, AnyRect rect, const AnyRunPicture *picture);
