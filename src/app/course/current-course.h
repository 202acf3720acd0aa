/* The course that is open in a window, if any: its scenes, the present one, and what is remembered
 * of them. Signals: "moved", when the present scene must be shown anew; "edited"; and "restored",
 * when a draft has been brought back. */
#pragma once

#include "course/course.h"

#include <glib-object.h>

G_DECLARE_FINAL_TYPE(AnyCurrentCourse, any_current_course, ANY, CURRENT_COURSE, GObject)

/* Takes a copy of @course. Its @origin, a path or the id of an example, names its draft. The
 * built-in course opens where it was left. */
void any_current_course_open(AnyCurrentCourse *self, const AnyCourse *course, const char *origin);
void any_current_course_close(AnyCurrentCourse *self);

/* Borrowed until the next change; NULL while no course is open. */
const AnyCourse *any_current_course_get(AnyCurrentCourse *self);
const AnyScene *any_current_course_scene(AnyCurrentCourse *self);

guint any_current_course_index(AnyCurrentCourse *self);

/* An @index past the last scene ends the course, unless it is being edited. */
void any_current_course_go(AnyCurrentCourse *self, guint index);

/* The first time, this also brings back unsaved changes, and the signal "restored" says so. */
void any_current_course_set_editing(AnyCurrentCourse *self, gboolean editing);
gboolean any_current_course_is_editing(AnyCurrentCourse *self);

/* Each edit is kept in the draft, and can be undone. These take ownership of their @scene. */
void any_current_course_insert(AnyCurrentCourse *self, AnyScene *scene);
void any_current_course_replace(AnyCurrentCourse *self, AnyScene *scene);
void any_current_course_remove(AnyCurrentCourse *self);
void any_current_course_move_to(AnyCurrentCourse *self, guint index);

/* Typing that nothing interrupts is undone as one edit. */
void any_current_course_reword(AnyCurrentCourse *self, const char *title, const char *caption);

gboolean any_current_course_can_undo(AnyCurrentCourse *self);
void any_current_course_undo(AnyCurrentCourse *self);

/* In a thread. The window of @widget is told how it went. */
void any_current_course_save(AnyCurrentCourse *self, gpointer widget, const char *path);
