#include "files/lists/table-to-items.h"

#include "base/text.h"
#include "files/tables/header-detection.h"

#include <string.h>

/* The columns of our own export that are not about the items. */
#define OWN_COLUMNS 4

typedef struct {
    const AnyTable *table;
    const GPtrArray *rows; /* its own */
    guint top;             /* the first row that is no title */
    guint width;           /* of the widest row from there on */
    gboolean own;          /* it is a ranking that Anysort exported */
} Layout;

static gboolean is_own_export(const GPtrArray *header)
{
    static const char *const columns[OWN_COLUMNS] = {"rank", "item", "low", "high"};
    gboolean same = TRUE;
    for (guint i = 0; i < OWN_COLUMNS; i++)
        same &= g_str_equal(any_row_cell(header, i), columns[i]);
    return same;
}

/* The one column whose header says most clearly that it holds the names; -1 for a tie, -2 for none.
 */
static int column_by_header(const Layout *layout)
{
    const GPtrArray *header = layout->rows->pdata[layout->top];
    AnyColumnRole best = ANY_COLUMN_DISTINGUISHING;
    int column = -2;
    for (guint i = 0; i < header->len; i++) {
        const AnyColumnRole role = any_column_role(any_row_cell(header, i));
        /* "Track" may hold a number, and "Content" nothing. */
        if (role < best || role < ANY_COLUMN_ITEM_KIND ||
            (role < ANY_COLUMN_NAME && !any_column_is_text(layout->table, layout->top + 1, i)))
            continue;
        column = role == best ? -1 : (int)i;
        best = role;
    }
    return column;
}

static int guess_column(const Layout *layout, gboolean has_header)
{
    const GPtrArray *rows = layout->rows, *first = rows->pdata[layout->top];
    int column = layout->own ? 1 : has_header ? column_by_header(layout) : -2, last_used = 0;
    if (column >= -1)
        return column;
    guint texts = 0, used = 0;
    for (guint i = 0; i < first->len; i++) {
        if (any_column_is_text(layout->table, layout->top + has_header, i) &&
            !(has_header && any_column_role(any_row_cell(first, i)) == ANY_COLUMN_ID_OR_LINK)) {
            texts++;
            column = (int)i;
        }
        if (*any_row_cell(first, i) || *any_row_cell(rows->pdata[rows->len - 1], i)) {
            used++;
            last_used = (int)i;
        }
    }
    return used == 1 ? last_used : texts == 1 ? column : -1;
}

static gboolean choose_columns(AnyImport *import, const Layout *layout, AnyHeader header,
                               const char *wanted, GError **error)
{
    const GPtrArray *first = layout->rows->pdata[layout->top];
    for (guint i = 0; i < first->len; i++)
        g_ptr_array_add(import->columns, g_strdup(any_row_cell(first, i)));
    import->column = wanted ? any_find_choice(import->columns, wanted) : 0;
    if (import->column < 0) {
        g_autofree char *shown = any_text_excerpt(wanted);
        g_autofree char *columns = any_list_choices(import->columns);
        return any_fail(error, ANY_ERROR_USAGE, _("There is no column “%s”. Choose from: %s."),
                        shown, columns);
    }
    if (header == ANY_HEADER_GUESS && wanted && wanted[strspn(wanted, " 0123456789")])
        header = ANY_HEADER_YES;
    if (header != ANY_HEADER_GUESS)
        import->has_header = header == ANY_HEADER_YES;
    if (!wanted)
        import->column = guess_column(layout, import->has_header);
    if (import->column < 0 || layout->own)
        return TRUE;
    const char *cell = any_row_cell(first, import->column);
    if (header == ANY_HEADER_GUESS)
        any_import_record_guess(import, ANY_GUESS_HEADER,
                                import->has_header
                                    ? _("The row with “%s” is taken for a header.")
                                    : _("The row with “%s” is taken for an item, not a header."),
                                cell);
    if (!wanted && any_row_count_filled(first) > 1)
        any_import_record_guess(import, ANY_GUESS_COLUMN,
                                _("The names are taken from the column with “%s”."), cell);
    return TRUE;
}

/* Its only word is "Total", beside numbers. */
static gboolean is_totals(const AnyTable *table, const GPtrArray *row)
{
    static const char *const words[] = {"total",  "totals",        "grand total", "sum",
                                        "totaux", "total général", "somme",       "summe",
                                        "gesamt", "totale",        NULL};
    guint totals = 0, texts = 0;
    for (guint i = 0; i < row->len; i++) {
        g_autofree char *lower = g_utf8_strdown(any_row_cell(row, i), -1);
        totals += g_strv_contains(words, g_strchomp(g_strdelimit(lower, ":", ' ')));
        texts += any_table_cell_is_text(table, any_row_cell(row, i));
    }
    return totals == 1 && texts == 1 && row->len > 1;
}

