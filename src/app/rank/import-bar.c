#include "app/rank/import-bar.h"

#include "app/services/widget-helpers.h"
#include "base/text.h"

struct _AnyImportBar {
    GtkBox parent;
    GtkDropDown *encoding, *table, *column;
    GtkCheckButton *header, *hidden;

    AnyImportChoices choices;
    gboolean asking;  /* no column could be guessed */
    gboolean showing; /* the code, not the user, is setting the controls */
};

G_DEFINE_FINAL_TYPE(AnyImportBar, any_import_bar, GTK_TYPE_BOX)

static guint changed_signal;

AnyImportChoices any_import_bar_choices(AnyImportBar *self)
{
    return self->choices;
}

void any_import_bar_reset(AnyImportBar *self)
{
    self->choices = (AnyImportChoices){0};
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

static gboolean has_names(GtkDropDown *chooser, GtkStringList *names)
{
    GListModel *model = gtk_drop_down_get_model(chooser);
    const guint count = g_list_model_get_n_items(G_LIST_MODEL(names));
    if (!model || g_list_model_get_n_items(model) != count)
        return FALSE;
    for (guint i = 0; i < count; i++)
        if (!g_str_equal(gtk_string_list_get_string(GTK_STRING_LIST(model), i),
                         gtk_string_list_get_string(names, i)))
            return FALSE;
    return TRUE;
}

/* @first (nullable) stands before the numbered @choices. */
static void show_choices(GtkDropDown *chooser, const char *first, const char *format,
                         const GPtrArray *choices, guint selected)
{
    g_autoptr(GtkStringList) names = gtk_string_list_new((const char *[]){first, NULL});
    for (guint i = 0; i < choices->len; i++) {
        g_autofree char *shown = any_text_excerpt(choices->pdata[i]);
        gtk_string_list_take(names, g_strdup_printf(format, i + 1, shown));
    }
    /* New rows would lose the keyboard's place in the list that was just chosen from. */
    if (!has_names(chooser, names))
        gtk_drop_down_set_model(chooser, G_LIST_MODEL(names));
    gtk_drop_down_set_selected(chooser, selected);
    gtk_widget_set_visible(GTK_WIDGET(chooser), choices->len > 1);
}

void any_import_bar_show(AnyImportBar *self, const AnyImport *import)
{
    if (!import)
        return;
    self->showing = TRUE;
    if (import->encoding)
        gtk_drop_down_set_selected(self->encoding,
                                   any_lookup(import->encoding, any_encoding_names, "%s%s", NULL));
    show_choices(self->table, NULL, _("Table %u: %s"), import->tables, import->table);
    show_choices(self->column, _("Choose a column…"), _("Column %u: %s"), import->columns,
                 import->column + 1);
    gtk_check_button_set_active(self->header, import->has_header);
    gtk_check_button_set_active(self->hidden, self->choices.with_hidden);
    self->showing = FALSE;
    const gboolean has_encoding = import->encoding || self->choices.encoding;
    const gboolean has_hidden = import->guesses[ANY_GUESS_HIDDEN] || self->choices.with_hidden;
    gtk_widget_set_visible(GTK_WIDGET(self->encoding), has_encoding);
    gtk_widget_set_visible(GTK_WIDGET(self->hidden), has_hidden);
    gtk_widget_set_visible(GTK_WIDGET(self->header), import->columns->len > 0);
    gtk_widget_set_visible(GTK_WIDGET(self), has_encoding || has_hidden ||
                                                 import->tables->len > 1 ||
                                                 import->columns->len > 0);
    self->asking = import->column < 0;
    if (self->asking)
        gtk_widget_grab_focus(GTK_WIDGET(self->column));
}

/* A static string, or NULL for 0. */
static const char *number_text(guint number)
{
    g_autofree char *text = g_strdup_printf("%u", number);
    return number ? g_intern_string(text) : NULL;
}

static void choose_hidden(AnyImportBar *self)
{
    /* The table or the column that was chosen may be a hidden one. */
    if (gtk_check_button_get_active(self->hidden))
        self->choices.with_hidden = TRUE;
    else
        self->choices = (AnyImportChoices){0};
}

static void on_chosen(AnyImportBar *self, GParamSpec *property G_GNUC_UNUSED, gpointer control)
{
    if (self->showing)
        return;
    AnyImportChoices *choices = &self->choices;
    if (control == self->header)
        choices->header =
            gtk_check_button_get_active(self->header) ? ANY_HEADER_YES : ANY_HEADER_NO;
    else if (control == self->hidden)
        choose_hidden(self);
    else if (control == self->encoding)
        choices->encoding = any_encoding_names[gtk_drop_down_get_selected(control)];
    else if (control == self->table)
        *choices = (AnyImportChoices){.table = number_text(gtk_drop_down_get_selected(control) + 1),
                                      .encoding = choices->encoding,
                                      .with_hidden = choices->with_hidden};
    else
        choices->column = number_text(gtk_drop_down_get_selected(control));
    /* The first row was just offered as the names of the columns. */
    if (control == self->column && self->asking && choices->header == ANY_HEADER_GUESS)
        choices->header = ANY_HEADER_YES;
    g_signal_emit(self, changed_signal, 0);
}

static void dispose(GObject *object)
{
    ANY_IMPORT_BAR(object)->showing = TRUE;
    G_OBJECT_CLASS(any_import_bar_parent_class)->dispose(object);
}

static void any_import_bar_class_init(AnyImportBarClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    changed_signal = any_signal_new(class, "changed", 0);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("rank/import-bar.ui"));
    ANY_BIND(AnyImportBar, encoding);
    ANY_BIND(AnyImportBar, table);
    ANY_BIND(AnyImportBar, column);
    ANY_BIND(AnyImportBar, header);
    ANY_BIND(AnyImportBar, hidden);
    ANY_BIND_CALLBACK(on_chosen);
}

static void any_import_bar_init(AnyImportBar *self)
{
    self->showing = TRUE;
    gtk_widget_init_template(GTK_WIDGET(self));
    any_set_choices(self->encoding, any_encoding_names);
    self->showing = FALSE;
}
