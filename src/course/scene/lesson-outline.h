/* The groups and keys of a lesson file as they are written, with their lines. GKeyFile joins a
 * repeated group, keeps the last of a repeated key, and does not tell what nobody has read. */
#pragma once

#include <glib.h>

#define ANY_FIRST_SCENE_GROUP "Anysort Lesson"
#define ANY_LATER_SCENE_PREFIX "Scene "

typedef struct AnyLessonOutline AnyLessonOutline;

/* With @separates_scenes, a repeated [Scene N] is a scene of its own; else it joins the first. */
AnyLessonOutline *any_lesson_outline_new(const char *text, gboolean separates_scenes);
void any_lesson_outline_free(AnyLessonOutline *outline);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyLessonOutline, any_lesson_outline_free)

/* The text for GKeyFile, in which each separated scene has a group of its own. Borrowed. */
const char *any_lesson_outline_text(const AnyLessonOutline *outline);
gboolean any_lesson_outline_has_separated(const AnyLessonOutline *outline);

/* The name that a @group of that text has in the file. Borrowed from either argument. */
const char *any_lesson_outline_written_name(const AnyLessonOutline *outline, const char *group);

/* Notes that @key of @group, in every language, has an effect. A NULL @key notes only the
 * group. */
void any_lesson_outline_mark_used(AnyLessonOutline *outline, const char *group, const char *key);

/* A line of text for each group or key that is repeated or was not used, or NULL if there is none.
 * The @known_keys are those that some scene could have used. The caller frees the text. */
char *any_lesson_outline_warnings(const AnyLessonOutline *outline, const char *const *known_keys);
