#include "files/lists/file-content.h"

#include "files/input.h"
#include "files/lists/unsupported-formats.h"
#include "files/tables/readers.h"
#include "files/tables/xlsx-parts.h"

#define ZIP_SIGNATURE "PK\3\4"
#define MAX_ZIP_BYTES (128 << 20)

static gboolean read_sheets(const GString *bytes, AnyWorkbook *book, GError **error)
{
    g_autoptr(AnyZipPackage) package = any_zip_package_open(bytes, error);
    if (!package)
        return FALSE;
    g_autofree char *main_part = any_office_main_part(package);
    g_autofree char *type = any_zip_package_peek(package, "mimetype");
    if (!any_check_package_format(package, main_part, type, error))
        return FALSE;
    if (main_part)
        return any_read_xlsx(package, main_part, book, error);
    return any_read_ods(package, book, error);
}

GString *any_file_content_read_bytes(const char *path, GError **error)
{
    const gboolean is_zip = any_file_start_contains(path, ZIP_SIGNATURE);
    return any_bytes_read(path, is_zip ? MAX_ZIP_BYTES : ANY_MAX_FILE_BYTES, error);
}

void any_file_content_clear(AnyFileContent *content)
{
    g_clear_pointer(&content->book, any_workbook_free);
    g_clear_pointer(&content->text, g_free);
}

gboolean any_file_content_decode(AnyFileContent *content, const GString *bytes,
                                 const char *file_name, AnyEncoding *encoding,
                                 AnySheetOptions options, GError **error)
{
    if (g_str_has_prefix(bytes->str, ZIP_SIGNATURE)) {
        content->book = any_workbook_new(options);
        return read_sheets(bytes, content->book, error);
    }
    if (!any_check_binary_format(bytes->str, file_name, error))
        return FALSE;
    content->text = any_text_decode(bytes->str, bytes->len, encoding, error);
    if (!content->text)
        return FALSE;
    return any_check_text_format(content->text, file_name, error);
}

GPtrArray *any_file_content_tables(const AnyFileContent *content, const char *file_name,
                                   GError **error)
{
    static const char *const csv_extensions[] = {"csv", "tsv", "tab", NULL};
    if (content->book)
        return g_ptr_array_ref(content->book->tables);
    g_autoptr(GPtrArray) tables = any_tables_new();
    const gboolean is_named_csv = any_extension_find(file_name, csv_extensions, NULL) >= 0;
    /* The first reader that finds a table has the right format. */
    if (!any_read_json(content->text, file_name, tables, error))
        return NULL;
    if (tables->len == 0 && !is_named_csv)
        any_read_markdown(content->text, file_name, tables);
    if (tables->len == 0)
        any_read_csv(content->text, file_name, tables);
    if (tables->len == 0)
        any_read_lines(content->text, tables);
    return g_steal_pointer(&tables);
}
