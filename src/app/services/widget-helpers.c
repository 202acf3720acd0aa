#include "app/services/widget-helpers.h"

#include "engine/list-shape.h"

guint any_signal_new(gpointer class, const char *name, guint count)
{
    GType parameters[] = {G_TYPE_INT, G_TYPE_INT};
    return g_signal_newv(name, G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, NULL, NULL, NULL, NULL,
                         G_TYPE_NONE, count, parameters);
}

void any_set_choices(gpointer chooser, const char *const *names)
{
    g_autoptr(GtkStringList) model = gtk_string_list_new(names);
    g_object_set(chooser, "model", model, NULL);
}

void any_set_shape_choices(GtkDropDown *chooser)
{
    g_autoptr(GtkStringList) model = gtk_string_list_new(NULL);
    for (AnyShape shape = 0; any_shape_ids[shape]; shape++)
        gtk_string_list_append(model, any_shape_name(shape));
    gtk_drop_down_set_model(chooser, G_LIST_MODEL(model));
}

void any_toast(gpointer widget, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    gtk_widget_activate_action(widget, "win.toast", "s", text);
}

gboolean any_animations_enabled(gpointer widget)
{
    gboolean enabled;
    g_object_get(gtk_widget_get_settings(widget), "gtk-enable-animations", &enabled, NULL);
    return enabled;
}

gboolean any_button_is_held(gpointer widget)
{
    GtkNative *native = gtk_widget_get_native(widget);
    GdkSeat *seat = gdk_display_get_default_seat(gtk_widget_get_display(widget));
    if (!native || !seat)
        return FALSE;
    GdkSurface *surface = gtk_native_get_surface(native);
    GdkDevice *pointer = gdk_seat_get_pointer(seat);
    if (!surface || !pointer)
        return FALSE;
    GdkModifierType state = 0;
    gdk_surface_get_device_position(surface, pointer, NULL, NULL, &state);
    return (state & GDK_BUTTON1_MASK) != 0;
}
