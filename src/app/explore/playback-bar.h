/* The buttons and the slider that play a run, pause it and step through it. The bar keeps the
 * position in the run, and animates it.
 *
 * Signal "position-changed": the position or the line step has changed.
 */
#pragma once

#include "engine/algorithm-api/line-step.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyPlaybackBar, any_playback_bar, ANY, PLAYBACK_BAR, GtkBox)

/* Takes the time from the frame clock of @widget, an ancestor of the bar, so that a run plays on
 * while the bar itself is hidden. Call it before anything is played. */
void any_playback_bar_set_clock_widget(AnyPlaybackBar *self, GtkWidget *widget);

/* Changes to a run of @length steps, at @step. If the bar was playing, it plays on. */
void any_playback_bar_load(AnyPlaybackBar *self, guint length, guint step);

/* Returns k while step k is at rest, and a number between k and k + 1 during an animation. */
double any_playback_bar_position(AnyPlaybackBar *self);

/* Pauses at @step. */
void any_playback_bar_jump(AnyPlaybackBar *self, guint step);

/* Returns the line steps of @step, borrowed. */
typedef const AnyLineSteps *(*AnyLineStepsFunc)(gpointer owner, guint step);

/* Lets the run be followed line by line, unless @get_line_steps is NULL. @owner is borrowed. */
void any_playback_bar_set_line_steps_func(AnyPlaybackBar *self, AnyLineStepsFunc get_line_steps,
                                          gpointer owner);

/* With @by_lines, the buttons, the arrows and Play all go line by line. */
void any_playback_bar_set_by_lines(AnyPlaybackBar *self, gboolean by_lines);

/* The line step that is shown, counted from 1, or 0 for none. It has a fraction during an
 * animation. */
double any_playback_bar_line_step(AnyPlaybackBar *self);

/* Goes to that line step of the present step, or to its last one if it has fewer. */
void any_playback_bar_show_line_step(AnyPlaybackBar *self, guint line_step);

/* With @single_step, Play makes one step and stops. */
void any_playback_bar_set_single_step(AnyPlaybackBar *self, gboolean single_step);

/* Sets the text beside the slider. */
void any_playback_bar_set_status(AnyPlaybackBar *self, const char *text);

/* Keeps room for a status as long as @text, so that the slider keeps its width. */
void any_playback_bar_reserve_status(AnyPlaybackBar *self, const char *text);

/* Handles Space, Left, Right, Page Up, Page Down, Home, End, [ and ]. With Shift, the arrows go by
 * lines. Returns TRUE if it used the key. */
gboolean any_playback_bar_press_key(AnyPlaybackBar *self, guint key, GdkModifierType modifiers);
