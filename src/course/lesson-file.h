/* A lesson is a course as a key file, which a teacher can also write or translate by hand.
 * docs/file-formats.md describes it. The caller frees the courses and texts that these return. */
#pragma once

#include "course/course.h"

char *any_lesson_to_text(const AnyCourse *course);

/* The course is checked. */
AnyCourse *any_lesson_parse(const char *text, GError **error);

/* If groups or keys are repeated or ignored, *@warnings gets a line of text for each. This may also
 * happen with an error. @warnings is nullable, and *@warnings must be NULL. */
AnyCourse *any_lesson_load(const char *path, char **warnings, GError **error);

/* Whether the file at @path looks like a lesson, by its name or its first line. */
gboolean any_lesson_recognise(const char *path);

/* It may replace the lesson that was loaded from there, but no other input. */
gboolean any_lesson_save(const AnyCourse *course, const char *path, GError **error);
