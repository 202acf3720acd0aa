/* What the window asks of each of its pages. A page is a column of bars (CSS class "bar") around a
 * canvas. */
#pragma once

#include "app/widgets/canvas.h"
#include "course/scene/scene.h"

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

    /* What the page shows, which the caller owns, or NULL if no scene can hold it. */
    AnyScene *(*get_scene)(AnyPage *self);
    /* Shows a checked @scene of the page's kind. */
    void (*open_scene)(AnyPage *self, const AnyScene *scene);

    /* By default, the export dialog for the page's scene. */
    void (*export)(AnyPage *self);
    /* A key that the page has used does nothing more for as long as it is held. */
    gboolean ignores_held_keys;
};

#define any_page_call(page, method, ...) ANY_PAGE_GET_CLASS(page)->method(page, ##__VA_ARGS__)

/* The page for scenes of @kind, among the @pages of a window. Borrowed. */
AnyPage *any_page_for_kind(GtkStack *pages, const AnySceneKind *kind);

gboolean any_page_can_be_scene(AnyPage *self);

/* The page's get_scene(), or NULL if it has none; and the words that tell the user so. */
AnyScene *any_page_get_scene(AnyPage *self);
const char *any_page_no_scene_message(void);

/* Hides the bars, and enlarges the type. */
void any_page_set_presenting(AnyPage *self, gboolean presenting);

void any_page_set_guidance(AnyPage *self, AnyGuidance guidance);
AnyGuidance any_page_guidance(AnyPage *self);

/* Ends the guidance, and shows all that a scene hid. */
void any_page_end_guidance(AnyPage *self);

/* Control, or the Command key of a Mac. */
#define ANY_COMMAND_MASK (GDK_CONTROL_MASK | GDK_META_MASK)

gboolean any_is_undo_key(guint key, GdkModifierType modifiers);
gboolean any_is_redo_key(guint key, GdkModifierType modifiers);

/* The run() of an AnyWork that makes the AnyRuns of an AnyScene. */
gpointer any_record_scene_work(gpointer scene, const AnyStop *stop, GError **error);
