#include "app/widgets/text-list.h"

#include "app/services/widget-helpers.h"

#define MAX_SHOWN_CHARACTERS 300

struct _AnyTextList {
    AdwBin parent;
    GtkStringList *model; /* empty strings: only their number matters */
    GtkSingleSelection *selection;
    GHashTable *bound; /* the GtkListItems on screen */
    guint count;
    AnyTextListFunc fill;
    gpointer owner;
};

G_DEFINE_FINAL_TYPE(AnyTextList, any_text_list, ADW_TYPE_BIN)

static guint selected_signal;

static void fill_item(gpointer item, gpointer value G_GNUC_UNUSED, gpointer data)
{
    const AnyTextList *self = data;
    char *texts[3] = {NULL};
    if (gtk_list_item_get_position(item) < self->count)
        self->fill(self->owner, gtk_list_item_get_position(item), texts);
    GtkWidget *label = gtk_widget_get_first_child(gtk_list_item_get_child(item));
    for (guint i = 0; i < 3; i++, label = gtk_widget_get_next_sibling(label)) {
        if (texts[i] && g_utf8_strlen(texts[i], -1) > MAX_SHOWN_CHARACTERS)
            *g_utf8_offset_to_pointer(texts[i], MAX_SHOWN_CHARACTERS) = 0;
        gtk_label_set_text(GTK_LABEL(label), texts[i] ? texts[i] : "");
        gtk_widget_set_visible(label, texts[i] != NULL);
        g_free(texts[i]);
    }
}

static void on_setup(AnyTextList *self G_GNUC_UNUSED, GtkListItem *item)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 10));
    const char *lesser[] = {"dim-label", "numeric", NULL};
    gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "xalign", 1.0, "width-chars", 3, "css-classes",
                                     lesser, NULL));
    gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "ellipsize",
                                     PANGO_ELLIPSIZE_END, NULL));
    gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "css-classes", lesser, NULL));
    gtk_list_item_set_child(item, GTK_WIDGET(box));
}

static void on_bind(AnyTextList *self, GtkListItem *item)
{
    g_hash_table_add(self->bound, item);
    fill_item(item, NULL, self);
}

static void on_unbind(AnyTextList *self, GtkListItem *item)
{
    g_hash_table_remove(self->bound, item);
}

static void on_selected(AnyTextList *self)
{
    g_signal_emit(self, selected_signal, 0,
                  (int)gtk_single_selection_get_selected(self->selection));
}

void any_text_list_show(AnyTextList *self, guint count, AnyTextListFunc fill, gpointer owner)
{
    const guint before = self->count, kept = MIN(before, count);
    g_autofree const char **blanks = g_new0(const char *, count - kept + 1);
    for (guint i = 0; i < count - kept; i++)
        blanks[i] = "";
    self->count = count;
    self->fill = fill;
    self->owner = owner;
    gtk_single_selection_set_selected(self->selection, GTK_INVALID_LIST_POSITION);
    gtk_string_list_splice(self->model, kept, before - kept, blanks);
    g_hash_table_foreach(self->bound, fill_item, self);
}

static void dispose(GObject *object)
{
    AnyTextList *self = ANY_TEXT_LIST(object);
    if (self->selection)
        g_signal_handlers_disconnect_by_data(self->selection, self);
    self->selection = NULL;
    self->count = 0;
    G_OBJECT_CLASS(any_text_list_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    g_hash_table_unref(ANY_TEXT_LIST(object)->bound);
    G_OBJECT_CLASS(any_text_list_parent_class)->finalize(object);
}

static void any_text_list_class_init(AnyTextListClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    selected_signal = any_signal_new(class, "selected", 1);
}

static void any_text_list_init(AnyTextList *self)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_signal_connect_swapped(factory, "setup", G_CALLBACK(on_setup), self);
    g_signal_connect_swapped(factory, "bind", G_CALLBACK(on_bind), self);
    g_signal_connect_swapped(factory, "unbind", G_CALLBACK(on_unbind), self);
    self->bound = g_hash_table_new(NULL, NULL);
    self->model = gtk_string_list_new(NULL);
    self->selection = gtk_single_selection_new(G_LIST_MODEL(self->model));
    g_object_set(self->selection, "autoselect", FALSE, "can-unselect", TRUE, NULL);
    g_signal_connect_swapped(self->selection, "notify::selected", G_CALLBACK(on_selected), self);
    GtkWidget *view = gtk_list_view_new(GTK_SELECTION_MODEL(self->selection), factory);
    gtk_widget_add_css_class(view, "rows");
    adw_bin_set_child(ADW_BIN(self),
                      g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", view, "has-frame", TRUE,
                                   "hscrollbar-policy", GTK_POLICY_NEVER, NULL));
}
