#include "files/tables/workbook.h"

#include "files/tables/header-detection.h"

/* The limit on cells that are read and then dropped, because their sheets prove too large. */
#define MAX_DROPPED_BYTES (4 * (gsize)ANY_MAX_FILE_BYTES)

static void sheet_free(gpointer sheet)
{
    g_free(((AnySheet *)sheet)->name);
    g_free(sheet);
}

AnyWorkbook *any_workbook_new(AnySheetOptions options)
{
    AnyWorkbook *book = g_new(AnyWorkbook, 1);
    *book = (AnyWorkbook){.options = options,
                          .sheets = g_ptr_array_new_with_free_func(sheet_free),
                          .tables = any_tables_new()};
    return book;
}

void any_workbook_free(AnyWorkbook *book)
{
    g_ptr_array_unref(book->sheets);
    g_ptr_array_unref(book->tables);
    g_clear_pointer(&book->sheet, sheet_free);
    g_clear_pointer(&book->table, any_table_free);
    g_free(book);
}

guint any_sheet_count_uncalculated(const AnySheet *sheet)
{
    guint count = 0;
    for (guint column = 0; column < ANY_MAX_TABLE_COLUMNS; column++)
        count += sheet->uncalculated[column];
    return count;
}

static void open_sheet(AnyWorkbook *book, const char *name, gboolean is_hidden)
{
    book->sheet = g_new0(AnySheet, 1);
    book->sheet->name = any_clean_name(name);
    book->sheet->is_hidden = is_hidden;
    book->table = any_table_new();
    book->table->name = g_strdup(book->sheet->name);
    book->table->sheet = book->sheets->len;
    book->table->numbers_with_words = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    /* All the sheets that are kept share one limit. */
    book->table->bytes = book->kept_bytes;
}

gboolean any_workbook_start_sheet(AnyWorkbook *book, const char *name, gboolean is_hidden)
{
    any_workbook_end_sheet(book);
    if (is_hidden && !book->options.with_hidden_sheets) {
        book->hidden_sheets++;
        return FALSE;
    }
    if (book->sheets->len == ANY_MAX_SHEETS || book->dropped_bytes > MAX_DROPPED_BYTES) {
        book->is_truncated = TRUE;
        return FALSE;
    }
    open_sheet(book, name, is_hidden);
    return TRUE;
}

void any_workbook_restart_sheet(AnyWorkbook *book)
{
    AnySheet *old = book->sheet;
    book->dropped_bytes += book->table->bytes - book->kept_bytes;
    any_table_free(book->table);
    open_sheet(book, old->name, old->is_hidden);
    sheet_free(old);
}

/* Hidden sheets come last, so that reading them changes no other sheet's number. */
static guint place_for_sheet(const AnyWorkbook *book)
{
    guint place = book->tables->len;
    while (place > 0 && !book->sheet->is_hidden) {
        const AnyTable *before = book->tables->pdata[place - 1];
        const AnySheet *sheet_before = book->sheets->pdata[before->sheet];
        if (!sheet_before->is_hidden)
            break;
        place--;
    }
    return place;
}

void any_workbook_end_sheet(AnyWorkbook *book)
{
    AnyTable *table = book->table;
    if (!table)
        return;
    if (any_table_is_full(table)) {
        book->dropped_bytes += table->bytes - book->kept_bytes;
        table->too_many_rows = !table->too_large;
        g_ptr_array_set_size(table->rows, 0);
        g_ptr_array_set_size(table->row, 0);
        g_hash_table_remove_all(table->numbers_with_words);
    } else {
        book->kept_bytes = table->bytes;
        book->sheet->is_empty = table->rows->len == 0;
    }
    const guint place = place_for_sheet(book);
    g_ptr_array_insert(book->tables, (int)place, g_steal_pointer(&book->table));
    g_ptr_array_add(book->sheets, g_steal_pointer(&book->sheet));
}

gboolean any_workbook_has_room(const AnyWorkbook *book)
{
    return book->table && !any_table_is_full(book->table);
}

void any_workbook_hide_columns(AnyWorkbook *book, guint first, guint count)
{
    const guint end = MIN(first + count, ANY_MAX_TABLE_COLUMNS);
    for (guint column = first; book->sheet && column < end; column++)
        book->sheet->is_column_hidden[column] = TRUE;
}

void any_workbook_start_row(AnyWorkbook *book, gboolean is_hidden)
{
    book->in_hidden_row = is_hidden;
    book->row_has_cells = FALSE;
}

static gboolean keeps_row(const AnyWorkbook *book)
{
    return any_workbook_has_room(book) && (!book->in_hidden_row || book->options.with_hidden_rows);
}

void any_workbook_set_cell(AnyWorkbook *book, guint column, const char *text)
{
    if (!*text)
        return;
    book->row_has_cells = TRUE;
    if (keeps_row(book))
        any_table_set_cell(book->table, column, text);
}

void any_workbook_set_number(AnyWorkbook *book, guint column, const char *text)
{
    any_workbook_set_cell(book, column, text);
    if (!keeps_row(book))
        return;
    const char *cell = any_row_cell(book->table->row, column);
    if (any_cell_is_text(cell))
        g_hash_table_add(book->table->numbers_with_words, g_strdup(cell));
}

void any_workbook_set_uncalculated(AnyWorkbook *book, guint column)
{
    if (keeps_row(book) && column < ANY_MAX_TABLE_COLUMNS)
        book->sheet->uncalculated[column]++;
}

void any_workbook_end_row(AnyWorkbook *book, guint count)
{
    AnyTable *table = book->table;
    if (!table)
        return;
    if (book->in_hidden_row && book->row_has_cells)
        book->sheet->hidden_rows += count;
    const guint before = table->rows->len;
    any_table_end_row(table);
    if (table->rows->len == before)
        return;
    const GPtrArray *row = table->rows->pdata[before];
    for (guint copy = 1; copy < count && !any_table_is_full(table); copy++) {
        for (guint column = 0; column < row->len; column++)
            if (row->pdata[column])
                any_table_set_cell(table, column, row->pdata[column]);
        any_table_end_row(table);
    }
}
