#include "app/widgets/error-line.h"

struct _AnyErrorLine {
    AdwBin parent;
    GtkLabel *label;
    GtkWidget *field; /* the marked one: a neighbour, which lives as long as this does */
};

G_DEFINE_FINAL_TYPE(AnyErrorLine, any_error_line, ADW_TYPE_BIN)

static void mark(GtkWidget *field, gboolean wrong)
{
    if (!field)
        return;
    (wrong ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(field, "error");
    if (GTK_IS_ENTRY(field))
        gtk_entry_set_icon_from_icon_name(GTK_ENTRY(field), GTK_ENTRY_ICON_SECONDARY,
                                          wrong ? "dialog-warning-symbolic" : NULL);
}

void any_error_line_set(AnyErrorLine *self, const GError *error, gpointer field)
{
    mark(self->field, FALSE);
    self->field = error ? field : NULL;
    mark(self->field, TRUE);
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
