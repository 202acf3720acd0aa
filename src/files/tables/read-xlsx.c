/* Reads Excel's workbooks (ECMA-376): the cells of their sheets, as last calculated. In a sheet's
 * XML, <c> is a cell, <v> its value, <t> its text, <f> its formula and <rPh> a hint on
 * pronunciation. */
#include "files/cell-formats/cell-text.h"
#include "files/tables/readers.h"
#include "files/tables/xlsx-parts.h"

#include <string.h>

#define MAX_COLUMN_NUMBER 16384

typedef enum {
    CELL_NUMBER,
    CELL_SHARED_STRING,
    CELL_TEXT,
    CELL_BOOLEAN,
    CELL_ISO_DATE,
    CELL_ERROR,
} CellType;

typedef struct {
    const AnyXlsxParts *parts;
    AnyWorkbook *book;
    gboolean zero_is_uncalculated;
    gboolean has_zero_result, has_other_result; /* among the formulas of the sheet */
    gboolean lacks_string; /* a cell refers to a shared string that is not there */

    /* Of the cell being read. */
    guint column, style;
    CellType type;
    GString *text;
    gboolean has_formula, has_value;
    gboolean in_value, in_phonetics;
} Reader;

static CellType type_of(const char *name)
{
    static const struct {
        const char *name;
        CellType type;
    } types[] = {{"", CELL_NUMBER},   {"n", CELL_NUMBER},   {"s", CELL_SHARED_STRING},
                 {"b", CELL_BOOLEAN}, {"d", CELL_ISO_DATE}, {"e", CELL_ERROR}};
    for (guint i = 0; i < G_N_ELEMENTS(types); i++)
        if (g_str_equal(name, types[i].name))
            return types[i].type;
    return CELL_TEXT;
}

/* A cell that does not give its place, as "AB12", follows the one before it. */
static void start_cell(Reader *reader, const AnyXmlElement *element)
{
    guint number = 0;
    for (const char *place = any_xml_attribute(element, "r");
         g_ascii_isalpha(*place) && number <= MAX_COLUMN_NUMBER; place++)
        number = 26 * number + g_ascii_toupper(*place) - 'A' + 1;
    if (number > 0)
        reader->column = number - 1;
    reader->style = any_xml_count(element, "s", G_MAXUINT);
    reader->type = type_of(any_xml_attribute(element, "t"));
    reader->has_formula = FALSE;
    reader->has_value = FALSE;
    g_string_truncate(reader->text, 0);
}

/* @size names the attribute for the height of a row or the width of a column. */
static gboolean is_hidden(const AnyXmlElement *element, const char *size)
{
    const char *text = any_xml_attribute(element, size);
    return any_xml_flag(element, "hidden") || (*text && g_ascii_strtod(text, NULL) == 0);
}

static void on_start(gpointer data, const AnyXmlElement *element)
{
    Reader *reader = data;
    reader->in_value = any_xml_is(element, "v") || any_xml_is(element, "t");
    if (reader->in_value) {
        reader->has_value = TRUE;
    } else if (any_xml_is(element, "c")) {
        start_cell(reader, element);
    } else if (any_xml_is(element, "f")) {
        reader->has_formula = TRUE;
    } else if (any_xml_is(element, "rPh")) {
        reader->in_phonetics = TRUE;
    } else if (any_xml_is(element, "row")) {
        reader->column = 0;
        any_workbook_start_row(reader->book, is_hidden(element, "ht"));
    } else if (any_xml_is(element, "col") && is_hidden(element, "width")) {
        const guint first = any_xml_count(element, "min", MAX_COLUMN_NUMBER);
        const guint last = any_xml_count(element, "max", MAX_COLUMN_NUMBER);
        if (first > 0 && last >= first)
            any_workbook_hide_columns(reader->book, first - 1, last - first + 1);
    }
}

static char *number_text(const Reader *reader, double value)
{
    const char *code = any_xlsx_format_code(reader->parts, reader->style, value);
    if (reader->book->options.plain_values && !any_cell_format_is_date(code, value)) {
        /* Excel shows 15 digits, and stores 17. */
        char number[G_ASCII_DTOSTR_BUF_SIZE];
        return g_strdup(g_ascii_formatd(number, sizeof number, "%.15g", value));
    }
    if (reader->book->options.plain_values)
        code = any_iso_format_code(value);
    return any_cell_format_number(code, value, reader->parts->epoch);
}

static char *string_text(const Reader *reader, const char *escaped)
{
    g_autofree char *text = any_xlsx_unescape(escaped);
    if (reader->book->options.plain_values || !*text)
        return g_steal_pointer(&text);
    return any_cell_format_text(any_xlsx_format_code(reader->parts, reader->style, 0), text);
}

static char *iso_date_text(const Reader *reader, const char *text)
{
    double days;
    if (!any_days_from_iso(text, reader->parts->epoch, &days))
        return g_strdup(text);
    const char *code = any_xlsx_format_code(reader->parts, reader->style, days);
    if (g_str_equal(code, "General"))
        return any_cell_format_number(any_iso_format_code(days), days, reader->parts->epoch);
    return number_text(reader, days);
}

