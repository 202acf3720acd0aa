#include "files/lists/import.h"

#include "base/text.h"
#include "files/input.h"
#include "files/lists/table.h"

#include <gio/gio.h>

#define MAX_NOTES 20

static GPtrArray *new_strings(void)
{
    return g_ptr_array_new_null_terminated(1, g_free, TRUE);
}

static AnyImport *import_new(void)
{
    AnyImport *import = g_new(AnyImport, 1);
    *import = (AnyImport){.names = new_strings(), .notes = new_strings(), .columns = new_strings()};
    return import;
}

void any_import_free(AnyImport *import)
{
    g_ptr_array_unref(import->names);
    g_clear_pointer(&import->pictures, g_ptr_array_unref);
    g_ptr_array_unref(import->notes);
    g_ptr_array_unref(import->columns);
    g_free(import);
}

void any_import_note(AnyImport *import, const char *format, const char *text)
{
    g_autofree char *shown = any_text_excerpt(text);
    if (import->notes->len <= MAX_NOTES)
        g_ptr_array_add(import->notes, import->notes->len < MAX_NOTES
                                           ? g_strdup_printf(format, shown)
                                           : g_strdup(_("There are more like these.")));
}

char *any_import_list_columns(const AnyImport *import)
{
    GString *list = g_string_new(NULL);
    for (guint i = 0; i < MIN(import->columns->len, 30); i++) {
        g_autofree char *shown = any_text_excerpt(import->columns->pdata[i]);
        g_string_append_printf(list, _("%s%u “%s”"), i ? ", " : "", i + 1, shown);
    }
    return g_string_free(list, FALSE);
}

/* Past "- ", "1. " and a task's box; NULL if @line is no entry of a marked list. */
static const char *skip_marker(const char *line)
{
    const gsize digits = strspn(line, "0123456789");
    const char *rest = digits                        ? line + digits
                       : g_str_has_prefix(line, "•") ? line + strlen("•") - 1
                                                     : line;
    if (!(digits ? *rest == '.' || *rest == ')' : rest != line || strchr("-*+", *rest)) ||
        (rest[1] != ' ' && (rest[1] || digits)))
        return NULL;
    rest += 1 + strspn(rest + 1, " ");
    if (rest[0] == '[' && rest[1] && strchr(" xX", rest[1]) && g_str_has_prefix(rest + 2, "] "))
        rest += 3 + strspn(rest + 3, " ");
    return rest;
}

static gboolean is_heading(const char *line)
{
    return line[0] == '#' && line[strspn(line, "#")] == ' ';
}

static gboolean is_rule(const char *line)
{
    return strlen(line) >= 3 && !line[strspn(line, "-=*_")];
}

/* In a marked list, what comes before the first entry is its title. */
static void import_lines(AnyImport *import, const GPtrArray *lines, gboolean markdown)
{
    guint marked = 0, plain = 0;
    for (guint i = 0; i < lines->len; i++) {
        marked += skip_marker(lines->pdata[i]) != NULL;
        plain += !skip_marker(lines->pdata[i]) && !is_heading(lines->pdata[i]) &&
                 !is_rule(lines->pdata[i]);
    }
    const gboolean is_marked = marked > (markdown ? 0 : plain);
    for (guint i = 0; i < lines->len; i++) {
        const char *line = lines->pdata[i], *entry = is_marked ? skip_marker(line) : NULL;
        const gboolean first = import->names->len == 0 && i + 1 < lines->len;
        const gboolean title =
            is_heading(line) ? markdown || is_marked || first
            : is_marked
                ? markdown || first
                : first && i == 0 && (g_str_has_suffix(line, ":") || is_rule(lines->pdata[1]));
        if (is_rule(line) || (entry && !*entry))
            continue;
        if (entry || !title)
            g_ptr_array_add(import->names, any_clean_name(entry ? entry : line));
        else
            any_import_note(import, _("Left out as a title: “%s”."), line);
    }
}

/* Stops well past the limit, which is then sure to be broken. */
static GPtrArray *split_lines(const char *text)
{
    GPtrArray *lines = new_strings();
    while (*(text += strspn(text, "\r\n")) && lines->len < 20 * ANY_MAX_RANKED_ITEMS) {
        const gsize length = strcspn(text, "\r\n");
        g_autofree char *raw = g_strndup(text, length);
        g_autofree char *line = any_clean_name(raw);
        if (*line && !any_is_code_fence(line))
            g_ptr_array_add(lines, g_steal_pointer(&line));
        text += length;
    }
    return lines;
}

