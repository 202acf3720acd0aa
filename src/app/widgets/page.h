/* What the window asks of each of its pages. A page is a column of bars (CSS class "bar") around a
 * canvas. */
#pragma once

#include "app/widgets/canvas.h"
#include "course/course.h"

G_DECLARE_DERIVABLE_TYPE(AnyPage, any_page, ANY, PAGE, GtkBox)

/* How much of a page a course leaves to its reader. */
typedef enum {
    ANY_GUIDANCE_NONE,
    ANY_GUIDANCE_READING, /* only the bars that also have the CSS class "playing" */
    ANY_GUIDANCE_TASK,    /* no bars, and the run stands still */
} AnyGuidance;

/* The first two are required. */
struct _AnyPageClass {
    GtkBoxClass parent;
    AnyCanvas *(*get_canvas)(AnyPage *self);
    /* Gets the keys that no text field wants. TRUE if it used one. */
    gboolean (*press_key)(AnyPage *self, guint key, GdkModifierType modifiers);

    /* The present set-up, which the caller owns, or NULL if no lesson can hold it; and its inverse.
     */
    AnyLesson *(*get_lesson)(AnyPage *self);
    void (*open_lesson)(AnyPage *self, const AnyLesson *lesson);

    /* By default, the export dialog for the page's lesson. */
    void (*export)(AnyPage *self);
    /* A key that the page has used does nothing more for as long as it is held. */
    gboolean ignores_held_keys;
};

#define any_page_call(page, method, ...) ANY_PAGE_GET_CLASS(page)->method(page, ##__VA_ARGS__)

/* The page's get_lesson(), or NULL if it has none; and the words that tell the user so. */
AnyLesson *any_page_get_lesson(AnyPage *self);
const char *any_page_no_lesson(void);

/* Hides the bars, and enlarges the type. */
void any_page_set_presenting(AnyPage *self, gboolean presenting);

void any_page_set_guidance(AnyPage *self, AnyGuidance guidance);
AnyGuidance any_page_guidance(AnyPage *self);

/* Ends the guidance, and shows all that a scene hid. */
void any_page_release(AnyPage *self);

/* Control, or the Command key of a Mac. */
#define ANY_COMMAND_MASK (GDK_CONTROL_MASK | GDK_META_MASK)

/* 1 for undo, -1 for redo, 0 for any other key. */
int any_undo_direction(guint key, GdkModifierType modifiers);

/* The work of a page that shows runs: from an AnyLesson to its AnyRuns. */
gpointer any_record_lesson(gpointer lesson, const AnyStop *stop, GError **error);
