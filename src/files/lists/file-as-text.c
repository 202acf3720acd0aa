#include "files/lists/file-as-text.h"

#include "files/input.h"
#include "files/lists/file-content.h"
#include "files/lists/sheet-omissions.h"
#include "files/lists/skip-intro-sheets.h"

static char *join_cells(const AnyTable *table)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < table->rows->len; i++) {
        const GPtrArray *row = table->rows->pdata[i];
        for (guint column = 0; column < row->len; column++)
            g_string_append_printf(text, "%s%c", any_row_cell(row, column),
                                   column + 1 < row->len ? '\t' : '\n');
    }
    return g_string_free(text, FALSE);
}

static gboolean has_hidden_cells(const AnySheet *sheet, const AnyTable *table)
{
    for (guint i = 0; i < table->rows->len; i++) {
        const GPtrArray *row = table->rows->pdata[i];
        for (guint column = 0; column < row->len; column++)
            if (sheet->is_column_hidden[column] && *any_row_cell(row, column))
                return TRUE;
    }
    return sheet->hidden_rows > 0;
}

static char *main_sheet_text(const AnyWorkbook *book, GPtrArray *notes, GError **error)
{
    const guint chosen = any_find_main_sheet(book->tables);
    gboolean skips_a_sheet = FALSE;
    for (guint i = 0; i < book->tables->len && i <= chosen; i++) {
        const AnyTable *table = book->tables->pdata[i];
        const AnySheet *sheet = book->sheets->pdata[table->sheet];
        if ((i == chosen || sheet->is_empty) && any_sheet_count_uncalculated(sheet) > 0) {
            any_refuse_uncalculated(sheet, error);
            return NULL;
        }
        if (i < chosen && !sheet->is_empty)
            skips_a_sheet = TRUE;
    }
    if (chosen == book->tables->len)
        return g_strdup("");
    const AnyTable *table = book->tables->pdata[chosen];
    if (!any_table_check_size(table, error))
        return NULL;
    if (skips_a_sheet)
        any_notes_add(notes, _("The sheet “%s” is read."), table->name);
    if (has_hidden_cells(book->sheets->pdata[table->sheet], table))
        g_ptr_array_add(notes, g_strdup(_("Hidden rows and columns are read too.")));
    return join_cells(table);
}

static char *decode_as_text(const GString *bytes, const char *path, AnyEncoding *encoding,
                            GPtrArray *notes, GError **error)
{
    const AnySheetOptions options = {.with_hidden_rows = TRUE, .plain_values = TRUE};
    g_auto(AnyFileContent) content = {0};
    if (!any_file_content_decode(&content, bytes, path, encoding, options, error))
        return NULL;
    if (content.book)
        return main_sheet_text(content.book, notes, error);
    return g_steal_pointer(&content.text);
}

char *any_file_read_as_text(const char *path, AnyEncoding *encoding, GPtrArray *notes,
                            GError **error)
{
    g_autoptr(GString) bytes = any_file_content_read_bytes(path, error);
    if (!bytes)
        return NULL;
    char *text = decode_as_text(bytes, path, encoding, notes, error);
    if (!text)
        any_prefix_error_with_file(path, error);
    return text;
}
