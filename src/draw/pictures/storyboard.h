/* A whole run on one sheet, like the paper's Figure 4. */
#pragma once

#include "draw/panels/lane-frame.h"

#define ANY_STORYBOARD_CELLS 24 /* by default, at most */
#define ANY_STORYBOARD_MAX_CELLS 120

/* It shows the steps 0, every, 2 × every, ... and the last. */
typedef struct {
    AnyRuns *runs;
    AnyView view;
    guint every;
} AnyStoryboard;

guint any_storyboard_cells(const AnyStoryboard *storyboard);
void any_storyboard_default_size(const AnyStoryboard *storyboard, int *width, int *height);

/* An AnyPaintFunc for an AnyStoryboard. */
void any_storyboard_paint(AnyPainter *painter, double width, double height, gpointer data);
