#include "files/lists/table-to-items.h"

#include "base/text.h"
#include "files/tables/header-detection.h"

#include <string.h>

/* A ranking that Anysort exported starts with these columns. The details of its items follow. */
static const char *const EXPORT_COLUMNS[] = {"rank", "item", "low", "high"};
#define EXPORT_NAME_COLUMN 1

#define AMBIGUOUS_COLUMN (-1)

/* Where things are in a table. */
typedef struct {
    const AnyTable *table;
    guint top;          /* the first row that is no title */
    guint width;        /* of the widest row from there on */
    gboolean is_export; /* it is a ranking that Anysort exported */
} Layout;

static const char *cell_at(const Layout *layout, guint row, guint column)
{
    return any_row_cell(any_table_row(layout->table, row), column);
}

static gboolean is_export_header(const GPtrArray *header)
{
    for (guint i = 0; i < G_N_ELEMENTS(EXPORT_COLUMNS); i++)
        if (!g_str_equal(any_row_cell(header, i), EXPORT_COLUMNS[i]))
            return FALSE;
    return TRUE;
}

/* @chosen_header is what the user said. */
static Layout find_layout(const AnyTable *table, AnyHeader chosen_header)
{
    Layout layout = {.table = table};
    /* There are no titles if the format tells where the header is, or if the user says that a
     * single column has none. */
    const gboolean is_bare_column =
        chosen_header == ANY_HEADER_NO && any_table_regularity(table) == 0;
    if (table->header == ANY_HEADER_GUESS && !is_bare_column)
        layout.top = any_table_count_title_rows(table);
    layout.is_export =
        chosen_header != ANY_HEADER_NO && is_export_header(any_table_row(table, layout.top));
    for (guint i = layout.top; i < table->rows->len; i++)
        layout.width = MAX(layout.width, any_table_row(table, i)->len);
    return layout;
}

static gboolean guess_has_header(const Layout *layout)
{
    const AnyTable *table = layout->table;
    if (table->header == ANY_HEADER_GUESS && any_table_find_header(table) >= 0)
        return TRUE;
    return any_has_text_over_numbers(table, layout->top);
}

/* The columns that pass some test. */
typedef struct {
    guint count;
    guint last;
} Candidates;

static void add_candidate(Candidates *candidates, guint column)
{
    candidates->count++;
    candidates->last = column;
}

static int only_candidate(Candidates candidates)
{
    return candidates.count == 1 ? (int)candidates.last : AMBIGUOUS_COLUMN;
}

/* The columns whose headers say most clearly that they hold the names. */
static Candidates candidates_by_header(const Layout *layout)
{
    const GPtrArray *header = any_table_row(layout->table, layout->top);
    Candidates names = {0}, item_kinds = {0};
    for (guint i = 0; i < header->len; i++) {
        const AnyColumnRole role = any_column_role(any_row_cell(header, i));
        if (role == ANY_COLUMN_NAME)
            add_candidate(&names, i);
        /* "Track" may hold a number, and "Content" nothing. */
        if (role == ANY_COLUMN_ITEM_KIND && any_column_is_text(layout->table, layout->top + 1, i))
            add_candidate(&item_kinds, i);
    }
    return names.count > 0 ? names : item_kinds;
}

/* The only column that is used, or else the only one that holds text. */
static Candidates candidates_by_content(const Layout *layout, gboolean has_header)
{
    const AnyTable *table = layout->table;
    const GPtrArray *top_row = any_table_row(table, layout->top);
    const guint first_item = has_header ? layout->top + 1 : layout->top;
    Candidates used = {0}, texts = {0};
    for (guint i = 0; i < top_row->len; i++) {
        const char *top_cell = any_row_cell(top_row, i);
        if (*top_cell || *cell_at(layout, table->rows->len - 1, i))
            add_candidate(&used, i);
        const gboolean is_id_or_link =
            has_header && any_column_role(top_cell) == ANY_COLUMN_ID_OR_LINK;
        if (!is_id_or_link && any_column_is_text(table, first_item, i))
            add_candidate(&texts, i);
    }
    return used.count == 1 ? used : texts;
}

