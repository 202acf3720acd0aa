#include "files/lists/table.h"

#include "files/input.h"

#include <csv.h>
#include <string.h>

#define MAX_COLUMNS 256
#define HEADER_WITHIN 8 /* rows from the top */

typedef struct {
    GPtrArray *rows; /* blank ones are left out */
    GPtrArray *row;
} Table;

gboolean any_is_code_fence(const char *line)
{
    if (!g_str_has_prefix(line, "```"))
        return FALSE;
    for (line += strspn(line, "`"); g_ascii_isalpha(*line);)
        line++;
    return *line == 0;
}

const char *any_row_cell(const GPtrArray *row, guint column)
{
    return column < row->len ? row->pdata[column] : "";
}

guint any_row_count_filled(const GPtrArray *row)
{
    guint count = 0;
    for (guint i = 0; i < row->len; i++)
        count += *any_row_cell(row, i) != 0;
    return count;
}

static void on_cell(void *bytes, size_t size, void *data)
{
    Table *table = data;
    if (table->rows->len >= ANY_MAX_TABLE_ROWS || table->row->len >= MAX_COLUMNS)
        return;
    g_autofree char *raw = g_strndup(size ? bytes : "", size);
    g_ptr_array_add(table->row, any_clean_name(raw));
}

static void on_row(int ending G_GNUC_UNUSED, void *data)
{
    Table *table = data;
    const guint filled = any_row_count_filled(table->row);
    if (filled == 0 || (filled == 1 && any_is_code_fence(any_row_cell(table->row, 0)))) {
        g_ptr_array_set_size(table->row, 0);
        return;
    }
    g_ptr_array_add(table->rows, table->row);
    table->row = g_ptr_array_new_with_free_func(g_free);
}

static int is_blank(unsigned char c)
{
    return c == ' ';
}

/* NULL if a quotation mark is never closed. */
static GPtrArray *split(const char *text, char separator, gboolean quoted)
{
    Table table = {g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref),
                   g_ptr_array_new_with_free_func(g_free)};
    struct csv_parser parser;
    csv_init(&parser, 0);
    csv_set_delim(&parser, separator);
    csv_set_quote(&parser, quoted ? '"' : 0);
    csv_set_space_func(&parser, is_blank);
    for (gsize left = strlen(text), size; left > 0 && table.rows->len < ANY_MAX_TABLE_ROWS;
         left -= size, text += size)
        csv_parse(&parser, text, size = MIN(left, 1 << 16), on_cell, on_row, &table);
    csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI);
    const gboolean closed =
        csv_fini(&parser, on_cell, on_row, &table) == 0 || table.rows->len >= ANY_MAX_TABLE_ROWS;
    csv_free(&parser);
    g_ptr_array_unref(table.row);
    if (!closed)
        g_clear_pointer(&table.rows, g_ptr_array_unref);
    return table.rows;
}

static gboolean is_name_header(const char *cell)
{
    static const char *const headers[] = {
        "name",  "names",   "title",   "titles", "item",   "items", "label", "nom",    "noms",
        "titre", "libellé", "élément", "nombre", "título", "titel", "nome",  "titolo", NULL};
    g_autofree char *lower = g_utf8_strdown(cell, -1);
    return g_strv_contains(headers, lower);
}

guint any_row_count_name_headers(const GPtrArray *row, int *column)
{
    guint count = 0;
    for (guint i = 0; i < row->len; i++)
        if (is_name_header(any_row_cell(row, i))) {
            count++;
            *column = (int)i;
        }
    return count;
}

int any_table_find_name_header(const GPtrArray *rows)
{
    int column;
    for (guint i = 0; i + 1 < rows->len && i < HEADER_WITHIN; i++) {
        const guint filled = any_row_count_filled(rows->pdata[i]);
        if (any_row_count_name_headers(rows->pdata[i], &column) > 0 && (i < 2 || filled > 1))
            return (int)i;
        if (filled > 2 && filled >= any_row_count_filled(rows->pdata[rows->len - 1]))
            break;
    }
    return -1;
}

