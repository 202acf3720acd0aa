/* Reads CSV and TSV. The text is parsed with each likely separator, and the best table is kept.
 * A stray quotation mark is one that opens a field but does not close it as RFC 4180 says. */
#include "files/input.h"
#include "files/tables/header-detection.h"
#include "files/tables/readers.h"

#include <csv.h>
#include <string.h>

/* Of two that fit as well, the earlier wins: commas also stand in decimals and in prose. */
#define SEPARATORS "\t;|,"
#define MIN_REGULARITY 0.6      /* of a table that is not named as one */
#define STRAY_QUOTES_FACTOR 0.9 /* lowers the score of a separator that leaves some */
#define MIN_COMMA_SCORE 1e-6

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

/* libcsv would trim tabs too. */
static int is_blank(unsigned char c)
{
    return c == ' ';
}

static const char *skip_line_breaks(const char *text)
{
    return text + strspn(text, "\r\n");
}

/* Whether every line has as many separators, as if no field held a line break. */
static gboolean has_even_lines(const char *text, char separator)
{
    guint previous = 0;
    for (text = skip_line_breaks(text); *text; text = skip_line_breaks(text)) {
        guint count = 0;
        for (; *text && *text != '\n' && *text != '\r'; text++)
            if (*text == separator)
                count++;
        if (count == 0 || (previous > 0 && count != previous))
            return FALSE;
        previous = count;
    }
    return TRUE;
}

/* The end of the field that opens with a quotation mark at @start, or NULL if that mark is stray.
 * A field ends at one of the @breaks, or with the text. */
static const char *end_of_quoted(const char *start, const char *breaks, gboolean one_line)
{
    const char *stops = one_line ? "\"\n" : "\"";
    const char *c = start + 1;
    c += strcspn(c, stops);
    /* A doubled mark stands for one mark of the text. */
    while (c[0] == '"' && c[1] == '"')
        c += 2 + strcspn(c + 2, stops);
    if (*c != '"')
        return NULL;
    c += 1 + strspn(c + 1, " ");
    return !*c || strchr(breaks, *c) ? c : NULL;
}

/* The end of the field at @start, or NULL if it has a quotation mark that RFC 4180 forbids. */
static const char *end_of_standard_field(const char *start, const char *breaks)
{
    start += strspn(start, " ");
    if (*start == '"')
        return end_of_quoted(start, breaks, FALSE);
    const gsize length = strcspn(start, breaks);
    return memchr(start, '"', length) ? NULL : start + length;
}

/* Whether @text keeps to RFC 4180: quotation marks only enclose whole fields, and all records have
 * as many fields. */
static gboolean is_standard(const char *text, char separator)
{
    const char breaks[] = {separator, '\n', '\r', 0};
    guint width = 0;
    for (text = skip_line_breaks(text); *text; text = skip_line_breaks(text)) {
        guint fields = 1;
        text = end_of_standard_field(text, breaks);
        for (; text && *text == separator; fields++)
            text = end_of_standard_field(text + 1, breaks);
        if (!text || (width > 0 && fields != width))
            return FALSE;
        width = fields;
    }
    return TRUE;
}

/* Appends a field that reads back as the text from @start to @end, with its quotation marks. */
static void append_quoted(GString *csv, const char *start, const char *end)
{
    g_string_append_c(csv, '"');
    for (const char *c = start; c < end; c++) {
        if (*c == '"')
            g_string_append_c(csv, '"');
        g_string_append_c(csv, *c);
    }
    g_string_append_c(csv, '"');
}

/* Whether the quoted field from @start to @end holds text that would need no quotation marks. */
static gboolean is_needlessly_quoted(const char *start, const char *end, const char *breaks)
{
    const gsize length = end - start;
    return length > 2 && strcspn(start, breaks) == length && !memchr(start + 1, '"', length - 2);
}

typedef enum {
    KEEP_STRAY_QUOTES,
    KEEP_STRAY_AND_NEEDLESS_QUOTES,
} KeptQuotes;

/* Many programs never quote, and then a name may open with a quotation mark of its own. This
 * rewrites @text so that a parser reads the @kept marks as text. It sets @has_strays if it meets a
 * stray one. */
static GString *escape_quotes(const char *text, char separator, KeptQuotes kept,
                              gboolean *has_strays)
{
    const char breaks[] = {separator, '\n', '\r', 0};
    /* TSV has no standard for quotation marks, and a tab within a cell is rare. */
    const gboolean one_line =
        has_even_lines(text, separator) && (separator == '\t' || !is_standard(text, separator));
    GString *csv = g_string_new(NULL);
    while (*text) {
        text += strspn(text, " ");
        const char *end = text + strcspn(text, breaks);
        gboolean keeps_quotes = FALSE;
        if (*text == '"') {
            const char *quoted_end = end_of_quoted(text, breaks, one_line);
            if (quoted_end) {
                end = quoted_end;
                keeps_quotes = kept == KEEP_STRAY_AND_NEEDLESS_QUOTES &&
                               is_needlessly_quoted(text, end, breaks);
            } else {
                keeps_quotes = TRUE;
                *has_strays = TRUE;
            }
        }
        if (keeps_quotes)
            append_quoted(csv, text, end);
        else
            g_string_append_len(csv, text, end - text);
        text = end;
        if (*text)
            g_string_append_c(csv, *text++);
    }
    return csv;
}

