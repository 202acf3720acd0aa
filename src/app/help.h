/* The glossary and the keys, in a window that can be searched. */
#pragma once

#include <gtk/gtk.h>

void any_help_present(GtkWindow *parent);
