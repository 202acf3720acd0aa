#include "files/tables/table.h"

#include "base/text.h"

#include <string.h>

#define MAX_NOTES 20

GPtrArray *any_strings_new(void)
{
    return g_ptr_array_new_null_terminated(1, g_free, TRUE);
}

void any_notes_add(GPtrArray *notes, const char *format, const char *text)
{
    g_autofree char *shown = any_text_excerpt(text);
    if (notes->len < MAX_NOTES)
        g_ptr_array_add(notes, g_strdup_printf(format, shown));
    else if (notes->len == MAX_NOTES)
        g_ptr_array_add(notes, g_strdup(_("There are more like these.")));
}

gboolean any_is_code_fence(const char *line)
{
    if (!g_str_has_prefix(line, "```"))
        return FALSE;
    /* The name of a language may follow. */
    const char *rest = line + strspn(line, "`");
    while (g_ascii_isalpha(*rest))
        rest++;
    return *rest == 0;
}

const char *any_row_cell(const GPtrArray *row, guint column)
{
    return column < row->len && row->pdata[column] ? row->pdata[column] : "";
}

guint any_row_count_filled(const GPtrArray *row)
{
    guint count = 0;
    for (guint i = 0; i < row->len; i++)
        if (*any_row_cell(row, i))
            count++;
    return count;
}

const char *any_row_first_filled(const GPtrArray *row)
{
    guint column = 0;
    while (column < row->len && !*any_row_cell(row, column))
        column++;
    return any_row_cell(row, column);
}

AnyTable *any_table_new(void)
{
    AnyTable *table = g_new(AnyTable, 1);
    *table = (AnyTable){.rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref),
                        .notes = any_strings_new(),
                        .row = any_strings_new()};
    return table;
}

void any_table_free(AnyTable *table)
{
    g_free(table->name);
    g_ptr_array_unref(table->rows);
    g_ptr_array_unref(table->notes);
    g_ptr_array_unref(table->row);
    g_clear_pointer(&table->numbers_with_words, g_hash_table_unref);
    g_free(table);
}

GPtrArray *any_tables_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)any_table_free);
}

void any_table_set_cell(AnyTable *table, guint column, const char *text)
{
    GPtrArray *row = table->row;
    if (any_table_is_full(table) || (column >= ANY_MAX_TABLE_COLUMNS && !*text))
        return;
    /* Cells that are passed over take memory too, so each counts as a byte. */
    const guint passed_over = column > row->len ? column - row->len : 0;
    table->bytes += strlen(text) + passed_over;
    table->too_large = column >= ANY_MAX_TABLE_COLUMNS || table->bytes > ANY_MAX_FILE_BYTES;
    if (table->too_large)
        return;
    while (row->len <= column)
        g_ptr_array_add(row, NULL);
    g_free(row->pdata[column]);
    row->pdata[column] = *text ? any_clean_name(text) : NULL;
}

void any_table_end_row(AnyTable *table)
{
    const guint filled = any_row_count_filled(table->row);
    if (filled == 0 || (filled == 1 && any_is_code_fence(any_row_cell(table->row, 0)))) {
        g_ptr_array_set_size(table->row, 0);
        return;
    }
    g_ptr_array_add(table->rows, table->row);
    table->row = any_strings_new();
}

void any_table_add_name(AnyTable *table, const char *text)
{
    any_table_set_cell(table, 0, text);
    any_table_end_row(table);
}

gboolean any_table_check_size(const AnyTable *table, GError **error)
{
    if (table->too_large)
        return any_fail(error, ANY_ERROR_LIMIT,
                        _("This table is too large: the limits are %d columns and %d MiB."),
                        ANY_MAX_TABLE_COLUMNS, ANY_MAX_FILE_BYTES >> 20);
    if (!any_table_is_full(table))
        return TRUE;
    /* So many rows are past the limit on items, and get the same message. */
    return any_check_size((gint64)ANY_MAX_TABLE_ROWS, ANY_MAX_RANKED_ITEMS, error);
}

double any_table_regularity(const AnyTable *table)
{
    const GPtrArray *rows = table->rows;
    guint counts[ANY_MAX_TABLE_COLUMNS + 1] = {0}, commonest = 1;
    for (guint i = 0; i < rows->len; i++) {
        const guint width = any_table_row(table, i)->len;
        counts[width]++;
        if (counts[width] >= counts[commonest])
            commonest = width;
    }
    return commonest > 1 ? (double)counts[commonest] / rows->len : 0;
}
