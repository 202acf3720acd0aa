/* Saving a file without holding up the window. */
#pragma once

#include "app/services/background-work.h"

typedef gboolean (*AnySaveFunc)(gconstpointer data, const char *path, GError **error);

/* Saves @data, of which it takes ownership, and tells the window of @widget how that went. The save
 * is finished even if the window closes. */
void any_save_in_thread(gpointer widget, const char *path, AnySaveFunc save, gpointer data,
                        GDestroyNotify free_data);
