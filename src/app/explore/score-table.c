#include "app/explore/score-table.h"

#include "app/services/widget-helpers.h"
#include "base/text.h"
#include "view-model/glossary.h"

/* Sorting at every frame of a fast run would only flicker. */
#define REFRESH_MILLISECONDS 80

typedef enum {
    ITEM,
    D,
    A,
    DELTA,
    RHO,
    INFORMATION,
    COLUMNS
} Column;

typedef struct {
    AnyScoreTable *table;
    Column column;
} Cell;

struct _AnyScoreTable {
    AdwBin parent;
    GtkColumnView *view;
    GtkStringList *rows; /* each holds its item's index */
    GHashTable *bound;   /* GtkListItem on screen → Cell */
    Cell cells[COLUMNS];
    AnyList *list;
    AnyDiagram scores;
    guint refresh;
};

G_DEFINE_FINAL_TYPE(AnyScoreTable, any_score_table, ADW_TYPE_BIN)

static guint pointed_signal;

static AnyItem item_of(gconstpointer row)
{
    return g_ascii_strtoull(gtk_string_object_get_string((GtkStringObject *)row), NULL, 10);
}

static double value_of(const Cell *cell, AnyItem x)
{
    const AnyDiagram *scores = &cell->table->scores;
    const double values[] = {cell->table->list->rank[x],
                             scores->d[x],
                             scores->a[x],
                             any_diagram_delta(scores, x),
                             any_diagram_rho(scores, x),
                             any_diagram_information(scores, x)};
    return values[cell->column];
}

static int compare_rows(gconstpointer first, gconstpointer second, gpointer cell)
{
    const double x = value_of(cell, item_of(first)), y = value_of(cell, item_of(second));
    return (x > y) - (x < y);
}

static void fill_cell(gpointer item, gpointer data, gpointer unused G_GNUC_UNUSED)
{
    const Cell *cell = data;
    const AnyDiagram *scores = &cell->table->scores;
    const AnyItem x = item_of(gtk_list_item_get_item(item));
    g_autofree char *text =
        cell->column == ITEM    ? g_strdup(cell->table->list->labels[x])
        : cell->column == DELTA ? any_text_signed(any_diagram_delta(scores, x))
        : cell->column == RHO
            ? g_strdup_printf("%u/%u", scores->d[x], any_diagram_information(scores, x))
            : g_strdup_printf("%.0f", value_of(cell, x));
    gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(item)), text);
}

static void on_setup(const Cell *cell G_GNUC_UNUSED, GtkListItem *item)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                    "max-width-chars", 9, NULL);
    gtk_widget_add_css_class(label, "numeric");
    gtk_list_item_set_child(item, label);
}

static void on_bind(Cell *cell, GtkListItem *item)
{
    g_hash_table_insert(cell->table->bound, item, cell);
    fill_cell(item, cell, NULL);
}

static void on_unbind(const Cell *cell, GtkListItem *item)
{
    g_hash_table_remove(cell->table->bound, item);
}

static void on_selected(AnyScoreTable *self, GParamSpec *property G_GNUC_UNUSED,
                        GtkSingleSelection *selection)
{
    gconstpointer row = gtk_single_selection_get_selected_item(selection);
    g_signal_emit(self, pointed_signal, 0, row ? item_of(row) : -1);
}

static gboolean refresh(gpointer data)
{
    AnyScoreTable *self = data;
    self->refresh = 0;
    g_hash_table_foreach(self->bound, fill_cell, NULL);
    gtk_sorter_changed(gtk_column_view_get_sorter(self->view), GTK_SORTER_CHANGE_DIFFERENT);
    return G_SOURCE_REMOVE;
}

void any_score_table_show(AnyScoreTable *self, const AnyList *list, const AnyDiagram *diagram)
{
    const gboolean is_new = list != self->list;
    if (is_new) {
        gtk_string_list_splice(self->rows, 0, self->scores.n, NULL);
        g_clear_pointer(&self->list, any_list_unref);
        self->list = any_list_ref(list);
    }
    any_diagram_clear(&self->scores);
    self->scores = (AnyDiagram){.n = list->n,
                                .d = g_memdup2(diagram->d, list->n * sizeof(guint16)),
                                .a = g_memdup2(diagram->a, list->n * sizeof(guint16))};
    if (is_new) {
        g_auto(GStrv) indices = g_new0(char *, list->n + 1);
        for (guint x = 0; x < list->n; x++)
            indices[x] = g_strdup_printf("%u", x);
        gtk_string_list_splice(self->rows, 0, 0, (const char *const *)indices);
    } else if (!self->refresh) {
        self->refresh = g_timeout_add(REFRESH_MILLISECONDS, refresh, self);
    }
}

