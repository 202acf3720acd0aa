/* Play, pause, step and scrub: the clock of a run. Signal: "moved". */
#pragma once

#include "engine/algorithm-api/line-step.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyTransport, any_transport, ANY, TRANSPORT, GtkBox)

/* The frames of @widget drive the clock, so that it runs on while the transport is hidden. */
void any_transport_set_clock(AnyTransport *self, GtkWidget *widget);

/* A new run of @length steps, at @step. If it was playing, it plays on. */
void any_transport_load(AnyTransport *self, guint length, guint step);

/* k at rest, and between k and k + 1 during a step. */
double any_transport_position(AnyTransport *self);

/* Pauses at @step. */
void any_transport_jump(AnyTransport *self, guint step);

/* Lets the run be walked line by line: @beats gives those of step k, borrowed. */
void any_transport_set_lines(AnyTransport *self, const AnyBeats *(*beats)(gpointer owner, guint k),
                             gpointer owner);

/* With @by_lines, the buttons, the arrows and Play all go line by line. */
void any_transport_go_by_lines(AnyTransport *self, gboolean by_lines);

/* That of AnyScene. */
double any_transport_beat(AnyTransport *self);
void any_transport_show_beat(AnyTransport *self, guint beat);

/* With @halting, Play makes one step and stops. */
void any_transport_set_halting(AnyTransport *self, gboolean halting);

void any_transport_set_status(AnyTransport *self, const char *text);

/* Keeps room for a status as long as @text, so that the slider does not twitch. */
void any_transport_reserve_status(AnyTransport *self, const char *text);

/* Space, arrows, Page Up and Down, Home, End, [ and ]. With Shift, the arrows go by lines. TRUE if
 * it used the key. */
gboolean any_transport_press_key(AnyTransport *self, guint key, GdkModifierType modifiers);
