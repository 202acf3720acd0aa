/* Where a teacher makes a course: a scene's words and guidance, and the order of the scenes. */
#pragma once

#include "app/course/current-course.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyCourseEditor, any_course_editor, ANY, COURSE_EDITOR, GtkBox)

/* Once; it borrows both. New scenes are taken from the visible one of the @pages. */
void any_course_editor_attach(AnyCourseEditor *self, AnyCurrentCourse *course, GtkStack *pages);
