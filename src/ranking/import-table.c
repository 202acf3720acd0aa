/* Tables: finding the separator, the header and the column of names. */
#include "ranking/import.h"

#include "engine/text.h"
#include "files/output.h"

#include <csv.h>
#include <string.h>

#define MAX_COLUMNS 256
#define MAX_ROWS (2 * ANY_MAX_RANKED_ITEMS)
#define HEADER_WITHIN 8 /* rows from the top */

typedef struct {
    GPtrArray *rows; /* blank ones are left out */
    GPtrArray *row;
} Table;

static const char *cell_of(const GPtrArray *row, guint column)
{
    return column < row->len ? row->pdata[column] : "";
}

static guint count_filled(const GPtrArray *row)
{
    guint count = 0;
    for (guint i = 0; i < row->len; i++)
        count += *cell_of(row, i) != 0;
    return count;
}

static void on_cell(void *bytes, size_t size, void *data)
{
    Table *table = data;
    if (table->rows->len >= MAX_ROWS || table->row->len >= MAX_COLUMNS)
        return;
    g_autofree char *raw = g_strndup(size ? bytes : "", size);
    g_ptr_array_add(table->row, any_clean_name(raw));
}

static void on_row(int ending G_GNUC_UNUSED, void *data)
{
    Table *table = data;
    if (count_filled(table->row) == 0) {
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
    for (gsize left = strlen(text), size; left > 0 && table.rows->len < MAX_ROWS;
         left -= size, text += size)
        csv_parse(&parser, text, size = MIN(left, 1 << 16), on_cell, on_row, &table);
    csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI);
    const gboolean closed =
        csv_fini(&parser, on_cell, on_row, &table) == 0 || table.rows->len >= MAX_ROWS;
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

/* How many of its cells say "name", and the last of them. */
static guint count_name_headers(const GPtrArray *row, int *column)
{
    guint count = 0;
    for (guint i = 0; i < row->len; i++)
        if (is_name_header(cell_of(row, i))) {
            count++;
            *column = (int)i;
        }
    return count;
}

/* The index of the row that says "name", or -1. Only titles may stand above it. */
static int find_name_header(const GPtrArray *rows)
{
    int column;
    for (guint i = 0; i + 1 < rows->len && i < HEADER_WITHIN; i++) {
        const guint filled = count_filled(rows->pdata[i]);
        if (count_name_headers(rows->pdata[i], &column) > 0 && (i < 2 || filled > 1))
            return (int)i;
        if (filled > 2 && filled >= count_filled(rows->pdata[rows->len - 1]))
            break;
    }
    return -1;
}

/* The share of the rows that have the commonest number of cells, if that is two or more. */
static double regularity(const GPtrArray *rows)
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
    if (regularity(rows) < 0.6 || rows->len < 2)
        return FALSE;
    const int header = find_name_header(rows);
    return header >= 0 ? ((const GPtrArray *)rows->pdata[header])->len > 1
                       : separator == '\t' && count_filled(rows->pdata[rows->len - 1]) > 1;
}

