/* Reads the keys of one scene of a lesson file, and notes which were used. The first fault is kept
 * in the reader, and later reads then act as if their key were absent. */
#pragma once

#include "course/scene/lesson-key-index.h"
#include "course/scene/sort-settings.h"

/* It borrows all but its error. */
typedef struct {
    GKeyFile *file;
    AnyLessonKeyIndex *key_index;
    const char *group;
    const char *scripts_group; /* holds the scripts that this scene carries */
    GError *error;
} AnyKeyReader;

/* In the user's language if the file has it. NULL if the key is absent. The caller frees it. */
char *any_read_text(const AnyKeyReader *reader, const char *key);

/* Texts between semicolons. NULL if the key is absent. The caller frees them. */
GStrv any_read_texts(AnyKeyReader *reader, const char *key);

guint any_read_number(AnyKeyReader *reader, const char *key, guint fallback);

/* From 0 to @max; 0 if the key is absent. */
double any_read_decimal(AnyKeyReader *reader, const char *key, double max);

/* An index into the NULL-terminated @ids; 0 if the key is absent. */
guint any_read_choice(AnyKeyReader *reader, const char *key, const char *const *ids);

/* The scene's scripts, as script/name-lookup.h takes them. The caller frees the table. */
GHashTable *any_read_scripts(const AnyKeyReader *reader);

/* Reads "Curves". If that is absent, it leaves @sort_settings alone and returns FALSE. */
gboolean any_read_curves(AnyKeyReader *reader, AnySortSettings *sort_settings);