/* Takes ownership of @import, and gives it back if it is sound. */
static AnyImport *finish(AnyImport *import, GError **error)
{
    g_autoptr(AnyImport) owned = import;
    if (import->column >= 0 && !any_check_names((char **)import->names->pdata, error))
        return NULL;
    g_autoptr(GHashTable) counts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0, first = 0; i < import->names->len; i++) {
        g_autofree char *folded = g_utf8_casefold(import->names->pdata[i], -1);
        char *key = g_utf8_normalize(folded, -1, G_NORMALIZE_ALL);
        const guint count = GPOINTER_TO_UINT(g_hash_table_lookup(counts, key)) + 1;
        g_hash_table_insert(counts, key, GUINT_TO_POINTER(count));
        /* Duplicates come first, and are never crowded out. */
        if (count == 2) {
            g_autofree char *shown = any_text_excerpt(import->names->pdata[i]);
            g_ptr_array_insert(
                import->notes, (int)first++,
                g_strdup_printf(_("“%s” is a duplicate; every copy is kept."), shown));
        }
    }
    return g_steal_pointer(&owned);
}

AnyImport *any_import_text(const char *text, const char *file_name, AnyImportChoices choices,
                           GError **error)
{
    g_autoptr(AnyImport) import = import_new();
    g_autoptr(GError) fault = NULL;
    g_autoptr(GPtrArray) rows = any_table_parse(text, file_name ? file_name : "", &fault);
    if (fault) {
        g_propagate_error(error, g_steal_pointer(&fault));
        return NULL;
    }
    if (rows && !any_table_import(import, rows, choices, error))
        return NULL;
    if (!rows && choices.column) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE,
                    _("This is a plain list, with no columns. Name a table .csv or .tsv."));
        return NULL;
    }
    if (!rows) {
        g_autoptr(GPtrArray) lines = split_lines(text);
        import_lines(import, lines,
                     file_name && (any_path_has_extension(file_name, "md") ||
                                   any_path_has_extension(file_name, "markdown")));
    }
    return finish(g_steal_pointer(&import), error);
}

/* Pictures are known by their names here; one that cannot be decoded is found out when it is shown.
 */
static AnyImport *import_folder(GDir *folder, const char *path, GError **error)
{
    g_autoptr(AnyImport) import = import_new();
    import->pictures = new_strings();
    for (const char *file;
         (file = g_dir_read_name(folder)) && import->pictures->len <= ANY_MAX_RANKED_ITEMS;) {
        g_autofree char *extension =
            g_ascii_strdown(strrchr(file, '.') ? strrchr(file, '.') + 1 : "", -1);
        g_autofree char *relative = g_build_filename(path, file, NULL);
        static const char *const kinds[] = {"png", "jpg",  "jpeg", "gif",  "webp", "svg", "bmp",
                                            "tif", "tiff", "avif", "heic", "jxl",  NULL};
        if (file[0] != '.' && g_strv_contains(kinds, extension) &&
            g_file_test(relative, G_FILE_TEST_IS_REGULAR))
            g_ptr_array_add(import->pictures, g_canonicalize_filename(relative, NULL));
        else if (file[0] != '.')
            any_import_note(import, _("Left out, as it is not a picture: “%s”."), file);
    }
    if (import->pictures->len == 0) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT, _("There are no pictures in this folder."));
        return NULL;
    }
    g_ptr_array_sort(import->pictures, any_compare_strings);
    for (guint i = 0; i < import->pictures->len; i++) {
        g_autofree char *name = g_filename_display_basename(import->pictures->pdata[i]);
        g_ptr_array_add(import->names, any_clean_name(name));
    }
    return finish(g_steal_pointer(&import), error);
}

AnyImport *any_import_path(const char *path, AnyImportChoices choices, GError **error)
{
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    g_autofree char *text = folder ? NULL : any_text_read(path, ANY_MAX_FILE_BYTES, error);
    if (!folder && !text)
        return NULL;
    AnyImport *import =
        folder ? import_folder(folder, path, error) : any_import_text(text, path, choices, error);
    if (!import)
        any_blame_file(path, error);
    return import;
}
