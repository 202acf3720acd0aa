/* The items of a table: its titles, its header and its column of names. */
#include "base/text.h"
#include "files/lists/import.h"
#include "files/lists/table.h"

/* Numbers, prices, dates and times have no letters, or only a unit's few. */
static gboolean is_text(const char *cell)
{
    guint letters = 0, digits = 0;
    for (; *cell; cell = g_utf8_next_char(cell)) {
        letters += g_unichar_isalpha(g_utf8_get_char(cell)) ||
                   g_unichar_type(g_utf8_get_char(cell)) == G_UNICODE_OTHER_SYMBOL;
        digits += g_ascii_isdigit(*cell);
    }
    return letters > 0 && (digits == 0 || letters > 3 || letters > digits);
}

static gboolean is_text_column(const GPtrArray *rows, guint first, guint column)
{
    guint count = 0;
    for (guint i = first; i < rows->len; i++)
        count += is_text(any_row_cell(rows->pdata[i], column));
    return 2 * count > rows->len - first;
}

/* The first row that is no title. Titles fill fewer cells than the rows of data do. */
static guint find_top(const GPtrArray *rows)
{
    const int header = any_table_find_name_header(rows);
    if (header >= 0)
        return header;
    guint full = 0, top = 0;
    for (guint i = 0; i < rows->len; i++)
        full += any_row_count_filled(rows->pdata[i]) > 1;
    while (2 * full > rows->len && any_row_count_filled(rows->pdata[top]) == 1)
        top++;
    return top;
}

/* A header has text above a column that has none. */
static gboolean guess_header(const GPtrArray *rows, guint top)
{
    const GPtrArray *row = rows->pdata[top];
    gboolean found = any_table_find_name_header(rows) >= 0;
    for (guint i = 0; i < row->len && top + 1 < rows->len && any_row_count_filled(row) > 1; i++)
        found |= is_text(any_row_cell(row, i)) && *any_row_cell(rows->pdata[top + 1], i) &&
                 !is_text_column(rows, top + 1, i);
    return found;
}

static int guess_column(const GPtrArray *rows, guint top, gboolean has_header, guint width)
{
    int column = -1;
    const guint named = has_header ? any_row_count_name_headers(rows->pdata[top], &column) : 0;
    if (named > 0)
        return named == 1 ? column : -1;
    guint texts = 0, used = 0;
    int last_used = 0;
    for (guint i = 0; i < width; i++) {
        if (is_text_column(rows, top + has_header, i)) {
            texts++;
            column = (int)i;
        }
        if (*any_row_cell(rows->pdata[top], i) || *any_row_cell(rows->pdata[rows->len - 1], i)) {
            used++;
            last_used = (int)i;
        }
    }
    return used == 1 ? last_used : texts == 1 ? column : -1;
}

/* Sets @by_header if @wanted is a cell of the first row. */
static int find_column(const AnyImport *import, const char *wanted, gboolean *by_header,
                       GError **error)
{
    g_autofree char *clean = any_clean_name(wanted);
    g_autofree char *folded = g_utf8_casefold(clean, -1);
    guint64 number;
    if (g_ascii_string_to_unsigned(clean, 10, 1, import->columns->len, &number, NULL))
        return (int)number - 1;
    for (guint i = 0; i < import->columns->len; i++) {
        g_autofree char *header = g_utf8_casefold(import->columns->pdata[i], -1);
        if (g_str_equal(header, folded)) {
            *by_header = TRUE;
            return (int)i;
        }
    }
    g_autofree char *shown = any_text_excerpt(wanted);
    g_autofree char *columns = any_import_list_columns(import);
    g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE, _("There is no column “%s”. Choose from: %s."),
                shown, columns);
    return -1;
}

/* Its only word is "Total", beside numbers. */
static gboolean is_totals(const GPtrArray *row)
{
    static const char *const words[] = {"total",  "totals",        "grand total", "sum",
                                        "totaux", "total général", "somme",       "summe",
                                        "gesamt", "totale",        NULL};
    guint totals = 0, texts = 0;
    for (guint i = 0; i < row->len; i++) {
        g_autofree char *lower = g_utf8_strdown(any_row_cell(row, i), -1);
        totals += g_strv_contains(words, g_strchomp(g_strdelimit(lower, ":", ' ')));
        texts += is_text(lower);
    }
    return totals == 1 && texts == 1 && row->len > 1;
}

static void note_row(AnyImport *import, const char *format, const GPtrArray *row)
{
    guint column = 0;
    while (!*any_row_cell(row, column))
        column++;
    any_import_note(import, format, any_row_cell(row, column));
}

gboolean any_table_import(AnyImport *import, const GPtrArray *rows, AnyImportChoices choices,
                          GError **error)
{
    if (rows->len == 0 || rows->len >= ANY_MAX_TABLE_ROWS)
        return any_check_size(rows->len, ANY_MAX_RANKED_ITEMS, error);
    const guint top =
        choices.header == ANY_HEADER_NO && any_table_regularity(rows) == 0 ? 0 : find_top(rows);
    const GPtrArray *first = rows->pdata[top];
    for (guint i = 0; i < first->len; i++)
        g_ptr_array_add(import->columns, g_strdup(any_row_cell(first, i)));

    gboolean header = guess_header(rows, top);
    import->column = choices.column ? find_column(import, choices.column, &header, error) : 0;
    import->has_header =
        choices.header == ANY_HEADER_GUESS ? header : choices.header == ANY_HEADER_YES;
    if (import->column < 0)
        return FALSE;
    if (!choices.column)
        import->column = guess_column(rows, top, import->has_header, first->len);

    for (guint i = 0; i < rows->len && import->column >= 0; i++) {
        const GPtrArray *row = rows->pdata[i];
        const char *name = any_row_cell(row, import->column);
        if (i < top)
            note_row(import, _("Left out as a title: “%s”."), row);
        else if (i == top && import->has_header)
            continue;
        else if (i > top + 1 && i + 1 == rows->len && is_totals(row))
            note_row(import, _("Left out as a row of totals: “%s”."), row);
        else if (!*name)
            note_row(import, _("Left out, as it has no name: the row with “%s”."), row);
        else
            g_ptr_array_add(import->names, g_strdup(name));
        if (i > top && first->len == 1 && any_row_count_filled(row) > 1)
            note_row(
                import,
                _("Only “%s” was read of its row. Put quotation marks around a name with a comma."),
                row);
    }
    return TRUE;
}
