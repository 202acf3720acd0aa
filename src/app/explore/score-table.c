#include "app/explore/score-table.h"

#include "app/services/widget-helpers.h"
#include "base/text.h"
#include "view-model/glossary.h"

/* Sorting at every frame of a fast run would only flicker. */
#define REFRESH_MILLISECONDS 80

#define TABLE_WIDTH 290
#define MAX_CELL_CHARACTERS 9

typedef enum {
    COLUMN_ITEM,
    COLUMN_D,
    COLUMN_A,
    COLUMN_DELTA,
    COLUMN_RHO,
    COLUMN_INFORMATION,
} ColumnId;

/* The columns, from left to right. */
static const struct {
    const char *symbol; /* the title; NULL for the column of items, whose title is translated */
    ColumnId id;
    AnyTerm term; /* what the tooltip of the title explains */
} COLUMNS[] = {
    {.id = COLUMN_ITEM, .symbol = NULL, .term = ANY_TERM_KNOWN},
    {.id = COLUMN_D, .symbol = "d", .term = ANY_TERM_D},
    {.id = COLUMN_A, .symbol = "a", .term = ANY_TERM_A},
    {.id = COLUMN_DELTA, .symbol = "Δ", .term = ANY_TERM_DELTA},
    {.id = COLUMN_RHO, .symbol = "ρ", .term = ANY_TERM_RHO},
    {.id = COLUMN_INFORMATION, .symbol = "I", .term = ANY_TERM_I},
};

/* The user data of a column's callbacks. */
typedef struct {
    AnyScoreTable *table;
    ColumnId id;
    AnyTerm term;
} Column;

struct _AnyScoreTable {
    AdwBin parent;
    GtkColumnView *view;
    GtkStringList *rows;     /* each holds its item's index, in decimal */
    GHashTable *bound_cells; /* maps each GtkListItem on screen to its Column */
    Column columns[G_N_ELEMENTS(COLUMNS)];
    AnyList *list;
    AnyDiagram scores; /* only n, d and a are set */
    guint refresh_timer;
};

G_DEFINE_FINAL_TYPE(AnyScoreTable, any_score_table, ADW_TYPE_BIN)

static guint item_selected_signal;

static AnyItem item_of_row(gconstpointer row)
{
    const char *index = gtk_string_object_get_string((GtkStringObject *)row);
    return g_ascii_strtoull(index, NULL, 10);
}

/* The number by which @column sorts @item. */
static double cell_value(const Column *column, AnyItem item)
{
    const AnyDiagram *scores = &column->table->scores;
    switch (column->id) {
    case COLUMN_ITEM:
        return column->table->list->rank[item];
    case COLUMN_D:
        return scores->d[item];
    case COLUMN_A:
        return scores->a[item];
    case COLUMN_DELTA:
        return any_diagram_delta(scores, item);
    case COLUMN_RHO:
        return any_diagram_rho(scores, item);
    case COLUMN_INFORMATION:
        return any_diagram_information(scores, item);
    }
    g_return_val_if_reached(0);
}

/* The caller frees the text. */
static char *cell_text(const Column *column, AnyItem item)
{
    const AnyDiagram *scores = &column->table->scores;
    switch (column->id) {
    case COLUMN_ITEM:
        return g_strdup(column->table->list->labels[item]);
    case COLUMN_DELTA:
        return any_text_signed(any_diagram_delta(scores, item));
    case COLUMN_RHO:
        return g_strdup_printf("%u/%u", scores->d[item], any_diagram_information(scores, item));
    default:
        return g_strdup_printf("%.0f", cell_value(column, item));
    }
}

static int compare_rows(gconstpointer first, gconstpointer second, gpointer column)
{
    const double x = cell_value(column, item_of_row(first));
    const double y = cell_value(column, item_of_row(second));
    if (x == y)
        return GTK_ORDERING_EQUAL;
    return x < y ? GTK_ORDERING_SMALLER : GTK_ORDERING_LARGER;
}

static void fill_cell(gpointer cell, gpointer column, gpointer unused G_GNUC_UNUSED)
{
    const AnyItem item = item_of_row(gtk_list_item_get_item(cell));
    g_autofree char *text = cell_text(column, item);
    gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(cell)), text);
}

static void on_setup(const Column *column G_GNUC_UNUSED, GtkListItem *cell)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                    "max-width-chars", MAX_CELL_CHARACTERS, NULL);
    gtk_widget_add_css_class(label, "numeric");
    gtk_list_item_set_child(cell, label);
}

static void on_bind(Column *column, GtkListItem *cell)
{
    g_hash_table_insert(column->table->bound_cells, cell, column);
    fill_cell(cell, column, NULL);
}

static void on_unbind(const Column *column, GtkListItem *cell)
{
    g_hash_table_remove(column->table->bound_cells, cell);
}

static void on_selected(AnyScoreTable *self, GParamSpec *property G_GNUC_UNUSED,
                        GtkSingleSelection *selection)
{
    gconstpointer row = gtk_single_selection_get_selected_item(selection);
    const int item = row ? item_of_row(row) : -1;
    g_signal_emit(self, item_selected_signal, 0, item);
}

static gboolean refresh(gpointer data)
{
    AnyScoreTable *self = data;
    self->refresh_timer = 0;
    g_hash_table_foreach(self->bound_cells, fill_cell, NULL);
    gtk_sorter_changed(gtk_column_view_get_sorter(self->view), GTK_SORTER_CHANGE_DIFFERENT);
    return G_SOURCE_REMOVE;
}

static void copy_scores(AnyScoreTable *self, const AnyDiagram *diagram)
{
    const guint n = self->list->n;
    any_diagram_clear(&self->scores);
    self->scores = (AnyDiagram){.n = n,
                                .d = g_memdup2(diagram->d, n * sizeof *diagram->d),
                                .a = g_memdup2(diagram->a, n * sizeof *diagram->a)};
}

