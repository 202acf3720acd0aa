/* A canvas with a diagram on it: pointing, picking, zooming and panning, by pointer and by keys.
 *
 * Signals: "clicked-item" (item), "dragged-item" (from, to), "sought" (thousandths of the run), and
 * "restyled", when the menu or a lesson has changed the view.
 */
#pragma once

#include "app/widgets/canvas.h"
#include "view-model/view-settings.h"

G_DECLARE_FINAL_TYPE(AnyDiagramCanvas, any_diagram_canvas, ANY, DIAGRAM_CANVAS, AnyCanvas)

/* The view that the canvas edits; borrowed. Queue a draw after changing it. */
AnyView *any_diagram_canvas_view(AnyDiagramCanvas *self);

/* Starts on a diagram of @n items, with nothing pointed at and no zoom. */
void any_diagram_canvas_reset(AnyDiagramCanvas *self, guint n);

/* Takes from @view what is hidden, and the spotlight. */
void any_diagram_canvas_set_hidden(AnyDiagramCanvas *self, const AnyView *view);

/* Takes its form, layout, height and fill too. */
void any_diagram_canvas_set_style(AnyDiagramCanvas *self, const AnyView *view);

/* The order in which Up and Down go through the items, or NULL for that of the list. It is
 * copied. */
void any_diagram_canvas_set_key_order(AnyDiagramCanvas *self, const AnyItem *items);

/* Lets a drag join two items, rather than pan. */
void any_diagram_canvas_allow_dragging(AnyDiagramCanvas *self);

/* Whether such a drag is under way, and where the pointer is. */
gboolean any_diagram_canvas_is_dragging(AnyDiagramCanvas *self, AnyXY *pointer);

/* Collects a pair by two clicks: TRUE when @item completes one. */
gboolean any_diagram_canvas_pick(AnyDiagramCanvas *self, int item, AnyPair *pair);

/* Up, Down, Enter, Escape, +, − and 0. TRUE if it used the key. */
gboolean any_diagram_canvas_press_key(AnyDiagramCanvas *self, guint key);

/* Whether the menu has the triangle of pairs, and the switch for going line by line. At first,
 * neither. */
void any_diagram_canvas_offer(AnyDiagramCanvas *self, gboolean pairs, gboolean lines);

/* A new menu button for the layout, height and colours. */
GtkWidget *any_diagram_canvas_new_view_button(AnyDiagramCanvas *self);
