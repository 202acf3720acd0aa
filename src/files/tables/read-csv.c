/* CSV and TSV: finding the separator, and what quotation marks mean. */
#include "files/input.h"
#include "files/tables/header-detection.h"
#include "files/tables/readers.h"

#include <csv.h>
#include <string.h>

typedef struct {
    AnyTable *table;
    guint column;
} Reader;

static void on_cell(void *bytes, size_t size, void *data)
{
    Reader *reader = data;
    g_autofree char *text = g_strndup(size ? bytes : "", size);
    any_table_set_cell(reader->table, reader->column++, text);
}

static void on_row(int ending G_GNUC_UNUSED, void *data)
{
    Reader *reader = data;
    any_table_end_row(reader->table);
    reader->column = 0;
}

static int is_blank(unsigned char c)
{
    return c == ' ';
}

/* Whether every line has as many separators, as if no field held a line break. */
static gboolean has_even_lines(const char *text, char separator)
{
    guint first = 0;
    while (*(text += strspn(text, "\r\n"))) {
        guint count = 0;
        for (; *text && *text != '\n' && *text != '\r'; text++)
            count += *text == separator;
        if (count == 0 || (first && count != first))
            return FALSE;
        first = count;
    }
    return TRUE;
}

/* The end of the field that opens with a quotation mark at @start, or NULL if it does not close as
 * RFC 4180 says. */
static const char *end_of_quoted(const char *start, const char *breaks, gboolean one_line)
{
    const char *stops = one_line ? "\"\n" : "\"", *c = start + 1;
    for (c += strcspn(c, stops); c[0] == '"' && c[1] == '"'; c += strcspn(c, stops))
        c += 2;
    if (*c != '"')
        return NULL;
    c += 1 + strspn(c + 1, " ");
    return strchr(breaks, *c) ? c : NULL;
}

/* Whether @text keeps to RFC 4180: quotation marks only enclose whole fields, and all records have
 * as many of those. */
static gboolean is_standard(const char *text, char separator)
{
    const char breaks[] = {separator, '\n', '\r', 0};
    guint width = 0;
    while (*(text += strspn(text, "\r\n"))) {
        guint fields = 0;
        for (gboolean goes_on = TRUE; goes_on; fields++) {
            text += strspn(text, " ");
            const char *end =
                *text == '"' ? end_of_quoted(text, breaks, FALSE) : text + strcspn(text, breaks);
            if (!end || (*text != '"' && memchr(text, '"', end - text)))
                return FALSE;
            goes_on = *end == separator;
            text = end + goes_on;
        }
        if (width > 0 && fields != width)
            return FALSE;
        width = fields;
    }
    return TRUE;
}

/* Many programs never quote, and then a name may open with a quotation mark of its own. This writes
 * @text with such fields properly quoted, and counts them in @strays. With @wary, so is each field
 * whose marks were not needed. */
static GString *quote_properly(const char *text, char separator, gboolean wary, guint *strays)
{
    const char breaks[] = {separator, '\n', '\r', 0};
    /* TSV has no standard for quotation marks, and a tab within a cell is rare. */
    const gboolean one_line =
        has_even_lines(text, separator) && (separator == '\t' || !is_standard(text, separator));
    GString *proper = g_string_new(NULL);
    for (const char *end; *text; text = end + (*end != 0)) {
        text += strspn(text, " ");
        const char *plain_end = text + strcspn(text, breaks);
        end = *text == '"' ? end_of_quoted(text, breaks, one_line) : plain_end;
        const gboolean is_own = !end || (wary && *text == '"' && end == plain_end &&
                                         end - text > 2 && !memchr(text + 1, '"', end - text - 2));
        *strays += !end;
        end = end ? end : plain_end;
        if (is_own)
            g_string_append_c(proper, '"');
        for (const char *c = text; c < end; c++)
            g_string_append_len(proper, is_own && *c == '"' ? "\"\"" : c,
                                is_own && *c == '"' ? 2 : 1);
        g_string_append_printf(proper, "%s%.1s", is_own ? "\"" : "", end);
    }
    return proper;
}

