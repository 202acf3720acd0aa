/* The band above a picture that holds a lesson's words. */
#pragma once

#include "draw/paint/painter.h"

/* Cuts the band off the top of @rect, unless @title and @caption are both NULL or empty. */
void any_paint_caption(AnyPainter *painter, AnyRect *rect, const char *title, const char *caption);
