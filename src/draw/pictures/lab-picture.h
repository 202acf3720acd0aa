/* The estimator lab's picture: a partial order, what each estimator makes of it, and the truth. */
#pragma once

#include "draw/paint/painter.h"
#include "view-model/estimator-lab.h"
#include "view-model/view-settings.h"

/* It borrows everything. */
typedef struct {
    const AnyLab *lab;
    AnyView view;
    gboolean diagram_only;
    const char *title, *caption; /* nullable */
    gboolean dragging;           /* from view.picked to the pointer */
    AnyXY pointer;               /* in the units of the surface */
} AnyLabPicture;

/* An AnyPaintFunc for an AnyLabPicture. */
void any_lab_paint(AnyPainter *painter, double width, double height, gpointer data);