/* Our CSV puts an apostrophe before what a spreadsheet would run. */
static char *text_of(const Layout *layout, gboolean guarded, guint row, guint column)
{
    const char *cell = any_row_cell(layout->rows->pdata[row], column),
               *rest = cell + strspn(cell, "'");
    return g_strdup(cell + (guarded && rest > cell && *rest && strchr("=+-@", *rest)));
}

/* The indices of the rows that hold items. */
static GArray *find_items(AnyImport *import, const Layout *layout)
{
    const GPtrArray *rows = layout->rows;
    GArray *items = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < rows->len; i++) {
        const GPtrArray *row = rows->pdata[i];
        const char *first = any_row_first_filled(row);
        if (i < layout->top)
            any_notes_add(import->notes, _("Left out as a title: “%s”."), first);
        else if (i == layout->top && import->has_header)
            continue;
        else if (i > layout->top + 1 && i + 1 == rows->len && !layout->own &&
                 is_totals(layout->table, row))
            any_notes_add(import->notes, _("Left out as a row of totals: “%s”."), first);
        else if (!*any_row_cell(row, import->column))
            any_notes_add(import->notes, _("Left out, as it has no name: the row with “%s”."),
                          first);
        else
            g_array_append_val(items, i);
        if (i > layout->top && import->columns->len == 1 && any_row_count_filled(row) > 1)
            any_notes_add(
                import->notes,
                _("Only “%s” was read of its row. Put quotation marks around a name with a comma."),
                first);
    }
    return items;
}

static void take_items(AnyImport *import, const Layout *layout, const GArray *items,
                       gboolean guarded)
{
    const guint *rows = (const guint *)items->data;
    g_autoptr(GArray) others = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(AnyDetails) details = any_details_new();
    for (guint column = layout->own ? OWN_COLUMNS : 0; column < layout->width; column++) {
        gboolean used = FALSE;
        for (guint i = 0; i < items->len && !used; i++)
            used = *any_row_cell(layout->rows->pdata[rows[i]], column) != 0;
        if (!used || (int)column == import->column)
            continue;
        g_autofree char *name =
            import->has_header ? text_of(layout, guarded, layout->top, column) : g_strdup("");
        any_details_add_column(details, name, column + 1);
        g_array_append_val(others, column);
    }
    for (guint i = 0; i < items->len; i++) {
        g_ptr_array_add(import->names, text_of(layout, guarded, rows[i], import->column));
        for (guint j = 0; j < others->len; j++)
            g_ptr_array_add(details->cells,
                            text_of(layout, guarded, rows[i], g_array_index(others, guint, j)));
    }
    import->details = others->len > 0 ? g_steal_pointer(&details) : NULL;
}

gboolean any_import_take_items(AnyImport *import, const AnyTable *table, AnyImportChoices choices,
                               GError **error)
{
    const GPtrArray *rows = table->rows;
    for (guint i = 0; i < table->notes->len; i++)
        g_ptr_array_add(import->notes, g_strdup(table->notes->pdata[i]));
    if (table->is_list) {
        for (guint i = choices.header == ANY_HEADER_YES; i < rows->len; i++)
            g_ptr_array_add(import->names, g_strdup(any_row_cell(rows->pdata[i], 0)));
        return !choices.column ||
               any_fail(error, ANY_ERROR_USAGE,
                        _("This is a plain list, with no columns. Name a table .csv or .tsv."));
    }
    const int header = table->header == ANY_HEADER_GUESS ? any_table_find_header(table) : -1;
    const gboolean whole = table->header != ANY_HEADER_GUESS ||
                           (choices.header == ANY_HEADER_NO && any_table_regularity(table) == 0);
    Layout layout = {table, rows, .top = whole ? 0 : any_table_count_title_rows(table)};
    layout.own = choices.header != ANY_HEADER_NO && is_own_export(rows->pdata[layout.top]);
    for (guint i = layout.top; i < rows->len; i++)
        layout.width = MAX(layout.width, ((const GPtrArray *)rows->pdata[i])->len);
    import->has_header = header >= 0 || any_has_text_over_numbers(table, layout.top);
    if (!choose_columns(import, &layout,
                        choices.header != ANY_HEADER_GUESS ? choices.header : table->header,
                        choices.column, error))
        return FALSE;
    g_autoptr(GArray) items = import->column >= 0 ? find_items(import, &layout) : NULL;
    if (items && items->len > 0 && !any_check_size(items->len, ANY_MAX_RANKED_ITEMS, error))
        return FALSE;
    if (items)
        take_items(import, &layout, items, layout.own && table->header == ANY_HEADER_GUESS);
    return TRUE;
}
