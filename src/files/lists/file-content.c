#include "files/lists/file-content.h"

#include "files/input.h"
#include "files/tables/markdown-html.h"
#include "files/tables/readers.h"
#include "files/tables/xlsx-parts.h"

#include <string.h>

#define SIGNATURE_BYTES 4096
#define ZIP_SIGNATURE "PK\3\4"
#define MAX_ZIP_BYTES (128 << 20)

/* A format that is not read, by a pattern for its start or for its extension. */
typedef struct {
    const char *name, *start, *extensions;
} Foreign;

static const Foreign BINARY[] = {
    {"PDF", "%PDF-", NULL},
    {"Excel 97–2003, Word 97–2003", "\\xd0\\xcf\\x11\\xe0", NULL},
    {"SQLite", "SQLite format 3", NULL},
    {"gzip, xz, 7z, RAR", "\\x1f\\x8b|\\xfd7zXZ|7z\\xbc\\xaf|Rar!\\x1a", NULL},
    {"PNG", "\\x89PNG", NULL},
    {"JPEG", "\\xff\\xd8\\xff", NULL},
    {"GIF", "GIF8[79]a", NULL},
    {"WebM", "\\x1aE\\xdf\\xa3", NULL},
    {"plist", "bplist00", "plist"},
    {"Parquet", NULL, "parquet"},
    {N_("Anysort checkpoint"), "\\{\"format\":\"anysort-lists\"", NULL},
};

/* Markdown may start as these do. */
static const Foreign MARKUP[] = {
    {"HTML", "(?i)<(!doctype html|html[\\s>]|(table|ul|ol)[\\s>][\\s\\S]*<(tr|li)[\\s>])",
     "html?|xhtml"},
    {"SVG", "(<\\?xml[^>]*>\\s*)?<svg\\s", "svg"},
    {"XML", "<\\?xml|<([\\w:]+)( [^>]*)?>\\s*<\\w", "xml|opml|fods|xspf|rss"},
};

static const Foreign TEXT[] = {
    {"RTF", "\\{\\\\rtf", "rtf"},
    {"iCalendar", "BEGIN:VCALENDAR", "ics"},
    {"vCard", "BEGIN:VCARD", "vcf"},
    {"M3U", "#EXTM3U", "m3u8?"},
    {"PLS", "\\[playlist\\]\\n", "pls"},
    {"BibTeX", "(%.*\\n\\s*)*@\\w+\\{[^\\n]*,\\n", "bib"},
    {"RIS", "TY  - ", "ris"},
    {"TeX", "(%.*\\n)*\\\\(documentclass|begin\\{)", "tex|tikz"},
    {"DOT", "(di)?graph( \\w+)? ?\\{", "dot|gv"},
    {"TOML, INI", NULL, "toml|ini"},
    {"SQL", NULL, "sql"},
    {N_("Anysort lesson"), "(#.*\\n\\s*)*\\[Anysort Lesson\\]", NULL},
    {N_("Anysort result"), "\\{\\s*\"format\": ?\"anysort-result\"", NULL},
};

static gboolean refuse(const char *format, GError **error)
{
    return any_fail(
        error, ANY_ERROR_INPUT,
        _("Its format, %s, is not one that Anysort reads lists from. Save the list as text, Markdown, CSV, JSON, xlsx or OpenDocument."),
        format);
}

static gboolean matches(const char *format, const char *pattern, const char *text)
{
    g_autofree char *whole = pattern ? g_strdup_printf(format, pattern) : NULL;
    return whole && g_regex_match_simple(whole, text, G_REGEX_RAW, 0);
}

static gboolean check_not_foreign(const Foreign *formats, guint count, const char *text,
                                  const char *file_name, GError **error)
{
    g_autofree char *start = g_strndup(text, SIGNATURE_BYTES);
    for (const Foreign *format = formats; format < formats + count; format++)
        if (matches("\\A\\s*(?:%s)", format->start, start) ||
            matches("(?i)\\.(%s)$", format->extensions, file_name))
            return refuse(_(format->name), error);
    return TRUE;
}

