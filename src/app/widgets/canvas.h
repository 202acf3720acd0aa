/* A widget that shows what a function of draw/ paints. */
#pragma once

#include "draw/paint/painter.h"

#include <adwaita.h>

G_DECLARE_DERIVABLE_TYPE(AnyCanvas, any_canvas, ANY, CANVAS, GtkWidget)

struct _AnyCanvasClass {
    GtkWidgetClass parent;
};

/* @data is borrowed. Call gtk_widget_queue_draw() when it changes. */
void any_canvas_set_paint(AnyCanvas *self, AnyPaintFunc paint, gpointer data);

/* Borrowed. Its spots are those of the latest picture, in the widget's coordinates. */
const AnyPainter *any_canvas_painter(AnyCanvas *self);

/* The meaning of a term, as the latest picture shows it; or NULL. Borrowed. */
const char *any_canvas_tip(AnyCanvas *self);

/* The picture as it is now. The caller owns it. */
GdkTexture *any_canvas_texture(AnyCanvas *self);

/* The theme that matches the desktop's style. */
const AnyTheme *any_current_theme(void);
