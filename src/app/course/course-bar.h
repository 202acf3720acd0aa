/* Above the pages: the words of a course's present scene, and the way to the others. It opens each
 * scene on its page, and hides itself while there is no course. */
#pragma once

#include "app/course/current-course.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyCourseBar, any_course_bar, ANY, COURSE_BAR, GtkBox)

/* Once. @pages holds the pages by the ids of their kinds, and @window gets the actions
 * "course.". */
void any_course_bar_attach(AnyCourseBar *self, GtkWidget *window, GtkStack *pages);

/* Borrowed. */
AnyCurrentCourse *any_course_bar_course(AnyCourseBar *self);

/* N and P. TRUE if it used the key. */
gboolean any_course_bar_press_key(AnyCourseBar *self, guint key);