/* For a cell that is not empty. The caller frees the text. */
static char *cell_text(Reader *reader)
{
    char *text = reader->text->str;
    switch (reader->type) {
    case CELL_NUMBER: {
        g_strstrip(text);
        char *end;
        const double value = g_ascii_strtod(text, &end);
        if (*end || !*text)
            return g_strdup(text);
        return number_text(reader, value);
    }
    case CELL_SHARED_STRING: {
        const char *shared =
            any_xlsx_shared_string(reader->parts, g_ascii_strtoull(text, NULL, 10));
        if (!shared)
            reader->lacks_string = TRUE;
        return string_text(reader, shared ? shared : "");
    }
    case CELL_TEXT:
        return string_text(reader, text);
    case CELL_BOOLEAN:
        return g_strdup(strchr("1tT", *text) ? "TRUE" : "FALSE");
    case CELL_ISO_DATE:
        return iso_date_text(reader, text);
    default:
        return g_strdup(text);
    }
}

/* Empty text is a result, but an empty number is none. */
static gboolean lacks_result(const Reader *reader)
{
    return reader->text->len == 0 && !(reader->has_value && reader->type == CELL_TEXT);
}

static void end_cell(Reader *reader)
{
    const gboolean is_zero = g_str_equal(reader->text->str, "0") && reader->type == CELL_NUMBER;
    if (reader->has_formula && reader->text->len > 0) {
        if (is_zero)
            reader->has_zero_result = TRUE;
        else
            reader->has_other_result = TRUE;
    }
    if (reader->has_formula &&
        (lacks_result(reader) || (is_zero && reader->zero_is_uncalculated))) {
        any_workbook_set_uncalculated(reader->book, reader->column);
    } else if (reader->text->len > 0 && any_workbook_has_room(reader->book)) {
        g_autofree char *text = cell_text(reader);
        if (reader->type == CELL_NUMBER || reader->type == CELL_ISO_DATE)
            any_workbook_set_number(reader->book, reader->column, text);
        else
            any_workbook_set_cell(reader->book, reader->column, text);
    }
    g_string_truncate(reader->text, 0);
    reader->column++;
}

static void on_end(gpointer data, const char *name)
{
    Reader *reader = data;
    reader->in_value = FALSE;
    if (g_str_equal(name, "c"))
        end_cell(reader);
    else if (g_str_equal(name, "row"))
        any_workbook_end_row(reader->book, 1);
    else if (g_str_equal(name, "rPh"))
        reader->in_phonetics = FALSE;
}

static void on_text(gpointer data, const char *text, gsize length)
{
    const Reader *reader = data;
    if (reader->in_value && !reader->in_phonetics && reader->text->len <= ANY_MAX_FILE_BYTES)
        g_string_append_len(reader->text, text, (gssize)length);
}

static gboolean is_done(gconstpointer data)
{
    return !any_workbook_has_room(((const Reader *)data)->book);
}

/* A sheet that is too large is marked so, and refused only if it is the one chosen. */
static gboolean read_cells(AnyZipPackage *package, const char *part, Reader *reader, GError **error)
{
    static const AnyXmlCallbacks callbacks = {
        .start = on_start, .end = on_end, .text = on_text, .is_done = is_done};
    g_autoptr(GError) local_error = NULL;
    any_zip_package_parse(package, part, ANY_MAX_UNPACKED_BYTES, &callbacks, reader, &local_error);
    if (local_error && local_error->code != ANY_ERROR_LIMIT) {
        g_propagate_error(error, g_steal_pointer(&local_error));
        return FALSE;
    }
    if (reader->lacks_string && !reader->parts->lacks_strings)
        return any_fail(error, ANY_ERROR_INPUT,
                        _("It is damaged: the text of some of its cells is missing."));
    if (local_error || reader->lacks_string)
        reader->book->table->too_large = TRUE;
    return TRUE;
}

static gboolean read_sheet(AnyZipPackage *package, const AnyXlsxParts *parts, const char *part,
                           AnyWorkbook *book, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    Reader reader = {.parts = parts, .book = book, .text = text};
    if (!read_cells(package, part, &reader, error))
        return FALSE;
    /* Some programs cannot calculate, store 0 for every formula, and ask for a calculation. */
    const gboolean all_results_are_zero = reader.has_zero_result && !reader.has_other_result;
    if (!parts->asks_to_calculate || !all_results_are_zero || !any_workbook_has_room(book))
        return TRUE;
    any_workbook_restart_sheet(book);
    reader = (Reader){.parts = parts, .book = book, .zero_is_uncalculated = TRUE, .text = text};
    return read_cells(package, part, &reader, error);
}

gboolean any_read_xlsx(AnyZipPackage *package, const char *main_part, AnyWorkbook *book,
                       GError **error)
{
    g_autoptr(AnyXlsxParts) parts = any_xlsx_parts_read(package, main_part, error);
    if (!parts)
        return FALSE;
    for (guint i = 0; i < parts->sheets->len; i++) {
        const AnyXlsxSheet *sheet = &g_array_index(parts->sheets, AnyXlsxSheet, i);
        if (!any_workbook_start_sheet(book, sheet->name, sheet->is_hidden))
            continue;
        if (!sheet->part)
            return any_zip_package_refuse_damage(sheet->name, error);
        if (!read_sheet(package, parts, sheet->part, book, error))
            return FALSE;
    }
    any_workbook_end_sheet(book);
    return TRUE;
}
