/* Play, pause, step and scrub: the clock of a run. Signal: "moved". */
#pragma once

#include "engine/algorithm-api/line-step.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyPlaybackBar, any_playback_bar, ANY, PLAYBACK_BAR, GtkBox)

/* The frames of @widget drive the clock, so that it runs on while the transport is hidden. */
void any_playback_bar_set_clock(AnyPlaybackBar *self, GtkWidget *widget);

/* A new run of @length steps, at @step. If it was playing, it plays on. */
void any_playback_bar_load(AnyPlaybackBar *self, guint length, guint step);

/* k at rest, and between k and k + 1 during a step. */
double any_playback_bar_position(AnyPlaybackBar *self);

/* Pauses at @step. */
void any_playback_bar_jump(AnyPlaybackBar *self, guint step);

/* Lets the run be walked line by line: @line_steps gives those of step k, borrowed. */
void any_playback_bar_set_lines(AnyPlaybackBar *self,
                                const AnyLineSteps *(*line_steps)(gpointer owner, guint k),
                                gpointer owner);

/* With @by_lines, the buttons, the arrows and Play all go line by line. */
void any_playback_bar_go_by_lines(AnyPlaybackBar *self, gboolean by_lines);

/* That of AnyRunPicture. */
double any_playback_bar_line_step(AnyPlaybackBar *self);
void any_playback_bar_show_line_step(AnyPlaybackBar *self, guint line_step);

/* With @halting, Play makes one step and stops. */
void any_playback_bar_set_halting(AnyPlaybackBar *self, gboolean halting);

void any_playback_bar_set_status(AnyPlaybackBar *self, const char *text);

/* Keeps room for a status as long as @text, so that the slider does not twitch. */
void any_playback_bar_reserve_status(AnyPlaybackBar *self, const char *text);

/* Space, arrows, Page Up and Down, Home, End, [ and ]. With Shift, the arrows go by lines. TRUE if
 * it used the key. */
gboolean any_playback_bar_press_key(AnyPlaybackBar *self, guint key, GdkModifierType modifiers);
