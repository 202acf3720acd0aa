#include "files/lists/flat-text.h"

#include "files/input.h"
#include "files/lists/formats.h"

static char *flatten(const GPtrArray *sheets, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < sheets->len && text->len == 0; i++) {
        const AnyTable *sheet = sheets->pdata[i];
        if (!any_table_check(sheet, error))
            return NULL;
        for (guint j = 0; j < sheet->rows->len; j++) {
            const GPtrArray *row = sheet->rows->pdata[j];
            for (guint column = 0; column < row->len; column++)
                g_string_append_printf(text, "%s%c", any_row_cell(row, column),
                                       column + 1 < row->len ? '\t' : '\n');
        }
    }
    return g_strdup(text->str);
}

char *any_flat_text_read(const char *path, AnyEncoding *encoding, GError **error)
{
    g_autoptr(GString) bytes = any_bytes_read(path, ANY_MAX_FILE_BYTES, error);
    g_auto(AnyContent) content = {0};
    char *text = NULL;
    if (bytes && any_content_decode(&content, bytes, path, encoding, error))
        text = content.sheets ? flatten(content.sheets, error) : g_steal_pointer(&content.text);
    if (bytes && !text)
        any_blame_file(path, error);
    return text;
}