static void add_rows(AnyScoreTable *self)
{
    g_auto(GStrv) indices = g_new0(char *, self->list->n + 1);
    for (guint item = 0; item < self->list->n; item++)
        indices[item] = g_strdup_printf("%u", item);
    gtk_string_list_splice(self->rows, 0, 0, (const char *const *)indices);
}

void any_score_table_show(AnyScoreTable *self, const AnyList *list, const AnyDiagram *diagram)
{
    if (list == self->list) {
        copy_scores(self, diagram);
        if (!self->refresh_timer)
            self->refresh_timer = g_timeout_add(REFRESH_MILLISECONDS, refresh, self);
        return;
    }
    /* The old rows go first, because they refer to items of the old list. */
    gtk_string_list_splice(self->rows, 0, self->scores.n, NULL);
    g_clear_pointer(&self->list, any_list_unref);
    self->list = any_list_ref(list);
    copy_scores(self, diagram);
    add_rows(self);
}

static void dispose(GObject *object)
{
    AnyScoreTable *self = ANY_SCORE_TABLE(object);
    g_clear_handle_id(&self->refresh_timer, g_source_remove);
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
    g_hash_table_unref(self->bound_cells);
    G_OBJECT_CLASS(any_score_table_parent_class)->finalize(object);
}

static void any_score_table_class_init(AnyScoreTableClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    item_selected_signal = any_signal_new(class, "item-selected", 1);
}

static void add_column(AnyScoreTable *self, Column *column, const char *title)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_signal_connect_swapped(factory, "setup", G_CALLBACK(on_setup), column);
    g_signal_connect_swapped(factory, "bind", G_CALLBACK(on_bind), column);
    g_signal_connect_swapped(factory, "unbind", G_CALLBACK(on_unbind), column);
    g_autoptr(GtkColumnViewColumn) view_column = gtk_column_view_column_new(title, factory);
    g_autoptr(GtkSorter) sorter = GTK_SORTER(gtk_custom_sorter_new(compare_rows, column, NULL));
    gtk_column_view_column_set_sorter(view_column, sorter);
    gtk_column_view_column_set_expand(view_column, TRUE);
    gtk_column_view_append_column(self->view, view_column);
}

/* A tooltip takes its example from the selected row, or else from the first. */
static AnyTermExample tooltip_example(const AnyScoreTable *self)
{
    GtkSingleSelection *rows = GTK_SINGLE_SELECTION(gtk_column_view_get_model(self->view));
    guint position = gtk_single_selection_get_selected(rows);
    if (position == GTK_INVALID_LIST_POSITION)
        position = 0;
    g_autoptr(GObject) row = g_list_model_get_item(G_LIST_MODEL(rows), position);
    if (!row)
        return (AnyTermExample){0};
    const AnyItem item = item_of_row(row);
    return any_term_example_of(&self->scores, self->list->labels[item], item);
}

static gboolean on_query_tooltip(GtkWidget *title G_GNUC_UNUSED, int x G_GNUC_UNUSED,
                                 int y G_GNUC_UNUSED, gboolean by_keyboard G_GNUC_UNUSED,
                                 GtkTooltip *tooltip, const Column *column)
{
    const AnyTermExample example = tooltip_example(column->table);
    g_autofree char *text = any_term_explain(column->term, &example);
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

/* A GtkColumnViewColumn gives no access to the widget of its title, so this walks the header. */
static void add_title_tooltips(AnyScoreTable *self)
{
    GtkWidget *header = gtk_widget_get_first_child(GTK_WIDGET(self->view));
    GtkWidget *title = gtk_widget_get_first_child(header);
    for (guint i = 0; title && i < G_N_ELEMENTS(COLUMNS); i++) {
        gtk_widget_set_has_tooltip(title, TRUE);
        g_signal_connect(title, "query-tooltip", G_CALLBACK(on_query_tooltip), &self->columns[i]);
        title = gtk_widget_get_next_sibling(title);
    }
}

static void any_score_table_init(AnyScoreTable *self)
{
    self->bound_cells = g_hash_table_new(NULL, NULL);
    self->rows = gtk_string_list_new(NULL);
    self->view = g_object_new(GTK_TYPE_COLUMN_VIEW, "name", "scores", "reorderable", FALSE, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->view), "scores");
    for (guint i = 0; i < G_N_ELEMENTS(COLUMNS); i++) {
        const char *title = COLUMNS[i].symbol ? COLUMNS[i].symbol : _("Item");
        self->columns[i] = (Column){.table = self, .id = COLUMNS[i].id, .term = COLUMNS[i].term};
        add_column(self, &self->columns[i], title);
    }
    add_title_tooltips(self);

    g_autoptr(GtkSortListModel) sorted = gtk_sort_list_model_new(
        G_LIST_MODEL(self->rows), g_object_ref(gtk_column_view_get_sorter(self->view)));
    g_autoptr(GtkSelectionModel) selection =
        g_object_new(GTK_TYPE_SINGLE_SELECTION, "autoselect", FALSE, "can-unselect", TRUE, "model",
                     sorted, NULL);
    g_signal_connect_object(selection, "notify::selected-item", G_CALLBACK(on_selected), self,
                            G_CONNECT_SWAPPED);
    gtk_column_view_set_model(self->view, selection);
    GtkWidget *scrolled = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->view,
                                       "width-request", TABLE_WIDTH, NULL);
    adw_bin_set_child(ADW_BIN(self), scrolled);
    gtk_widget_set_hexpand(GTK_WIDGET(self), FALSE);
}
