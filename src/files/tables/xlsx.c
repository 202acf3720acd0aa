/* Excel's workbooks (ECMA-376): the values of their cells, as last calculated. */
#include "files/tables/package.h"
#include "files/tables/readers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define MAX_SHEETS 100
#define DAYS_TO_1970 25569 /* from Excel's day 0 */
#define DAYS_TO_1904 1462
#define LAST_DAY 2957003 /* in the year 9999, from either */
#define SECONDS_A_DAY 86400

typedef struct {
    GHashTable *targets;      /* from a relationship's id to its part */
    GPtrArray *sheets;        /* the name, then the relationship, of each visible sheet */
    GPtrArray *strings;       /* the shared ones */
    GHashTable *date_formats; /* the ids of the workbook's own formats that show dates or times */
    GByteArray *is_date;      /* for each style */
    gboolean in_styles, from_1904;

    AnyTable *table;
    guint column;
    char type; /* of the cell: s for shared, b for boolean, n for a number, d for a date, else text
                */
    GString *text;
    gboolean in_value, in_phonetics;
} Book;

static gboolean shows_date(const char *code)
{
    g_autoptr(GRegex) literal = g_regex_new("\"[^\"]*\"|\\[[^]]*\\]|\\\\.", 0, 0, NULL);
    g_autofree char *bare = g_regex_replace_literal(literal, code, -1, 0, "", 0, NULL);
    return bare && strpbrk(bare, "ydhsYDH");
}

static void start_style(Book *book, const char *element, const char **names, const char **values)
{
    const char *id = any_xml_attribute(names, values, "numFmtId");
    const guint64 number = g_ascii_strtoull(id, NULL, 10);
    if (any_xml_is(element, "numFmt") && shows_date(any_xml_attribute(names, values, "formatCode")))
        g_hash_table_add(book->date_formats, g_strdup(id));
    /* The standard fixes these numbers. */
    const guint8 is_date = (number >= 14 && number <= 22) || (number >= 45 && number <= 47) ||
                           g_hash_table_contains(book->date_formats, id);
    if (any_xml_is(element, "xf") && book->in_styles)
        g_byte_array_append(book->is_date, &is_date, 1);
}

static void start_cell(Book *book, const char **names, const char **values)
{
    const char *place = any_xml_attribute(names, values, "r"),
               *type = any_xml_attribute(names, values, "t");
    const guint64 style = g_ascii_strtoull(any_xml_attribute(names, values, "s"), NULL, 10);
    guint column = 0;
    for (; g_ascii_isupper(*place) && column <= ANY_MAX_TABLE_COLUMNS; place++)
        column = 26 * column + *place - 'A' + 1;
    book->column = column ? column - 1 : book->column;
    if (!*type || g_str_equal(type, "n"))
        book->type = style < book->is_date->len && book->is_date->data[style] ? 'd' : 'n';
    else
        book->type = (char)(g_str_equal(type, "s") || g_str_equal(type, "b") ? *type : 't');
    g_string_truncate(book->text, 0);
}

static void on_start(ANY_XML_START)
{
    Book *book = data;
    book->in_value = any_xml_is(element, "t") || any_xml_is(element, "v");
    book->in_phonetics |= any_xml_is(element, "rPh");
    book->in_styles |= any_xml_is(element, "cellXfs");
    if (any_xml_is(element, "c")) {
        start_cell(book, names, values);
    } else if (any_xml_is(element, "xf") || any_xml_is(element, "numFmt")) {
        start_style(book, element, names, values);
    } else if (any_xml_is(element, "Relationship")) {
        const char *target = any_xml_attribute(names, values, "Target");
        g_hash_table_insert(book->targets, g_strdup(any_xml_attribute(names, values, "Id")),
                            *target == '/' ? g_strdup(target + 1)
                                           : g_strconcat("xl/", target, NULL));
    } else if (any_xml_is(element, "workbookPr")) {
        const char *flag = any_xml_attribute(names, values, "date1904");
        book->from_1904 |= *flag == '1' || *flag == 't';
    } else if (any_xml_is(element, "sheet") && !book->table &&
               !strstr(any_xml_attribute(names, values, "state"), "idden")) {
        g_ptr_array_add(book->sheets, any_clean_name(any_xml_attribute(names, values, "name")));
        g_ptr_array_add(book->sheets, g_strdup(any_xml_attribute(names, values, "id")));
    }
}

