/* Users' pictures, decoded small and in bounded memory. Any thread may call these. */
#pragma once

#include "base/base.h"

#include <gtk/gtk.h>

/* The picture at @path, upright and at most @side pixels each way. The caller owns it. */
GdkTexture *any_thumbnail_load(const char *path, int side, const AnyStop *stop, GError **error);

/* Adds a translated note to @notes for each kind of picture at the NULL-terminated @paths that this
 * system cannot show. */
void any_thumbnail_note_missing_loaders(char *const *paths, GPtrArray *notes);
