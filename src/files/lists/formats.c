#include "files/lists/formats.h"

#include "files/input.h"
#include "files/tables/package.h"
#include "files/tables/readers.h"

#include <string.h>

#define SIGNATURE_BYTES 4096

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

static const Foreign TEXT[] = {
    {"HTML", "(?i)<(!doctype html|html[\\s>]|(table|ul|ol)[\\s>][\\s\\S]*<(tr|li)[\\s>])",
     "html?|xhtml"},
    {"SVG", "(<\\?xml[^>]*>\\s*)?<svg\\s", "svg"},
    {"XML", "<\\?xml|<([\\w:]+)( [^>]*)?>\\s*<\\w", "xml|opml|fods|xspf|rss"},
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

static gboolean read_sheets(const GString *bytes, GPtrArray *sheets, GError **error)
{
    g_autoptr(GHashTable) parts = any_package_unpack(bytes, error);
    if (!parts)
        return FALSE;
    const char *type = g_hash_table_lookup(parts, "mimetype");
    if (g_hash_table_contains(parts, "xl/workbook.xml"))
        return any_read_xlsx(parts, sheets, error);
    if (type && strstr(type, "opendocument.spreadsheet"))
        return any_read_ods(parts, sheets, error);
    return refuse(g_hash_table_contains(parts, "word/document.xml")    ? "Word"
                  : g_hash_table_contains(parts, "xl/workbook.bin")    ? "Excel xlsb"
                  : g_hash_table_contains(parts, "Index/Document.iwa") ? "Apple Numbers, Pages"
                  : type && strstr(type, "opendocument.text")          ? "OpenDocument Text"
                                                                       : "ZIP",
                  error);
}

void any_content_clear(AnyContent *content)
{
    g_clear_pointer(&content->sheets, g_ptr_array_unref);
    g_clear_pointer(&content->text, g_free);
}

gboolean any_content_decode(AnyContent *content, const GString *bytes, const char *file_name,
                            AnyEncoding *encoding, GError **error)
{
    if (g_str_has_prefix(bytes->str, "PK\3\4"))
        return read_sheets(bytes, content->sheets = any_tables_new(), error);
    if (!check_not_foreign(BINARY, G_N_ELEMENTS(BINARY), bytes->str, file_name, error))
        return FALSE;
    content->text = any_text_decode(bytes->str, bytes->len, encoding, error);
    return content->text &&
           check_not_foreign(TEXT, G_N_ELEMENTS(TEXT), content->text, file_name, error) &&
           (!is_rich_yaml(content->text, file_name) || refuse("YAML", error));
}

GPtrArray *any_content_tables(const AnyContent *content, const char *file_name, GError **error)
{
    if (content->sheets)
        return g_ptr_array_ref(content->sheets);
    g_autoptr(GPtrArray) tables = any_tables_new();
    const gboolean delimited = matches("(?i)\\.(%s)$", "csv|tsv|tab", file_name);
    if (!any_read_json(content->text, file_name, tables, error))
        return NULL;
    if (tables->len == 0 && !delimited)
        any_read_markdown(content->text, file_name, tables);
    if (tables->len == 0)
        any_read_delimited(content->text, file_name, tables);
    if (tables->len == 0)
        any_read_lines(content->text, tables);
    return g_steal_pointer(&tables);
}