static char *date_text(double days, gboolean from_1904)
{
    const double seconds =
        round((days + (from_1904 ? DAYS_TO_1904 : 0) - DAYS_TO_1970) * SECONDS_A_DAY);
    g_autoptr(GDateTime) date = g_date_time_new_from_unix_utc((gint64)seconds);
    return g_date_time_format(date, days < 1              ? "%H:%M:%S"
                                    : days == floor(days) ? "%F"
                                                          : "%F %H:%M");
}

/* What XML cannot hold is written as _x000D_. */
static char *unescape(const char *text)
{
    GString *plain = g_string_new(NULL);
    while (*text) {
        const gboolean escaped = text[0] == '_' && text[1] == 'x' &&
                                 strspn(text + 2, "0123456789abcdefABCDEF") == 4 && text[6] == '_';
        const gunichar u = escaped ? strtoul(text + 2, NULL, 16) : g_utf8_get_char(text);
        g_string_append_unichar(plain, u && g_unichar_validate(u) ? u : 0xfffd);
        text = escaped ? text + 7 : g_utf8_next_char(text);
    }
    return g_string_free(plain, FALSE);
}

static char *cell_text(const Book *book)
{
    const char *text = book->text->str;
    const double value = g_ascii_strtod(text, NULL);
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    if (!*text || book->type == 't')
        return unescape(text);
    if (book->type == 's')
        return g_strdup(
            value >= 0 && value < book->strings->len ? book->strings->pdata[(guint)value] : "");
    if (book->type == 'b')
        return g_strdup(value != 0 ? "TRUE" : "FALSE");
    if (book->type == 'd' && value >= 0 && value < LAST_DAY)
        return date_text(value, book->from_1904);
    /* Excel shows 15 digits, and stores 17. */
    return g_strdup(g_ascii_formatd(number, sizeof number, "%.15g", value));
}

static void on_end(ANY_XML_END)
{
    Book *book = data;
    book->in_value = FALSE;
    book->in_phonetics &= !any_xml_is(element, "rPh");
    book->in_styles &= !any_xml_is(element, "cellXfs");
    if (any_xml_is(element, "si")) {
        g_ptr_array_add(book->strings, unescape(book->text->str));
        g_string_truncate(book->text, 0);
    } else if (any_xml_is(element, "c") && book->table && !any_table_is_full(book->table)) {
        g_autofree char *text = cell_text(book);
        if (*text)
            any_table_set_cell(book->table, book->column, text);
        book->column++;
    } else if (any_xml_is(element, "row") && book->table) {
        any_table_end_row(book->table);
        book->column = 0;
    }
}

static void on_text(ANY_XML_TEXT)
{
    const Book *book = data;
    if (book->in_value && !book->in_phonetics)
        g_string_append_len(book->text, text, (gssize)length);
}

gboolean any_read_xlsx(GHashTable *parts, GPtrArray *tables, GError **error)
{
    static const GMarkupParser parser = {
        .start_element = on_start, .end_element = on_end, .text = on_text};
    g_autoptr(GHashTable) targets = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GHashTable) date_formats =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) sheets = any_strings_new();
    g_autoptr(GPtrArray) strings = any_strings_new();
    g_autoptr(GByteArray) is_date = g_byte_array_new();
    g_autoptr(GString) text = g_string_new(NULL);
    Book book = {targets, sheets, strings, date_formats, is_date, .text = text};
    if (!any_package_parse(parts, "xl/workbook.xml", FALSE, &parser, &book, error) ||
        !any_package_parse(parts, "xl/_rels/workbook.xml.rels", FALSE, &parser, &book, error) ||
        !any_package_parse(parts, "xl/styles.xml", TRUE, &parser, &book, error) ||
        !any_package_parse(parts, "xl/sharedStrings.xml", TRUE, &parser, &book, error))
        return FALSE;
    gsize bytes = 0; /* all sheets share one limit */
    for (guint i = 0; i < MIN(sheets->len, 2 * MAX_SHEETS); i += 2) {
        g_autofree char *part = g_strdup(g_hash_table_lookup(targets, sheets->pdata[i + 1]));
        if (part && strstr(part, "chartsheets/"))
            continue;
        g_ptr_array_add(tables, book.table = any_table_new());
        book.table->name = g_strdup(sheets->pdata[i]);
        book.table->sheet = i / 2;
        book.table->bytes = bytes;
        if (!any_package_parse(parts, part ? part : book.table->name, FALSE, &parser, &book, error))
            return FALSE;
        bytes = book.table->bytes;
    }
    return TRUE;
}