static void dispose(GObject *object)
{
    AnyScoreTable *self = ANY_SCORE_TABLE(object);
    g_clear_handle_id(&self->refresh, g_source_remove);
    if (self->view)
        g_signal_handlers_disconnect_by_data(gtk_column_view_get_model(self->view), self);
    self->view = NULL;
    G_OBJECT_CLASS(any_score_table_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    AnyScoreTable *self = ANY_SCORE_TABLE(object);
    g_clear_pointer(&self->list, any_list_unref);
    any_diagram_clear(&self->scores);
    g_hash_table_unref(self->bound);
    G_OBJECT_CLASS(any_score_table_parent_class)->finalize(object);
}

static void any_score_table_class_init(AnyScoreTableClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    pointed_signal = any_signal_new(class, "pointed", 1);
}

static void add_column(AnyScoreTable *self, Column index, const char *title)
{
    Cell *cell = &self->cells[index];
    *cell = (Cell){self, index};
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_signal_connect_swapped(factory, "setup", G_CALLBACK(on_setup), cell);
    g_signal_connect_swapped(factory, "bind", G_CALLBACK(on_bind), cell);
    g_signal_connect_swapped(factory, "unbind", G_CALLBACK(on_unbind), cell);
    g_autoptr(GtkColumnViewColumn) column = gtk_column_view_column_new(title, factory);
    g_autoptr(GtkSorter) sorter = GTK_SORTER(gtk_custom_sorter_new(compare_rows, cell, NULL));
    gtk_column_view_column_set_sorter(column, sorter);
    gtk_column_view_column_set_expand(column, TRUE);
    gtk_column_view_append_column(self->view, column);
}

/* With the numbers of the selected row, or else of the first. */
static gboolean on_title_pointed(GtkWidget *title G_GNUC_UNUSED, int x G_GNUC_UNUSED,
                                 int y G_GNUC_UNUSED, gboolean by_keys G_GNUC_UNUSED,
                                 GtkTooltip *tooltip, const Cell *cell)
{
    static const AnyTerm terms[COLUMNS] = {ANY_TERM_KNOWN, ANY_TERM_D,   ANY_TERM_A,
                                           ANY_TERM_DELTA, ANY_TERM_RHO, ANY_TERM_I};
    const AnyScoreTable *self = cell->table;
    GtkSingleSelection *rows = GTK_SINGLE_SELECTION(gtk_column_view_get_model(self->view));
    const guint selected = gtk_single_selection_get_selected(rows);
    g_autoptr(GObject) row = g_list_model_get_item(
        G_LIST_MODEL(rows), selected == GTK_INVALID_LIST_POSITION ? 0 : selected);
    const AnyTermExample example =
        row ? any_term_example_of(&self->scores, self->list->labels[item_of(row)], item_of(row))
            : (AnyTermExample){0};
    g_autofree char *text = any_term_explain(terms[cell->column], &example);
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

/* A column gives no access to its title: that is a child of the view's first child. */
static void explain_titles(AnyScoreTable *self)
{
    GtkWidget *title =
        gtk_widget_get_first_child(gtk_widget_get_first_child(GTK_WIDGET(self->view)));
    for (Column column = 0; title && column < COLUMNS;
         column++, title = gtk_widget_get_next_sibling(title)) {
        gtk_widget_set_has_tooltip(title, TRUE);
        g_signal_connect(title, "query-tooltip", G_CALLBACK(on_title_pointed),
                         &self->cells[column]);
    }
}

static void any_score_table_init(AnyScoreTable *self)
{
    const char *const titles[COLUMNS] = {_("Item"), "d", "a", "Δ", "ρ", "I"};
    self->bound = g_hash_table_new(NULL, NULL);
    self->rows = gtk_string_list_new(NULL);
    self->view = g_object_new(GTK_TYPE_COLUMN_VIEW, "name", "scores", "reorderable", FALSE, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->view), "scores");
    for (Column column = 0; column < COLUMNS; column++)
        add_column(self, column, titles[column]);
    explain_titles(self);

    g_autoptr(GtkSortListModel) sorted = gtk_sort_list_model_new(
        G_LIST_MODEL(self->rows), g_object_ref(gtk_column_view_get_sorter(self->view)));
    g_autoptr(GtkSelectionModel) selection =
        g_object_new(GTK_TYPE_SINGLE_SELECTION, "autoselect", FALSE, "can-unselect", TRUE, "model",
                     sorted, NULL);
    g_signal_connect_object(selection, "notify::selected-item", G_CALLBACK(on_selected), self,
                            G_CONNECT_SWAPPED);
    gtk_column_view_set_model(self->view, selection);
    adw_bin_set_child(ADW_BIN(self), g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->view,
                                                  "width-request", 290, NULL));
    gtk_widget_set_hexpand(GTK_WIDGET(self), FALSE);
}
