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

AnyPage *any_page_for_kind(GtkStack *pages, const AnySceneKind *kind)
{
    return ANY_PAGE(gtk_stack_get_child_by_name(pages, kind->id));
}

gboolean any_page_can_be_scene(AnyPage *self)
{
    return ANY_PAGE_GET_CLASS(self)->get_scene != NULL;
}

AnyScene *any_page_get_scene(AnyPage *self)
{
    return any_page_can_be_scene(self) ? any_page_call(self, get_scene) : NULL;
}

const char *any_page_no_scene_message(void)
{
    return _("A lesson can show a run, a partial order, or the profiles of up to four curves.");
}

static gboolean shows_bar(const AnyPagePrivate *state, GtkWidget *bar)
{
    if (state->presenting)
        return FALSE;
    if (state->guidance == ANY_GUIDANCE_READING)
        return gtk_widget_has_css_class(bar, "playing");
    return state->guidance == ANY_GUIDANCE_NONE;
}

static void show_bars(AnyPage *self)
{
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self)); child;
         child = gtk_widget_get_next_sibling(child))
        if (gtk_widget_has_css_class(child, "bar"))
            gtk_widget_set_visible(child, shows_bar(state_of(self), child));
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

void any_page_end_guidance(AnyPage *self)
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

static gboolean is_command(guint key, GdkModifierType modifiers, guint letter)
{
    return (modifiers & ANY_COMMAND_MASK) && gdk_keyval_to_lower(key) == letter;
}

gboolean any_is_undo_key(guint key, GdkModifierType modifiers)
{
    return is_command(key, modifiers, GDK_KEY_z) && !(modifiers & GDK_SHIFT_MASK);
}

gboolean any_is_redo_key(guint key, GdkModifierType modifiers)
{
    if (is_command(key, modifiers, GDK_KEY_z))
        return (modifiers & GDK_SHIFT_MASK) != 0;
    return is_command(key, modifiers, GDK_KEY_y);
}

gpointer any_record_scene_work(gpointer scene, const AnyStop *stop, GError **error)
{
    return any_scene_record(scene, stop, error);
}

static void export_scene(AnyPage *self)
{
    any_export_dialog_present_scene(GTK_WIDGET(self), any_page_call(self, get_scene), NULL);
}

static void any_page_class_init(AnyPageClass *class)
{
    class->export = export_scene;
}

static void any_page_init(AnyPage *self)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
}
