#include "files/lists/sheet-omissions.h"

#include "base/text.h"
#include "files/tables/header-detection.h"

/* A sheet that seems empty is passed over, so what it lacks matters as much as in the chosen one.
 */
static gboolean is_chosen_or_empty(const AnyWorkbook *book, guint index, const AnyTable *table)
{
    const AnySheet *sheet = book->sheets->pdata[index];
    return sheet->is_empty || (table && table->sheet == index);
}

/* Returns whether the column held anything. */
static gboolean clear_column(AnyTable *table, guint column)
{
    gboolean was_filled = FALSE;
    for (guint i = 0; i < table->rows->len; i++) {
        GPtrArray *row = table->rows->pdata[i];
        if (*any_row_cell(row, column))
            was_filled = TRUE;
        if (column < row->len)
            g_clear_pointer(&row->pdata[column], g_free);
    }
    return was_filled;
}

/* Clears the hidden columns but the @wanted one, and returns how many of them held anything. */
static guint clear_hidden_columns(const AnySheet *sheet, AnyTable *table, const char *wanted)
{
    int kept = -1;
    if (wanted) {
        const GPtrArray *top = table->rows->pdata[any_table_count_title_rows(table)];
        g_autoptr(GPtrArray) headers = g_ptr_array_new();
        for (guint column = 0; column < top->len; column++)
            g_ptr_array_add(headers, (char *)any_row_cell(top, column));
        kept = any_find_choice(headers, wanted);
    }
    guint count = 0;
    for (guint column = 0; column < ANY_MAX_TABLE_COLUMNS; column++) {
        if (!sheet->is_column_hidden[column] || (int)column == kept)
            continue;
        const gboolean was_filled = clear_column(table, column);
        if (was_filled)
            count++;
    }
    for (guint i = table->rows->len; i-- > 0;)
        if (any_row_count_filled(table->rows->pdata[i]) == 0)
            g_ptr_array_remove_index(table->rows, i);
    return count;
}

/* Appends @sentence, a format that takes @count, unless that is 0. */
static void append_count(GString *text, const char *sentence, guint count)
{
    if (count == 0)
        return;
    if (text->len > 0)
        g_string_append_c(text, ' ');
    g_string_append_printf(text, sentence, count);
}

void any_import_leave_out_hidden(AnyImport *import, const AnyWorkbook *book, AnyTable *table,
                                 const char *wanted)
{
    guint rows = 0;
    for (guint i = 0; i < book->sheets->len; i++) {
        const AnySheet *sheet = book->sheets->pdata[i];
        if (is_chosen_or_empty(book, i, table))
            rows += sheet->hidden_rows;
    }
    guint columns = 0;
    if (table)
        columns = clear_hidden_columns(book->sheets->pdata[table->sheet], table, wanted);
    const guint sheets = book->hidden_sheets;
    g_autoptr(GString) message = g_string_new(NULL);
    append_count(message,
                 ngettext("%u hidden row is left out.", "%u hidden rows are left out.", rows),
                 rows);
    append_count(
        message,
        ngettext("%u hidden column is left out.", "%u hidden columns are left out.", columns),
        columns);
    append_count(message,
                 ngettext("%u hidden sheet is left out.", "%u hidden sheets are left out.", sheets),
                 sheets);
    if (message->len > 0)
        import->guesses[ANY_GUESS_HIDDEN] = g_strdup(message->str);
}

static char *describe_uncalculated(const AnySheet *sheet)
{
    g_autofree char *name = any_text_excerpt(sheet->name);
    return g_strdup_printf(
        _("Formulas in the sheet “%s” were never calculated, so their cells are empty. Open the file in a spreadsheet program, recalculate it and save it."),
        name);
}

gboolean any_refuse_uncalculated(const AnySheet *sheet, GError **error)
{
    g_autofree char *message = describe_uncalculated(sheet);
    return any_fail(error, ANY_ERROR_INPUT, "%s", message);
}

/* Whether the formulas of the sheet @index may be why the names are missing. */
static gboolean lacks_names(const AnyImport *import, const AnySheet *sheet, guint index,
                            const AnyTable *table)
{
    if (import->column < 0)
        return FALSE;
    if (import->names->len == 0)
        return TRUE;
    return table && table->sheet == index &&
           sheet->uncalculated[import->column] >= import->names->len;
}

gboolean any_import_check_sheets(AnyImport *import, const AnyWorkbook *book, const AnyTable *table,
                                 GError **error)
{
    for (guint i = 0; i < book->sheets->len; i++) {
        const AnySheet *sheet = book->sheets->pdata[i];
        if (!is_chosen_or_empty(book, i, table) || any_sheet_count_uncalculated(sheet) == 0)
            continue;
        if (lacks_names(import, sheet, i, table))
            return any_refuse_uncalculated(sheet, error);
        g_ptr_array_add(import->notes, describe_uncalculated(sheet));
    }
    if (import->column >= 0 && import->names->len == 0 && import->guesses[ANY_GUESS_HIDDEN])
        return any_fail(
            error, ANY_ERROR_INPUT,
            _("It shows no items. %s Show them in a spreadsheet program, or use --hidden include."),
            import->guesses[ANY_GUESS_HIDDEN]);
    if (book->is_truncated)
        g_ptr_array_add(
            import->notes,
            g_strdup(_("The file is too large to be read to its end: later sheets are left out.")));
    return TRUE;
}
