/* A canvas with a diagram on it: pointing, picking, zooming and panning, by pointer and by keys.
 *
 * Signals: "clicked-item" (item), "dragged-item" (from, to), and "sought" (thousandths of the run).
 */
#pragma once

#include "app/widgets/canvas.h"
#include "show/view.h"

G_DECLARE_FINAL_TYPE(AnyStage, any_stage, ANY, STAGE, AnyCanvas)

/* The view that the stage edits; borrowed. Queue a draw after changing it. */
AnyView *any_stage_view(AnyStage *self);

/* Starts on a diagram of @n items, with nothing pointed at and no zoom. */
void any_stage_reset(AnyStage *self, guint n);

/* Takes the layout, height and fill of @view. */
void any_stage_set_style(AnyStage *self, const AnyView *view);

/* The order in which Up and Down go through the items; it is copied. */
void any_stage_set_tour(AnyStage *self, const AnyItem *items);

/* Lets a drag join two items, rather than pan. */
void any_stage_allow_dragging(AnyStage *self);

/* Whether such a drag is under way, and where the pointer is. */
gboolean any_stage_is_dragging(AnyStage *self, AnyXY *pointer);

/* Collects a pair by two clicks: TRUE when @item completes one. */
gboolean any_stage_pick(AnyStage *self, int item, AnyPair *pair);

/* Up, Down, Enter, Escape, +, − and 0. TRUE if it used the key. */
gboolean any_stage_press_key(AnyStage *self, guint key);

/* A new menu button for the layout, height and colours. */
GtkWidget *any_stage_new_view_button(AnyStage *self);