/* How well @separator explains the file. Where none splits it, it is a single column of CSV. */
static double fit_of(const GPtrArray *rows, char separator)
{
    const int header = find_name_header(rows);
    const gboolean splits_header = header >= 0 && ((const GPtrArray *)rows->pdata[header])->len > 1;
    return rows->len == 0 || splits_header ? 1 + regularity(rows)
                                           : MAX(regularity(rows), separator == ',' ? 1e-6 : 0);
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

/* Numbers, prices, dates and times have no letters, or only a unit's few. */
static gboolean is_text(const char *cell)
{
    guint letters = 0, digits = 0;
    for (; *cell; cell = g_utf8_next_char(cell)) {
        letters += g_unichar_isalpha(g_utf8_get_char(cell)) ||
                   g_unichar_type(g_utf8_get_char(cell)) == G_UNICODE_OTHER_SYMBOL;
        digits += g_ascii_isdigit(*cell);
    }
    return letters > 0 && (digits == 0 || letters > 3 || letters > digits);
}

static gboolean is_text_column(const GPtrArray *rows, guint first, guint column)
{
    guint count = 0;
    for (guint i = first; i < rows->len; i++)
        count += is_text(cell_of(rows->pdata[i], column));
    return 2 * count > rows->len - first;
}

/* The first row that is no title. Titles fill fewer cells than the rows of data do. */
static guint find_top(const GPtrArray *rows)
{
    const int header = find_name_header(rows);
    if (header >= 0)
        return header;
    guint full = 0, top = 0;
    for (guint i = 0; i < rows->len; i++)
        full += count_filled(rows->pdata[i]) > 1;
    while (2 * full > rows->len && count_filled(rows->pdata[top]) == 1)
        top++;
    return top;
}

/* A header has text above a column that has none. */
static gboolean guess_header(const GPtrArray *rows, guint top)
{
    const GPtrArray *row = rows->pdata[top];
    gboolean found = find_name_header(rows) >= 0;
    for (guint i = 0; i < row->len && top + 1 < rows->len && count_filled(row) > 1; i++)
        found |= is_text(cell_of(row, i)) && *cell_of(rows->pdata[top + 1], i) &&
                 !is_text_column(rows, top + 1, i);
    return found;
}

static int guess_column(const GPtrArray *rows, guint top, gboolean has_header, guint width)
{
    int column = -1;
    const guint named = has_header ? count_name_headers(rows->pdata[top], &column) : 0;
    if (named > 0)
        return named == 1 ? column : -1;
    guint texts = 0, used = 0;
    int last_used = 0;
    for (guint i = 0; i < width; i++) {
        if (is_text_column(rows, top + has_header, i)) {
            texts++;
            column = (int)i;
        }
        if (*cell_of(rows->pdata[top], i) || *cell_of(rows->pdata[rows->len - 1], i)) {
            used++;
            last_used = (int)i;
        }
    }
    return used == 1 ? last_used : texts == 1 ? column : -1;
}

/* Sets @by_header if @wanted is a cell of the first row. */
static int find_column(const AnyImport *import, const char *wanted, gboolean *by_header,
                       GError **error)
{
    g_autofree char *clean = any_clean_name(wanted);
    g_autofree char *folded = g_utf8_casefold(clean, -1);
    guint64 number;
    if (g_ascii_string_to_unsigned(clean, 10, 1, import->columns->len, &number, NULL))
        return (int)number - 1;
    for (guint i = 0; i < import->columns->len; i++) {
        g_autofree char *header = g_utf8_casefold(import->columns->pdata[i], -1);
        if (g_str_equal(header, folded)) {
            *by_header = TRUE;
            return (int)i;
        }
    }
    g_autofree char *shown = any_text_excerpt(wanted);
    g_autofree char *columns = any_import_list_columns(import);
    g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE, _("There is no column “%s”. Choose from: %s."),
                shown, columns);
    return -1;
}

static void note_row(AnyImport *import, const char *format, const GPtrArray *row)
{
    guint column = 0;
    while (!*cell_of(row, column))
        column++;
    any_import_note(import, format, cell_of(row, column));
}

gboolean any_table_import(AnyImport *import, const GPtrArray *rows, AnyImportChoices choices,
                          GError **error)
{
    if (rows->len == 0 || rows->len >= MAX_ROWS)
        return any_check_size(rows->len, ANY_MAX_RANKED_ITEMS, error);
    const guint top = choices.header == ANY_HEADER_NO && regularity(rows) == 0 ? 0 : find_top(rows);
    const GPtrArray *first = rows->pdata[top];
    for (guint i = 0; i < first->len; i++)
        g_ptr_array_add(import->columns, g_strdup(cell_of(first, i)));

    gboolean header = guess_header(rows, top);
    import->column = choices.column ? find_column(import, choices.column, &header, error) : 0;
    import->has_header =
        choices.header == ANY_HEADER_GUESS ? header : choices.header == ANY_HEADER_YES;
    if (import->column < 0)
        return FALSE;
    if (!choices.column)
        import->column = guess_column(rows, top, import->has_header, first->len);

    for (guint i = 0; i < rows->len && import->column >= 0; i++) {
        const GPtrArray *row = rows->pdata[i];
        const char *name = cell_of(row, import->column);
        if (i < top)
            note_row(import, _("Left out as a title: “%s”."), row);
        else if (i == top && import->has_header)
            continue;
        else if (!*name)
            note_row(import, _("Left out, as it has no name: the row with “%s”."), row);
        else
            g_ptr_array_add(import->names, g_strdup(name));
        if (i > top && first->len == 1 && count_filled(row) > 1)
            note_row(
                import,
                _("Only “%s” was read of its row. Put quotation marks around a name with a comma."),
                row);
    }
    return TRUE;
}