double any_table_regularity(const GPtrArray *rows)
{
    guint counts[MAX_COLUMNS + 1] = {0}, commonest = 1;
    for (guint i = 0; i < rows->len; i++) {
        const guint width = ((const GPtrArray *)rows->pdata[i])->len;
        if (++counts[width] >= counts[commonest])
            commonest = width;
    }
    return commonest > 1 ? (double)counts[commonest] / rows->len : 0;
}

/* A Markdown table has a rule under its header. Its other lines are prose, and are dropped. */
static GPtrArray *split_markdown(const char *text)
{
    if (!g_regex_match_simple("^\\|( *:?-+:? *\\|)+ *$", text, G_REGEX_MULTILINE | G_REGEX_RAW, 0))
        return NULL;
    g_autoptr(GString) table = g_string_new(NULL);
    for (const char *line = text, *end; *line; line = end + (*end != 0)) {
        end = line + strcspn(line, "\n");
        if (*line != '|' || line + strspn(line, "|-: ") == end)
            continue;
        for (const char *c = line + 1; c < end - (end[-1] == '|'); c++) {
            const gboolean escaped = *c == '\\' && g_ascii_ispunct(c[1]);
            c += escaped;
            g_string_append_c(table, (char)(*c == '\t' ? ' ' : *c == '|' && !escaped ? '\t' : *c));
        }
        g_string_append_c(table, '\n');
    }
    return split(table->str, '\t', FALSE);
}

/* Without the extension of a table, commas and semicolons are text unless a header says otherwise,
 * and a tab may be only the indent of an entry or the space after its number. */
static gboolean looks_like_table(const GPtrArray *rows, char separator)
{
    if (any_table_regularity(rows) < 0.6 || rows->len < 2)
        return FALSE;
    const int header = any_table_find_name_header(rows);
    return header >= 0 ? ((const GPtrArray *)rows->pdata[header])->len > 1
                       : separator == '\t' && any_row_count_filled(rows->pdata[rows->len - 1]) > 1;
}

/* How well @separator explains the file. Where none splits it, it is a single column of CSV. */
static double fit_of(const GPtrArray *rows, char separator)
{
    const int header = any_table_find_name_header(rows);
    const gboolean splits_header = header >= 0 && ((const GPtrArray *)rows->pdata[header])->len > 1;
    return rows->len == 0 || splits_header
               ? 1 + any_table_regularity(rows)
               : MAX(any_table_regularity(rows), separator == ',' ? 1e-6 : 0);
}

GPtrArray *any_table_parse(const char *text, const char *file_name, GError **error)
{
    const gboolean tsv =
        any_path_has_extension(file_name, "tsv") || any_path_has_extension(file_name, "tab");
    /* Excel names the separator in a first line. */
    const gboolean announced =
        g_str_has_prefix(text, "sep=") && text[4] && (text[5] == '\n' || text[5] == '\r');
    const gboolean declared = tsv || announced || any_path_has_extension(file_name, "csv");
    const char only[] = {(char)(announced ? text[4] : '\t'), 0};
    g_autoptr(GPtrArray) best = declared ? NULL : split_markdown(text);
    double best_score = -1;
    /* Of two that fit as well, the earlier wins: commas also stand in decimals and in prose. */
    for (const char *separator = best               ? ""
                                 : announced || tsv ? only
                                                    : "\t;|,";
         *separator; separator++) {
        g_autoptr(GPtrArray) rows = split(text + (announced ? 6 : 0), *separator, TRUE);
        if (!rows && *separator == '\t' && (tsv || !declared))
            rows = split(text, '\t', FALSE);
        if (!rows || !(declared || looks_like_table(rows, *separator)))
            continue;
        const double score = fit_of(rows, *separator);
        if (score > best_score) {
            g_clear_pointer(&best, g_ptr_array_unref);
            best = g_steal_pointer(&rows);
            best_score = score;
        }
    }
    if (declared && !best)
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                    _("A quotation mark is opened and never closed."));
    return g_steal_pointer(&best);
}
