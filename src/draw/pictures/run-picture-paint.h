/* Lays the panels of a scene out, and paints them. */
#pragma once

#include "draw/pictures/run-picture.h"

/* An AnyPaintFunc for an AnyRunPicture. One lane is shown in full, and several side by side. */
void any_run_picture_paint(AnyPainter *painter, double width, double height, gpointer data);

/* A size that suits @part. */
void any_part_default_size(AnyPart part, int *width, int *height);

/* The height that the whole scene wants at ANY_TALL_WIDTH. */
double any_run_picture_tall_height(const AnyRunPicture *scene);
