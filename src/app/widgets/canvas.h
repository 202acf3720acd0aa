/* A widget that shows what a function of draw/ paints. */
#pragma once

#include "draw/paint/painter.h"

#include <adwaita.h>

G_DECLARE_DERIVABLE_TYPE(AnyCanvas, any_canvas, ANY, CANVAS, GtkWidget)

struct _AnyCanvasClass {
    GtkWidgetClass parent;
};

/* Sets what is painted, or nothing if @paint is NULL. @data is borrowed: call
 * gtk_widget_queue_draw() when it changes. */
void any_canvas_set_paint(AnyCanvas *self, AnyPaintFunc paint, gpointer data);

/* Borrowed. Its spots are those of the latest picture, in the widget's coordinates. */
const AnyPainter *any_canvas_painter(AnyCanvas *self);

/* Paints the picture anew. The caller owns the texture. */
GdkTexture *any_canvas_texture(AnyCanvas *self);

/* The theme that matches the desktop's style. */
const AnyTheme *any_current_theme(void);
