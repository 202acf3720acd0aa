/* Small things that many widgets need. */
#pragma once

#include "base/base.h"

#include <adwaita.h>

#define ANY_RESOURCE(name) "/org/anysort/Anysort/" name

/* Binds the template child @name of the class being initialised. */
#define ANY_BIND(Type, name)                                                                       \
    gtk_widget_class_bind_template_child(GTK_WIDGET_CLASS(class), Type, name)
#define ANY_BIND_CALLBACK(name)                                                                    \
    gtk_widget_class_bind_template_callback(GTK_WIDGET_CLASS(class), name)

/* Declares a signal with no result, whose parameters are @count ints, at most two. */
guint any_signal_new(gpointer class, const char *name, guint count);

/* Gives a GtkDropDown or an AdwComboRow the NULL-terminated @names. */
void any_set_choices(gpointer chooser, const char *const *names);

/* Fills a drop-down with the shapes of lists. */
void any_set_shape_choices(GtkDropDown *chooser);

/* A passing message in the window of @widget. It is plain text. */
void any_toast(gpointer widget, const char *format, ...) G_GNUC_PRINTF(2, 3);

gboolean any_animations_enabled(gpointer widget);

/* Whether a mouse button is down. Widgets that move by themselves wait meanwhile: after each new
 * layout GTK 4.8 makes up a pointer motion, and that cancels a click which is just ending. */
gboolean any_button_is_held(gpointer widget);
