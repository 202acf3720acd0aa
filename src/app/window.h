/* The main window: its pages, the course above them, its keys and its toasts. */
#pragma once

#include "app/course/current-course.h"
#include "app/widgets/page.h"

G_DECLARE_FINAL_TYPE(AnyWindow, any_window, ANY, WINDOW, AdwApplicationWindow)

AnyWindow *any_window_new(GtkApplication *application);

/* The page called @name (the id of a kind of scene, or "rank"), or the visible one for NULL.
 * Borrowed. */
AnyPage *any_window_page(AnyWindow *self, const char *name);
void any_window_show_page(AnyWindow *self, AnyPage *page);

/* Borrowed. */
AnyCurrentCourse *any_window_course(AnyWindow *self);

/* A lone scene opens on its page, and anything more in the course bar. @origin is the path of the
 * lesson, or its id as an example. */
void any_window_open_course(AnyWindow *self, const AnyCourse *course, const char *origin);

/* Reads a file in a thread, and opens it on the page it belongs to. */
void any_window_open_file(AnyWindow *self, GFile *file);

/* Full screen, with large type and no bars. */
void any_window_set_presenting(AnyWindow *self, gboolean presenting);
gboolean any_window_is_presenting(AnyWindow *self);

/* @text is plain. */
void any_window_toast(AnyWindow *self, const char *text);

/* In window-files.c: the work of any_window_open_file(), in @slot. */
void any_window_start_opening(AnyWindow *self, GCancellable **slot, GFile *file);

/* In window-actions.c. */
void any_window_add_actions(AnyWindow *self);
void any_window_update_actions(AnyWindow *self);
