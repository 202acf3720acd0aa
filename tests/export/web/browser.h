/* Drives a headless Chromium through a pipe, with real keys and clicks. It can reach no host. */
#pragma once

#include "support.h"

/* Registers a test that gets a fresh browser and an empty folder. A script error fails it. */
void add_browser_test(const char *path, GTestFunc test);

/* Opens @address, a file in the present folder with an optional #part, in a window of that size. */
void visit(const char *address, int width, int height);
void set_dark(gboolean dark);

/* The value of a JavaScript expression, as text; valid until the next call. */
const char *evaluate(const char *format, ...) G_GNUC_PRINTF(1, 2);
const char *text_in(const char *id);
double number(const char *expression);

/* Waits until the expression is true; fails after a generous time. */
void wait_until(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* @key is as in a KeyboardEvent. */
void press(const char *key);
void move_to(double x, double y);
void click_at(double x, double y);

/* At the share @x of the element's width. */
void click(const char *id, double x);

/* How many addresses other than files and data the page has asked for. */
guint count_requests(void);

/* As NAME.png in the folder ANYSORT_SCREENSHOTS, if that is set. */
void keep_screenshot(const char *name);
