/* The course that is open in a window, if any: its scenes, the present one, and what is remembered
 * of them. Signals: "moved", when the present scene must be shown anew; "edited"; and "restored",
 * when a draft has been brought back. */
#pragma once

#include "course/course.h"

#include <glib-object.h>

G_DECLARE_FINAL_TYPE(AnyOpenCourse, any_open_course, ANY, OPEN_COURSE, GObject)

/* Takes a copy of @course. Its @origin, a path or the id of an example, names its draft. The
 * built-in course opens where it was left. */
void any_open_course_open(AnyOpenCourse *self, const AnyCourse *course, const char *origin);
void any_open_course_close(AnyOpenCourse *self);

/* Borrowed until the next change; NULL while no course is open. */
const AnyCourse *any_open_course_get(AnyOpenCourse *self);
const AnyScene *any_open_course_scene(AnyOpenCourse *self);

guint any_open_course_index(AnyOpenCourse *self);

/* An @index past the last scene ends the course, unless it is being edited. */
void any_open_course_go(AnyOpenCourse *self, guint index);

/* The first time, this also brings back unsaved changes, and the signal "restored" says so. */
void any_open_course_set_editing(AnyOpenCourse *self, gboolean editing);
gboolean any_open_course_is_editing(AnyOpenCourse *self);

/* Each edit is kept in the draft, and can be undone. These take ownership of their @scene. */
void any_open_course_insert(AnyOpenCourse *self, AnyScene *scene);
void any_open_course_replace(AnyOpenCourse *self, AnyScene *scene);
void any_open_course_remove(AnyOpenCourse *self);
void any_open_course_move_to(AnyOpenCourse *self, guint index);

/* Typing that nothing interrupts is undone as one edit. */
void any_open_course_reword(AnyOpenCourse *self, const char *title, const char *caption);

gboolean any_open_course_can_undo(AnyOpenCourse *self);
void any_open_course_undo(AnyOpenCourse *self);

/* In a thread. The window of @widget is told how it went. */
void any_open_course_save(AnyOpenCourse *self, gpointer widget, const char *path);