static gboolean quotes_first_field(const char *text, char separator)
{
    const char breaks[] = {separator, '\n', 0};
    return *text == '"' && end_of_quoted(text, breaks, TRUE);
}

/* Sets @has_strays if @text has stray quotation marks. */
static AnyTable *parse(const char *text, char separator, gboolean *has_strays)
{
    g_autoptr(GString) csv = escape_quotes(text, separator, KEEP_STRAY_QUOTES, has_strays);
    /* Stray marks suggest a program that never quotes, unless even the first field is quoted. */
    if (*has_strays && !quotes_first_field(text, separator)) {
        g_string_free(csv, TRUE);
        csv = escape_quotes(text, separator, KEEP_STRAY_AND_NEEDLESS_QUOTES, has_strays);
    }
    Reader reader = {.table = any_table_new()};
    struct csv_parser parser;
    csv_init(&parser, 0);
    csv_set_delim(&parser, separator);
    csv_set_space_func(&parser, is_blank);
    csv_parse(&parser, csv->str, csv->len, on_cell, on_row, &reader);
    csv_fini(&parser, on_cell, on_row, &reader);
    csv_free(&parser);
    if (*has_strays)
        g_ptr_array_add(
            reader.table->notes,
            g_strdup(_(
                "Quotation marks are read as part of the text, since not all of them close a cell.")));
    return reader.table;
}

static gboolean splits_header(const AnyTable *table)
{
    const int header = any_table_find_header(table);
    return header >= 0 && any_table_row(table, header)->len > 1;
}

/* Without the extension of a table, commas and semicolons are text unless a header says otherwise,
 * and a tab may be only the indent of an entry or the space after its number. */
static gboolean looks_like_table(const AnyTable *table, char separator)
{
    if (any_table_regularity(table) < MIN_REGULARITY || table->rows->len < 2)
        return FALSE;
    if (any_table_find_header(table) >= 0)
        return splits_header(table);
    const GPtrArray *last_row = any_table_row(table, table->rows->len - 1);
    return separator == '\t' && any_row_count_filled(last_row) > 1;
}

/* How well @separator, which gave @table, explains the file. One that splits a header scores above
 * all that do not. Where none splits anything, the comma wins: the file is a single column of CSV.
 */
static double score_separator(const AnyTable *table, char separator, gboolean has_strays)
{
    double score = any_table_regularity(table);
    if (has_strays)
        score *= STRAY_QUOTES_FACTOR;
    if (table->rows->len == 0 || splits_header(table))
        return 1 + score;
    return separator == ',' ? MAX(score, MIN_COMMA_SCORE) : score;
}

/* Excel may name the separator in a first line, as "sep=;". Returns it and moves @text past that
 * line, or returns 0. */
static char take_separator_line(const char **text)
{
    if (!g_str_has_prefix(*text, "sep="))
        return 0;
    const char *separator = *text + strlen("sep=");
    if (!*separator || !strchr(SEPARATORS ":", *separator))
        return 0;
    const char *line_end = separator + 1;
    if (*line_end != '\n' && *line_end != '\r')
        return 0;
    *text = line_end + 1;
    return *separator;
}

void any_read_csv(const char *text, const char *file_name, GPtrArray *tables)
{
    const gboolean is_tsv =
        any_path_has_extension(file_name, "tsv") || any_path_has_extension(file_name, "tab");
    const char announced[] = {take_separator_line(&text), 0};
    const gboolean is_csv = *announced || any_path_has_extension(file_name, "csv");
    const char *candidates = SEPARATORS;
    if (*announced)
        candidates = announced;
    else if (is_tsv && strchr(text, '\t'))
        candidates = "\t";

    g_autoptr(AnyTable) best = NULL;
    double best_score = -1;
    for (const char *candidate = candidates; *candidate; candidate++) {
        const char separator = *candidate;
        /* A file of one column has no separator, so the last is tried even if it is absent. */
        const gboolean is_last = candidate[1] == 0;
        if (!strchr(text, separator) && !is_last && !is_tsv)
            continue;
        gboolean has_strays = FALSE;
        g_autoptr(AnyTable) table = parse(text, separator, &has_strays);
        const double score = score_separator(table, separator, has_strays);
        if (score <= best_score)
            continue;
        const gboolean is_declared = is_tsv ? separator == '\t' : is_csv;
        if (!is_declared && !looks_like_table(table, separator))
            continue;
        g_clear_pointer(&best, any_table_free);
        best = g_steal_pointer(&table);
        best_score = score;
    }
    if (best)
        g_ptr_array_add(tables, g_steal_pointer(&best));
}
