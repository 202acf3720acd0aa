#include "app/widgets/text-list.h"

#include "app/services/widget-helpers.h"

#define MAX_SHOWN_CHARACTERS 300
#define LABEL_SPACING 10

struct _AnyTextList {
    AdwBin parent;
    GtkStringList *model; /* empty strings: only their number matters */
    GtkSingleSelection *selection;
    GHashTable *bound_items; /* the GtkListItems on screen */
    guint count;
    AnyTextListFunc fill;
    gpointer owner;
};

G_DEFINE_FINAL_TYPE(AnyTextList, any_text_list, ADW_TYPE_BIN)

static guint selected_signal;

/* Takes ownership of @text. NULL hides the label. */
static void take_label_text(GtkWidget *label, char *text)
{
    if (text && g_utf8_strlen(text, -1) > MAX_SHOWN_CHARACTERS) {
        char *end = g_utf8_offset_to_pointer(text, MAX_SHOWN_CHARACTERS);
        *end = '\0';
    }
    gtk_label_set_text(GTK_LABEL(label), text ? text : "");
    gtk_widget_set_visible(label, text != NULL);
    g_free(text);
}

static void fill_item(gpointer item, gpointer value G_GNUC_UNUSED, gpointer data)
{
    const AnyTextList *self = data;
    const guint row = gtk_list_item_get_position(item);
    char *texts[ANY_ROW_TEXTS] = {NULL};
    if (row < self->count)
        self->fill(self->owner, row, texts);

    GtkWidget *prefix = gtk_widget_get_first_child(gtk_list_item_get_child(item));
    GtkWidget *title = gtk_widget_get_next_sibling(prefix);
    GtkWidget *suffix = gtk_widget_get_next_sibling(title);
    take_label_text(prefix, texts[ANY_ROW_PREFIX]);
    take_label_text(title, texts[ANY_ROW_TITLE]);
    take_label_text(suffix, texts[ANY_ROW_SUFFIX]);
}

static void on_setup(AnyTextList *self G_GNUC_UNUSED, GtkListItem *item)
{
    const char *dimmed[] = {"dim-label", "numeric", NULL};
    GtkWidget *prefix =
        g_object_new(GTK_TYPE_LABEL, "xalign", 1.0, "width-chars", 3, "css-classes", dimmed, NULL);
    GtkWidget *title = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "ellipsize",
                                    PANGO_ELLIPSIZE_END, NULL);
    GtkWidget *suffix = g_object_new(GTK_TYPE_LABEL, "css-classes", dimmed, NULL);
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, LABEL_SPACING));
    gtk_box_append(box, prefix);
    gtk_box_append(box, title);
    gtk_box_append(box, suffix);
    gtk_list_item_set_child(item, GTK_WIDGET(box));
}

static void on_bind(AnyTextList *self, GtkListItem *item)
{
    g_hash_table_add(self->bound_items, item);
    fill_item(item, NULL, self);
}

static void on_unbind(AnyTextList *self, GtkListItem *item)
{
    g_hash_table_remove(self->bound_items, item);
}

static void on_selected(AnyTextList *self)
{
    const guint position = gtk_single_selection_get_selected(self->selection);
    const int row = position == GTK_INVALID_LIST_POSITION ? -1 : (int)position;
    g_signal_emit(self, selected_signal, 0, row);
}

void any_text_list_show(AnyTextList *self, guint count, AnyTextListFunc fill, gpointer owner)
{
    /* The model only grows or shrinks at its end, so that the view keeps its scroll position. */
    const guint kept = MIN(self->count, count);
    const guint removed = self->count - kept;
    const guint added = count - kept;
    g_autofree const char **blanks = g_new0(const char *, added + 1);
    for (guint i = 0; i < added; i++)
        blanks[i] = "";
    self->count = count;
    self->fill = fill;
    self->owner = owner;
    gtk_single_selection_set_selected(self->selection, GTK_INVALID_LIST_POSITION);
    gtk_string_list_splice(self->model, kept, removed, blanks);
    g_hash_table_foreach(self->bound_items, fill_item, self);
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
    g_hash_table_unref(ANY_TEXT_LIST(object)->bound_items);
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
    self->bound_items = g_hash_table_new(NULL, NULL);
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
