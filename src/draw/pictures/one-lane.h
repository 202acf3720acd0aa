/* The layouts of one lane with all its panels. */
#pragma once

#include "draw/pictures/run-picture.h"

/* Paints the first lane of @picture: its whole layout, or the one panel that it asks for. */
void any_paint_one_lane(AnyPainter *painter, AnyRect rect, const AnyRunPicture *picture);
