#include "app/widgets/page.h"

#include "app/widgets/diagram-canvas.h"
#include "app/widgets/export-dialog.h"

G_DEFINE_ABSTRACT_TYPE(AnyPage, any_page, GTK_TYPE_BOX)

void any_page_set_presenting(AnyPage *self, gboolean presenting)
{
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self)); child;
         child = gtk_widget_get_next_sibling(child))
        if (gtk_widget_has_css_class(child, "bar"))
            gtk_widget_set_visible(child, !presenting);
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
    any_export_lesson(GTK_WIDGET(self), any_page_call(self, get_lesson));
}

static void any_page_class_init(AnyPageClass *class)
{
    class->export = export_lesson;
}

static void any_page_init(AnyPage *self)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
}
