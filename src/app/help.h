/* The help window, which lists the glossary and the keyboard shortcuts and can be searched. */
#pragma once

#include <gtk/gtk.h>

/* Each @parent has one help window, which is made on first use and destroyed with it. */
void any_help_present(GtkWindow *parent);
