#include "files/lists/unsupported-formats.h"

#include "files/tables/markdown-html.h"

#include <string.h>

#define SIGNATURE_BYTES 4096

typedef struct {
    const char *name;
    const char *start;      /* a pattern for the start of a file; nullable */
    const char *extensions; /* a pattern for its extension; nullable */
} Format;

static const Format BINARY[] = {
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
static const Format MARKUP[] = {
    {"HTML", "(?i)<(!doctype html|html[\\s>]|(table|ul|ol)[\\s>][\\s\\S]*<(tr|li)[\\s>])",
     "html?|xhtml"},
    {"SVG", "(<\\?xml[^>]*>\\s*)?<svg\\s", "svg"},
    {"XML", "<\\?xml|<([\\w:]+)( [^>]*)?>\\s*<\\w", "xml|opml|fods|xspf|rss"},
};

static const Format TEXT[] = {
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

static gboolean matches(const char *pattern, const char *text)
{
    return g_regex_match_simple(pattern, text, G_REGEX_RAW, 0);
}

static gboolean start_matches(const char *start, const char *text)
{
    g_autofree char *pattern = g_strdup_printf("\\A\\s*(?:%s)", start);
    return matches(pattern, text);
}

static gboolean extension_matches(const char *extensions, const char *file_name)
{
    g_autofree char *pattern = g_strdup_printf("(?i)\\.(%s)$", extensions);
    return matches(pattern, file_name);
}

static gboolean check_none_of(const Format *formats, guint count, const char *text,
                              const char *file_name, GError **error)
{
    g_autofree char *start = g_strndup(text, SIGNATURE_BYTES);
    for (const Format *format = formats; format < formats + count; format++) {
        if (format->start && start_matches(format->start, start))
            return refuse(_(format->name), error);
        if (format->extensions && extension_matches(format->extensions, file_name))
            return refuse(_(format->name), error);
    }
    return TRUE;
}

gboolean any_check_binary_format(const char *bytes, const char *file_name, GError **error)
{
    return check_none_of(BINARY, G_N_ELEMENTS(BINARY), bytes, file_name, error);
}

/* YAML that is nothing but a sequence of bare words reads the same as a list with bullets. */
static gboolean is_rich_yaml(const char *text, const char *file_name)
{
    static const char rich_line[] =
        "(?m)^(?!- |---$|# |$)"            /* no entry, rule, comment or blank line */
        "|^- (['\"[{&*|>]|.*(:( |$)| #))"; /* an entry with YAML's own syntax */
    return extension_matches("ya?ml", file_name) && matches(rich_line, text);
}

static gboolean is_markdown_with_html(const char *text, const char *file_name)
{
    if (any_is_markdown_with_html(text))
        return TRUE;
    /* In a file that is named as Markdown, even plain lines may follow the HTML. */
    return extension_matches("md|markdown", file_name) && matches("\\A\\s*<\\w", text) &&
           matches("\\n\\n[^<\\s]", text);
}

gboolean any_check_text_format(const char *text, const char *file_name, GError **error)
{
    /* Of Markdown that starts as markup does, only the extension is checked. */
    const char *markup = is_markdown_with_html(text, file_name) ? "" : text;
    if (!check_none_of(MARKUP, G_N_ELEMENTS(MARKUP), markup, file_name, error))
        return FALSE;
    if (!check_none_of(TEXT, G_N_ELEMENTS(TEXT), text, file_name, error))
        return FALSE;
    if (is_rich_yaml(text, file_name))
        return refuse("YAML", error);
    return TRUE;
}

/* Returns NULL for a spreadsheet that can be read. */
static const char *unsupported_package_name(const AnyZipPackage *package, const char *main_part,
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

gboolean any_check_package_format(const AnyZipPackage *package, const char *main_part,
                                  const char *type, GError **error)
{
    const char *format = unsupported_package_name(package, main_part, type);
    if (format)
        return refuse(format, error);
    return TRUE;
}
