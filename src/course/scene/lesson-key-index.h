/* The groups and keys of a lesson file as they are written, with their lines. GKeyFile joins a
 * repeated group, keeps the last of a repeated key, and does not tell what nobody has read. */
#pragma once

#include <glib.h>

#define ANY_FIRST_SCENE_GROUP "Anysort Lesson"
#define ANY_LATER_SCENE_PREFIX "Scene "

typedef struct AnyLessonKeyIndex AnyLessonKeyIndex;

/* With @separates_scenes, a repeated [Scene N] is a scene of its own; else it joins the first. */
AnyLessonKeyIndex *any_lesson_key_index_new(const char *text, gboolean separates_scenes);
void any_lesson_key_index_free(AnyLessonKeyIndex *key_index);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyLessonKeyIndex, any_lesson_key_index_free)

/* The text for GKeyFile, in which each separated scene has a group of its own. Borrowed. */
const char *any_lesson_key_index_text(const AnyLessonKeyIndex *key_index);
gboolean any_lesson_key_index_has_separated(const AnyLessonKeyIndex *key_index);

/* The name that a @group of that text has in the file. Borrowed from either argument. */
const char *any_lesson_key_index_written_name(const AnyLessonKeyIndex *key_index,
                                              const char *group);

/* Notes that @key of @group, in every language, has an effect. A NULL @key notes only the
 * group. */
void any_lesson_key_index_mark_used(AnyLessonKeyIndex *key_index, const char *group,
                                    const char *key);

/* A line of text for each group or key that is repeated or was not used, or NULL if there is none.
 * The @known_keys are those that some scene could have used. The caller frees the text. */
char *any_lesson_key_index_warnings(const AnyLessonKeyIndex *key_index,
                                    const char *const *known_keys);