/* YAML that is nothing but a sequence of bare words reads the same as a list with bullets. */
static gboolean is_rich_yaml(const char *text, const char *file_name)
{
    return matches("(?i)\\.(%s)$", "ya?ml", file_name) &&
           matches("(?m)%s", "^(?!- |---$|# |$)|^- (['\"[{&*|>]|.*(:( |$)| #))", text);
}

static gboolean check_not_markup(const char *text, const char *file_name, GError **error)
{
    gboolean is_markdown = any_is_markdown_with_html(text);
    /* In a file that is named so, even plain lines may follow the HTML. */
    if (matches("(?i)\\.(%s)$", "md|markdown", file_name))
        is_markdown |= matches("%s", "\\A\\s*<\\w", text) && matches("%s", "\\n\\n[^<\\s]", text);
    return check_not_foreign(MARKUP, G_N_ELEMENTS(MARKUP), is_markdown ? "" : text, file_name,
                             error);
}

/* The name of the format of a ZIP archive that is no spreadsheet to be read, or NULL. @main_part
 * (nullable) is that of an Office file, and @type that of an OpenDocument. */
static const char *name_foreign_package(const AnyZipPackage *package, const char *main_part,
                                        const char *type)
{
    const char *part = main_part ? main_part : "";
    if (g_str_has_prefix(part, "/word/") || any_zip_package_has(package, "word/document.xml"))
        return "Word";
    if (g_str_has_prefix(part, "/ppt/"))
        return "PowerPoint";
    if (g_str_has_suffix(part, ".bin") || any_zip_package_has(package, "xl/workbook.bin"))
        return "Excel xlsb";
    if (any_zip_package_has(package, "Index/Document.iwa"))
        return "Apple Numbers, Pages";
    if (strstr(type, "opendocument.text"))
        return "OpenDocument Text";
    return main_part || strstr(type, "opendocument.spreadsheet") ? NULL : "ZIP";
}

static gboolean read_sheets(const GString *bytes, AnyWorkbook *book, GError **error)
{
    g_autoptr(AnyZipPackage) package = any_zip_package_open(bytes, error);
    if (!package)
        return FALSE;
    g_autofree char *main_part = any_office_main_part(package);
    g_autofree char *type = any_zip_package_peek(package, "mimetype");
    const char *foreign = name_foreign_package(package, main_part, type);
    if (foreign)
        return refuse(foreign, error);
    if (main_part)
        return any_read_xlsx(package, main_part, book, error);
    return any_read_ods(package, book, error);
}

GString *any_file_content_read_bytes(const char *path, GError **error)
{
    const gboolean is_zip = any_file_opens_with(path, ZIP_SIGNATURE);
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
    if (!check_not_foreign(BINARY, G_N_ELEMENTS(BINARY), bytes->str, file_name, error))
        return FALSE;
    content->text = any_text_decode(bytes->str, bytes->len, encoding, error);
    return content->text && check_not_markup(content->text, file_name, error) &&
           check_not_foreign(TEXT, G_N_ELEMENTS(TEXT), content->text, file_name, error) &&
           (!is_rich_yaml(content->text, file_name) || refuse("YAML", error));
}

GPtrArray *any_file_content_tables(const AnyFileContent *content, const char *file_name,
                                   GError **error)
{
    if (content->book)
        return g_ptr_array_ref(content->book->tables);
    g_autoptr(GPtrArray) tables = any_tables_new();
    const gboolean delimited = matches("(?i)\\.(%s)$", "csv|tsv|tab", file_name);
    if (!any_read_json(content->text, file_name, tables, error))
        return NULL;
    if (tables->len == 0 && !delimited)
        any_read_markdown(content->text, file_name, tables);
    if (tables->len == 0)
        any_read_csv(content->text, file_name, tables);
    if (tables->len == 0)
        any_read_lines(content->text, tables);
    return g_steal_pointer(&tables);
}