/* The column of the names, or AMBIGUOUS_COLUMN. */
static int guess_column(const Layout *layout, gboolean has_header)
{
    if (layout->is_export)
        return EXPORT_NAME_COLUMN;
    if (has_header) {
        const Candidates by_header = candidates_by_header(layout);
        if (by_header.count > 0)
            return only_candidate(by_header);
    }
    return only_candidate(candidates_by_content(layout, has_header));
}

/* What the user's choices or the file's format tell of the header. */
static AnyHeader known_header(const AnyTable *table, AnyImportChoices choices)
{
    if (choices.header != ANY_HEADER_GUESS)
        return choices.header;
    if (table->header != ANY_HEADER_GUESS)
        return table->header;
    const char *column = choices.column;
    const gboolean is_chosen_by_name = column && column[strspn(column, " 0123456789")] != 0;
    return is_chosen_by_name ? ANY_HEADER_YES : ANY_HEADER_GUESS;
}

static gboolean refuse_column(const AnyImport *import, const char *wanted, GError **error)
{
    g_autofree char *shown = any_text_excerpt(wanted);
    g_autofree char *columns = any_describe_choices(import->columns);
    return any_fail(error, ANY_ERROR_USAGE, _("There is no column “%s”. Choose from: %s."), shown,
                    columns);
}

/* Decides whether there is a header and which column has the names, and records what was guessed.
 */
static gboolean choose_header_and_column(AnyImport *import, const Layout *layout,
                                         AnyImportChoices choices, GError **error)
{
    const GPtrArray *top_row = any_table_row(layout->table, layout->top);
    for (guint i = 0; i < top_row->len; i++)
        g_ptr_array_add(import->columns, g_strdup(any_row_cell(top_row, i)));

    const AnyHeader header = known_header(layout->table, choices);
    if (header == ANY_HEADER_GUESS)
        import->has_header = guess_has_header(layout);
    else
        import->has_header = header == ANY_HEADER_YES;

    if (choices.column) {
        import->column = any_find_choice(import->columns, choices.column);
        if (import->column < 0)
            return refuse_column(import, choices.column, error);
    } else {
        import->column = guess_column(layout, import->has_header);
    }
    if (import->column == AMBIGUOUS_COLUMN || layout->is_export)
        return TRUE;

    const char *cell = any_row_cell(top_row, import->column);
    if (header == ANY_HEADER_GUESS) {
        const char *format = import->has_header
                                 ? _("The row with “%s” is taken for a header.")
                                 : _("The row with “%s” is taken for an item, not a header.");
        any_import_record_guess(import, ANY_GUESS_HEADER, format, cell);
    }
    if (!choices.column && any_row_count_filled(top_row) > 1)
        any_import_record_guess(import, ANY_GUESS_COLUMN,
                                _("The names are taken from the column with “%s”."), cell);
    return TRUE;
}

static gboolean is_word_for_total(const char *cell)
{
    static const char *const words[] = {"total",  "totals",        "grand total", "sum",
                                        "totaux", "total général", "somme",       "summe",
                                        "gesamt", "totale",        NULL};
    g_autofree char *word = g_utf8_strdown(cell, -1);
    g_strdelimit(word, ":", ' ');
    g_strchomp(word);
    return g_strv_contains(words, word);
}

/* Whether the row @index ends the table, and has only the word "Total" beside numbers. */
static gboolean is_row_of_totals(const Layout *layout, guint index)
{
    const AnyTable *table = layout->table;
    if (layout->is_export || index + 1 != table->rows->len || index <= layout->top + 1)
        return FALSE;
    const GPtrArray *row = any_table_row(table, index);
    guint totals = 0, texts = 0;
    for (guint i = 0; i < row->len; i++) {
        if (is_word_for_total(any_row_cell(row, i)))
            totals++;
        if (any_table_cell_is_text(table, any_row_cell(row, i)))
            texts++;
    }
    return totals == 1 && texts == 1 && row->len > 1;
}

