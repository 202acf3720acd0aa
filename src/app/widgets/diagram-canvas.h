/* A canvas that shows a diagram. It lets the user point at items, pick them, zoom and pan, with the
 * pointer or the keyboard.
 *
 * Signals:
 *   "clicked-item" (item): the user has clicked an item, or pressed Enter on it.
 *   "dragged-item" (from, to): the user has dragged from one item to another.
 *   "seek" (thousandths): the user has pressed or dragged that far along the curve of a run.
 *   "view-changed": the view menu or a scene has changed the view's settings.
 */
#pragma once

#include "app/widgets/canvas.h"
#include "view-model/view-settings.h"

G_DECLARE_FINAL_TYPE(AnyDiagramCanvas, any_diagram_canvas, ANY, DIAGRAM_CANVAS, AnyCanvas)

/* The view that the canvas edits; borrowed. Queue a draw after changing it. */
AnyView *any_diagram_canvas_view(AnyDiagramCanvas *self);

/* Starts on a diagram of @n items, with nothing pointed at and no zoom. */
void any_diagram_canvas_reset(AnyDiagramCanvas *self, guint n);

/* Copies from @view what is hidden, and the spotlight. */
void any_diagram_canvas_set_hidden(AnyDiagramCanvas *self, const AnyView *view);

/* Copies the same, and also the form, the layout, the height and the fill. */
void any_diagram_canvas_set_view_settings(AnyDiagramCanvas *self, const AnyView *view);

/* Sets the order in which Up and Down go through the items. It copies @items; NULL stands for the
 * order of the list. */
void any_diagram_canvas_set_key_order(AnyDiagramCanvas *self, const AnyItem *items);

/* Lets a drag join two items, rather than pan. */
void any_diagram_canvas_allow_joining(AnyDiagramCanvas *self);

/* Whether such a drag is under way, and where the pointer is. */
gboolean any_diagram_canvas_is_joining(AnyDiagramCanvas *self, AnyXY *pointer);

/* Collects a pair from two clicks. Returns TRUE when @item completes the @pair. */
gboolean any_diagram_canvas_pick(AnyDiagramCanvas *self, int item, AnyPair *pair);

/* Handles Up, Down, Enter, Escape, +, − and 0. Returns TRUE if it used the key. */
gboolean any_diagram_canvas_press_key(AnyDiagramCanvas *self, guint key);

/* Sets whether the view menu has the triangle of pairs, and the switch for going line by line. At
 * first it has neither. */
void any_diagram_canvas_set_menu_items(AnyDiagramCanvas *self, gboolean has_pairs,
                                       gboolean has_by_lines);

/* Makes a button with the view menu, which sets the layout, the height and the colours. */
GtkWidget *any_diagram_canvas_new_view_button(AnyDiagramCanvas *self);
