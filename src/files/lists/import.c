#include "files/lists/import.h"

#include "base/text.h"
#include "files/input.h"
#include "files/lists/choose-table.h"
#include "files/lists/duplicate-names.h"
#include "files/lists/file-content.h"
#include "files/lists/sheet-omissions.h"
#include "files/lists/table-to-items.h"
#include "files/paths.h"

/* Takes ownership of @import, and returns it if its names are valid or its column is yet to be
 * chosen. */
static AnyImport *finish(AnyImport *import, GError **error)
{
    any_import_distinguish_duplicates(import);
    if (import->column < 0 || any_check_names((char **)import->names->pdata, error))
        return import;
    any_import_free(import);
    return NULL;
}

/* @book is NULL unless the tables are its sheets. */
static gboolean import_tables(AnyImport *import, GPtrArray *tables, const AnyWorkbook *book,
                              AnyImportChoices choices, GError **error)
{
    any_import_split_tables(import, tables);
    AnyTable *table = NULL;
    if (tables->len > 0) {
        table = any_import_choose_table(import, tables, choices.table, error);
        if (!table)
            return FALSE;
    }
    if (book && !choices.with_hidden)
        any_import_leave_out_hidden(import, book, table, choices.column);
    if (table && table->rows->len > 0 && !any_import_take_items(import, table, choices, error))
        return FALSE;
    if (!book)
        return TRUE;
    return any_import_check_sheets(import, book, table, error);
}

AnyImport *any_import_bytes(const GString *bytes, const char *file_name, AnyImportChoices choices,
                            GError **error)
{
    g_autoptr(AnyImport) import = any_import_new();
    g_auto(AnyFileContent) content = {0};
    AnyEncoding encoding = {.given = choices.encoding};
    file_name = file_name ? file_name : "";
    const AnySheetOptions options = {.with_hidden_sheets = choices.with_hidden,
                                     .with_hidden_rows = choices.with_hidden};
    if (!any_file_content_decode(&content, bytes, file_name, &encoding, options, error))
        return NULL;
    import->encoding = encoding.guessed;
    if (encoding.guessed)
        any_import_record_guess(import, ANY_GUESS_ENCODING, _("The text is taken to be in %s."),
                                encoding.guessed);
    g_autoptr(GPtrArray) tables = any_file_content_tables(&content, file_name, error);
    if (!tables || !import_tables(import, tables, content.book, choices, error))
        return NULL;
    return finish(g_steal_pointer(&import), error);
}

AnyImport *any_import_text(const char *text, const char *file_name, AnyImportChoices choices,
                           GError **error)
{
    g_autoptr(GString) bytes = g_string_new(text);
    return any_import_bytes(bytes, file_name, choices, error);
}

/* Pictures are known by their names here, and decoded only when they are shown. */
static AnyImport *import_folder(GDir *folder, const char *path, GError **error)
{
    static const char *const extensions[] = {"png",  "jpg",  "jpeg", "jfif", "jpe",  "gif",
                                             "webp", "svg",  "bmp",  "tif",  "tiff", "avif",
                                             "heic", "heif", "hif",  "jxl",  NULL};
    g_autoptr(AnyImport) import = any_import_new();
    import->pictures = any_strings_new();
    while (import->pictures->len <= ANY_MAX_RANKED_ITEMS) {
        const char *file = g_dir_read_name(folder);
        if (!file)
            break;
        g_autofree char *relative = g_build_filename(path, file, NULL);
        if (file[0] == '.' || any_path_has_extension(file, "ranking"))
            continue;
        if (any_extension_find(file, extensions, NULL) >= 0 &&
            g_file_test(relative, G_FILE_TEST_IS_REGULAR))
            g_ptr_array_add(import->pictures, g_canonicalize_filename(relative, NULL));
        else
            any_notes_add(import->notes, _("Left out, as it is not a picture: “%s”."), file);
    }
    if (import->pictures->len == 0) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT, _("There are no pictures in this folder."));
        return NULL;
    }
    g_ptr_array_sort(import->pictures, any_compare_strings);
    for (guint i = 0; i < import->pictures->len; i++) {
        g_autofree char *name = g_filename_display_basename(import->pictures->pdata[i]);
        g_ptr_array_add(import->names, any_clean_name(name));
        any_inputs_add(import->pictures->pdata[i]);
    }
    return finish(g_steal_pointer(&import), error);
}

AnyImport *any_import_path(const char *path, AnyImportChoices choices, GError **error)
{
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    AnyImport *import;
    if (folder) {
        import = import_folder(folder, path, error);
    } else {
        g_autoptr(GString) bytes = any_file_content_read_bytes(path, error);
        if (!bytes)
            return NULL;
        import = any_import_bytes(bytes, path, choices, error);
    }
    if (!import)
        any_prefix_error_with_file(path, error);
    return import;
}