/* Sets @strays to the number of fields that are not quoted as they should be. */
static AnyTable *split(const char *text, char separator, guint *strays)
{
    g_autoptr(GString) proper = quote_properly(text, separator, FALSE, strays);
    /* A file that quotes its first field quotes by rule, whatever slips it has. */
    if (*strays > 0 && !(*text == '"' && end_of_quoted(text, (char[]){separator, '\n', 0}, TRUE))) {
        g_string_free(proper, TRUE);
        proper = quote_properly(text, separator, TRUE, &(guint){0});
    }
    Reader reader = {any_table_new(), 0};
    struct csv_parser parser;
    csv_init(&parser, 0);
    csv_set_delim(&parser, separator);
    csv_set_space_func(&parser, is_blank);
    csv_parse(&parser, proper->str, proper->len, on_cell, on_row, &reader);
    csv_fini(&parser, on_cell, on_row, &reader);
    csv_free(&parser);
    if (*strays > 0)
        g_ptr_array_add(
            reader.table->notes,
            g_strdup(_(
                "Quotation marks are read as part of the text, since not all of them close a cell.")));
    return reader.table;
}

static gboolean splits_header(const AnyTable *table)
{
    const int header = any_table_find_header(table);
    return header >= 0 && ((const GPtrArray *)table->rows->pdata[header])->len > 1;
}

/* Without the extension of a table, commas and semicolons are text unless a header says otherwise,
 * and a tab may be only the indent of an entry or the space after its number. */
static gboolean looks_like_table(const AnyTable *table, char separator)
{
    const GPtrArray *rows = table->rows;
    if (any_table_regularity(table) < 0.6 || rows->len < 2)
        return FALSE;
    return any_table_find_header(table) >= 0
               ? splits_header(table)
               : separator == '\t' && any_row_count_filled(rows->pdata[rows->len - 1]) > 1;
}

/* How well @separator explains the file. Where none splits it, it is a single column of CSV. */
static double fit_of(const AnyTable *table, char separator, guint strays)
{
    const double regularity = any_table_regularity(table) * (strays > 0 ? 0.9 : 1);
    return table->rows->len == 0 || splits_header(table)
               ? 1 + regularity
               : MAX(regularity, separator == ',' ? 1e-6 : 0);
}

void any_read_csv(const char *text, const char *file_name, GPtrArray *tables)
{
    const gboolean tsv =
        any_path_has_extension(file_name, "tsv") || any_path_has_extension(file_name, "tab");
    /* Excel names the separator in a first line. */
    const gboolean announced = g_str_has_prefix(text, "sep=") && text[4] &&
                               strchr("\t;|,:", text[4]) && (text[5] == '\n' || text[5] == '\r');
    const gboolean declared = tsv || announced || any_path_has_extension(file_name, "csv");
    const char only[] = {(char)(announced ? text[4] : '\t'), 0};
    const gboolean is_known = announced || (tsv && strchr(text, '\t'));
    g_autoptr(AnyTable) best = NULL;
    double best_score = -1;

    /* Of two that fit as well, the earlier wins: commas also stand in decimals and in prose. */
    for (const char *separator = is_known ? only : "\t;|,"; *separator; separator++) {
        if (!strchr(text, *separator) && separator[1] && !tsv)
            continue;
        guint strays = 0;
        g_autoptr(AnyTable) table = split(text + (announced ? 6 : 0), *separator, &strays);
        const double score = fit_of(table, *separator, strays);
        if (score <= best_score ||
            !((tsv ? *separator == '\t' : declared) || looks_like_table(table, *separator)))
            continue;
        g_clear_pointer(&best, any_table_free);
        best = g_steal_pointer(&table);
        best_score = score;
    }
    if (best)
        g_ptr_array_add(tables, g_steal_pointer(&best));
}
