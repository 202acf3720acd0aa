/* Drives the real window. Keys and clicks go through the X server, by xdotool. */
#pragma once

#include "app/application.h"
#include "app/explore/run-page.h"
#include "app/services/settings.h"
#include "app/window.h"
#include "course/examples.h"
#include "course/lesson-file.h"
#include "failure-report.h"
#include "support.h"

/* The window of the test under way. */
extern AnyWindow *window;

/* Registers a test that gets a fresh window and an empty folder. The window must then be finalised.
 */
void add_window_test(const char *path, GTestFunc test);
int run_window_tests(void);

/* Closes the window by its shortcut, and waits until it is finalised. */
void close_window(void);
void open_window(void);

/* Turns the main loop until @condition holds; fails after a generous time. */
#define WAIT_FOR(condition)                                                                        \
    for (const gint64 since_ = g_get_monotonic_time(); !(condition);)                              \
    wait_a_little(since_, G_STRLOC ": " #condition)
void wait_a_little(gint64 since, const char *condition);

/* Turns the main loop until pending events are handled and the window is painted. */
void settle(void);

/* The window must be able to shrink to the smallest screen, of 1024 by 640 pixels. */
void assert_fits_smallest_screen(void);

/* Keys by xdotool's names, separated by spaces. */
void press(const char *keys);
/* Holds a key down for over a second, in which it repeats. */
void hold(const char *key);
void type_text(const char *text);

/* The first widget of that name on screen, in any window; borrowed. NULL if there is none. */
gpointer find(const char *name);

void click(const char *name);
void click_at(gpointer widget, AnyXY point);
void move_to(gpointer widget, AnyXY point);
void drag(gpointer widget, AnyXY from, AnyXY to);

/* The two halves of a slow click, between which the window goes on drawing. */
void press_mouse_on(const char *name);
void release_mouse(void);

/* Replaces the text of a field, and presses Enter. */
void enter(const char *name, const char *text);

/* Call this before GTK's file dialog opens. It leaks, so the rest of the test has no leak check. */
void expect_file_dialog(void);

/* Waits for GTK's dialog for saving, and saves as @name in the present folder. */
void save_in_file_dialog(const char *name);

/* Opens a drop-down, and picks its entry number @index. */
void choose(const char *name, guint index);

/* The centre of a spot on the visible canvas, once it is there. */
AnyXY spot(AnySpotKind kind, int id);
guint count_spots(AnySpotKind kind);

/* The message under the fields; "" if there is none. */
const char *problem(void);

/* The text of a GtkLabel or GtkInscription. */
const char *text_of(const char *name);

/* Whether any label on screen contains @text. */
gboolean shows_text(const char *text);

/* Of the visible Explore or Compare page. */
const AnyRunPicture *picture(void);
gboolean is_recording(void);

/* A course of the one scene that the visible page shows. The caller frees it. */
AnyCourse *course_on_screen(void);

/* As if it had been chosen in the file dialog, or dropped. */
void open_path(const char *path);
