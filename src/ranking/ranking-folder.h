/* Where rankings are kept when the user names no place. The caller frees every result. */
#pragma once

#include "base/base.h"

/* A free path in the folder, whose name is made from @title. */
char *any_ranking_folder_new_path(const char *title, GError **error);

/* The title for a list that was read from @path. */
char *any_ranking_folder_title_of(const char *path);

typedef struct {
    char *path;
    gint64 changed; /* in microseconds of Unix time */
} AnySavedRanking;

/* The rankings in the folder, or those that may have this @title, and the files that exist among
 * the NULL-terminated @others. Both are nullable. An array of AnySavedRanking, newest first. */
GArray *any_ranking_folder_list(const char *title, char **others);
