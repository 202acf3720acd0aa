/* Where rankings are kept when the user names no place. The caller frees every result. */
#pragma once

#include "engine/base.h"

/* A free path on the shelf, whose name is made from @title. */
char *any_shelf_new_path(const char *title, GError **error);

/* The title for a list that was read from @path. */
char *any_shelf_title_of(const char *path);

/* The paths of the rankings on the shelf, or of those that may have this @title (nullable). */
GPtrArray *any_shelf_list(const char *title);

/* When the file at @path last changed, in microseconds of Unix time; 0 if there is none. */
gint64 any_shelf_changed(const char *path);

/* Sorts @paths by that, newest first. */
void any_shelf_sort(GPtrArray *paths);