/* Returns the indices of the rows that hold items, and notes why the others are left out. */
static GArray *find_item_rows(AnyImport *import, const Layout *layout)
{
    GArray *item_rows = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < layout->table->rows->len; i++) {
        if (i == layout->top && import->has_header)
            continue;
        const GPtrArray *row = any_table_row(layout->table, i);
        const char *first = any_row_first_filled(row);
        if (i < layout->top)
            any_notes_add(import->notes, _("Left out as a title: “%s”."), first);
        else if (is_row_of_totals(layout, i))
            any_notes_add(import->notes, _("Left out as a row of totals: “%s”."), first);
        else if (!*any_row_cell(row, import->column))
            any_notes_add(import->notes, _("Left out, as it has no name: the row with “%s”."),
                          first);
        else
            g_array_append_val(item_rows, i);
        if (i > layout->top && import->columns->len == 1 && any_row_count_filled(row) > 1)
            any_notes_add(
                import->notes,
                _("Only “%s” was read of its row. Put quotation marks around a name with a comma."),
                first);
    }
    return item_rows;
}

/* Copies a cell. Our export to CSV puts an apostrophe before what a spreadsheet would run as a
 * formula, and this takes it away again. */
static char *copy_cell(const Layout *layout, guint row, guint column)
{
    const char *cell = cell_at(layout, row, column);
    /* JSON and Markdown, which tell where their header is, get no apostrophes. */
    const gboolean is_csv_export = layout->is_export && layout->table->header == ANY_HEADER_GUESS;
    if (is_csv_export && *cell == '\'') {
        const char sign = cell[strspn(cell, "'")];
        if (sign && strchr("=+-@", sign))
            cell++;
    }
    return g_strdup(cell);
}

static gboolean column_is_used(const Layout *layout, const GArray *item_rows, guint column)
{
    for (guint i = 0; i < item_rows->len; i++)
        if (*cell_at(layout, g_array_index(item_rows, guint, i), column))
            return TRUE;
    return FALSE;
}

/* Returns NULL if no column but that of the names holds anything. */
static AnyDetails *take_details(const AnyImport *import, const Layout *layout,
                                const GArray *item_rows)
{
    g_autoptr(AnyDetails) details = any_details_new();
    g_autoptr(GArray) columns = g_array_new(FALSE, FALSE, sizeof(guint));
    const guint first_column = layout->is_export ? G_N_ELEMENTS(EXPORT_COLUMNS) : 0;
    for (guint column = first_column; column < layout->width; column++) {
        if ((int)column == import->column || !column_is_used(layout, item_rows, column))
            continue;
        g_autofree char *top_cell = copy_cell(layout, layout->top, column);
        any_details_add_column(details, import->has_header ? top_cell : "", column + 1);
        g_array_append_val(columns, column);
    }
    if (columns->len == 0)
        return NULL;
    for (guint i = 0; i < item_rows->len; i++) {
        const guint row = g_array_index(item_rows, guint, i);
        for (guint j = 0; j < columns->len; j++)
            g_ptr_array_add(details->cells,
                            copy_cell(layout, row, g_array_index(columns, guint, j)));
    }
    return g_steal_pointer(&details);
}

static gboolean take_plain_list(AnyImport *import, const AnyTable *list, AnyImportChoices choices,
                                GError **error)
{
    if (choices.column)
        return any_fail(error, ANY_ERROR_USAGE,
                        _("This is a plain list, with no columns. Name a table .csv or .tsv."));
    const guint first_item = choices.header == ANY_HEADER_YES ? 1 : 0;
    for (guint i = first_item; i < list->rows->len; i++)
        g_ptr_array_add(import->names, g_strdup(any_row_cell(any_table_row(list, i), 0)));
    return TRUE;
}

gboolean any_import_take_items(AnyImport *import, const AnyTable *table, AnyImportChoices choices,
                               GError **error)
{
    for (guint i = 0; i < table->notes->len; i++)
        g_ptr_array_add(import->notes, g_strdup(table->notes->pdata[i]));
    if (table->is_list)
        return take_plain_list(import, table, choices, error);

    const Layout layout = find_layout(table, choices.header);
    if (!choose_header_and_column(import, &layout, choices, error))
        return FALSE;
    if (import->column == AMBIGUOUS_COLUMN)
        return TRUE;
    g_autoptr(GArray) item_rows = find_item_rows(import, &layout);
    if (item_rows->len > 0 && !any_check_size(item_rows->len, ANY_MAX_RANKED_ITEMS, error))
        return FALSE;
    for (guint i = 0; i < item_rows->len; i++) {
        const guint row = g_array_index(item_rows, guint, i);
        g_ptr_array_add(import->names, copy_cell(&layout, row, import->column));
    }
    import->details = take_details(import, &layout, item_rows);
    return TRUE;
}
