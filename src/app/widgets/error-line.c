#include "app/widgets/error-line.h"

struct _AnyErrorLine {
    AdwBin parent;
    GtkLabel *label;
    GtkWidget *marked_field; /* nullable; a neighbour, which lives as long as this does */
};

G_DEFINE_FINAL_TYPE(AnyErrorLine, any_error_line, ADW_TYPE_BIN)

static void set_warning_icon(GtkWidget *field, const char *icon)
{
    if (GTK_IS_ENTRY(field))
        gtk_entry_set_icon_from_icon_name(GTK_ENTRY(field), GTK_ENTRY_ICON_SECONDARY, icon);
}

void any_error_line_set(AnyErrorLine *self, const GError *error, gpointer field)
{
    if (self->marked_field) {
        gtk_widget_remove_css_class(self->marked_field, "error");
        set_warning_icon(self->marked_field, NULL);
        self->marked_field = NULL;
    }
    if (error && field) {
        self->marked_field = field;
        gtk_widget_add_css_class(field, "error");
        set_warning_icon(field, "dialog-warning-symbolic");
    }
    gtk_label_set_text(self->label, error ? error->message : "");
    gtk_widget_set_visible(GTK_WIDGET(self), error != NULL);
}

static void any_error_line_class_init(AnyErrorLineClass *class)
{
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_ALERT);
}

static void any_error_line_init(AnyErrorLine *self)
{
    self->label = g_object_new(GTK_TYPE_LABEL, "name", "problem", "wrap", TRUE, "wrap-mode",
                               PANGO_WRAP_WORD_CHAR, "max-width-chars", 40, "justify",
                               GTK_JUSTIFY_CENTER, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->label), "problem");
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->label));
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}
