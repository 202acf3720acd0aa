/* Chooses the scale and the layout of a run picture, and paints it. */
#pragma once

#include "draw/pictures/run-picture.h"

/* An AnyPaintFunc for an AnyRunPicture. One lane is shown in full, and several side by side. */
void any_run_picture_paint(AnyPainter *painter, double width, double height, gpointer data);

/* A size that suits @panel alone, or the whole picture if that is NULL. */
void any_run_picture_default_size(const AnyPanel *panel, int *width, int *height);

/* The height that the whole picture wants at ANY_TALL_WIDTH. */
double any_run_picture_tall_height(const AnyRunPicture *picture);
