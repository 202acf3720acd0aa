/* The course that is open in a window, if any: its scenes, the present one, and what is remembered
 * of them. Signals: "moved", when the present scene must be shown anew, and "edited". */
#pragma once

#include "course/lesson.h"

#include <glib-object.h>

G_DECLARE_FINAL_TYPE(AnyCourse, any_course, ANY, COURSE, GObject)

/* Takes a copy of @lesson. Its @origin, a path or the id of an example, names its draft. The
 * built-in course opens where it was left. */
void any_course_open(AnyCourse *self, const AnyLesson *lesson, const char *origin);
void any_course_close(AnyCourse *self);

/* Borrowed until the next change; NULL while no course is open. */
const AnyLesson *any_course_scenes(AnyCourse *self);
const AnyLesson *any_course_scene(AnyCourse *self);

guint any_course_index(AnyCourse *self);

/* An @index past the last scene ends the course, unless it is being edited. */
void any_course_go(AnyCourse *self, guint index);

/* The first time, this also brings back unsaved changes, and the signal "restored" says so. */
void any_course_set_editing(AnyCourse *self, gboolean editing);
gboolean any_course_is_editing(AnyCourse *self);

/* Each edit is kept in the draft, and can be undone. These take ownership of their @scene. */
void any_course_insert(AnyCourse *self, AnyLesson *scene);
void any_course_replace(AnyCourse *self, AnyLesson *scene);
void any_course_remove(AnyCourse *self);
void any_course_shift(AnyCourse *self, int direction);

/* A stretch of typing is undone as one edit. */
void any_course_reword(AnyCourse *self, const char *title, const char *caption);

gboolean any_course_can_undo(AnyCourse *self);
void any_course_undo(AnyCourse *self);

/* In a thread. The window of @widget hears how it went. */
void any_course_save(AnyCourse *self, gpointer widget, const char *path);
