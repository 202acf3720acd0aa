#include "app/widgets/page.h"

#include "app/widgets/diagram-canvas.h"
#include "app/widgets/export-dialog.h"

typedef struct {
    gboolean presenting;
    AnyGuidance guidance;
} AnyPagePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(AnyPage, any_page, GTK_TYPE_BOX)

static AnyPagePrivate *state_of(AnyPage *self)
{
    return any_page_get_instance_private(self);
}

AnyLesson *any_page_get_lesson(AnyPage *self)
{
    return ANY_PAGE_GET_CLASS(self)->get_lesson ? any_page_call(self, get_lesson) : NULL;
}

const char *any_page_no_lesson(void)
{
    return _("A lesson can show a run, a partial order, or the profiles of up to four curves.");
}

static void show_bars(AnyPage *self)
{
    const AnyPagePrivate *state = state_of(self);
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self)); child;
         child = gtk_widget_get_next_sibling(child))
        if (gtk_widget_has_css_class(child, "bar"))
            gtk_widget_set_visible(child, !state->presenting &&
                                              state->guidance <=
                                                  (gtk_widget_has_css_class(child, "playing")
                                                       ? ANY_GUIDANCE_READING
                                                       : ANY_GUIDANCE_NONE));
}

void any_page_set_guidance(AnyPage *self, AnyGuidance guidance)
{
    state_of(self)->guidance = guidance;
    show_bars(self);
}

AnyGuidance any_page_guidance(AnyPage *self)
{
    return state_of(self)->guidance;
}

void any_page_release(AnyPage *self)
{
    any_page_set_guidance(self, ANY_GUIDANCE_NONE);
    AnyCanvas *canvas = any_page_call(self, get_canvas);
    if (ANY_IS_DIAGRAM_CANVAS(canvas))
        any_diagram_canvas_set_hidden(ANY_DIAGRAM_CANVAS(canvas), &ANY_VIEW_DEFAULT);
}

void any_page_set_presenting(AnyPage *self, gboolean presenting)
{
    state_of(self)->presenting = presenting;
    show_bars(self);
    AnyCanvas *canvas = any_page_call(self, get_canvas);
    if (ANY_IS_DIAGRAM_CANVAS(canvas))
        any_diagram_canvas_view(ANY_DIAGRAM_CANVAS(canvas))->large = presenting;
    gtk_widget_queue_draw(GTK_WIDGET(canvas));
}

int any_undo_direction(guint key, GdkModifierType modifiers)
{
    if (!(modifiers & ANY_COMMAND_MASK))
        return 0;
    key = gdk_keyval_to_lower(key);
    return key == GDK_KEY_y ? -1 : key != GDK_KEY_z ? 0 : modifiers & GDK_SHIFT_MASK ? -1 : 1;
}

gpointer any_record_lesson(gpointer lesson, const AnyStop *stop, GError **error)
{
    return any_lesson_record(lesson, stop, error);
}

static void export_lesson(AnyPage *self)
{
    any_export_lesson(GTK_WIDGET(self), any_page_call(self, get_lesson), NULL);
}

static void any_page_class_init(AnyPageClass *class)
{
    class->export = export_lesson;
}

static void any_page_init(AnyPage *self)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
}
