/* Excel's workbooks (ECMA-376): the cells of their sheets, as last calculated. */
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
    gboolean lacks_string;

    /* Of the cell being read. */
    guint column, style;
    CellType type;
    GString *text;
    gboolean has_formula, has_value;
    gboolean in_value, in_phonetics;
} Reading;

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
static void start_cell(Reading *reading, const AnyXmlElement *element)
{
    guint number = 0;
    for (const char *place = any_xml_attribute(element, "r");
         g_ascii_isalpha(*place) && number <= MAX_COLUMN_NUMBER; place++)
        number = 26 * number + g_ascii_toupper(*place) - 'A' + 1;
    if (number > 0)
        reading->column = number - 1;
    reading->style = any_xml_count(element, "s", G_MAXUINT);
    reading->type = type_of(any_xml_attribute(element, "t"));
    reading->has_formula = reading->has_value = FALSE;
    g_string_truncate(reading->text, 0);
}

/* @size names the attribute for the height of a row or the width of a column. */
static gboolean is_hidden(const AnyXmlElement *element, const char *size)
{
    const char *text = any_xml_attribute(element, size);
    return any_xml_flag(element, "hidden") || (*text && g_ascii_strtod(text, NULL) == 0);
}

static void on_start(gpointer data, const AnyXmlElement *element)
{
    Reading *reading = data;
    reading->in_value = any_xml_is(element, "v") || any_xml_is(element, "t");
    if (reading->in_value) {
        reading->has_value = TRUE;
    } else if (any_xml_is(element, "c")) {
        start_cell(reading, element);
    } else if (any_xml_is(element, "f")) {
        reading->has_formula = TRUE;
    } else if (any_xml_is(element, "rPh")) {
        reading->in_phonetics = TRUE;
    } else if (any_xml_is(element, "row")) {
        reading->column = 0;
        any_workbook_start_row(reading->book, is_hidden(element, "ht"));
    } else if (any_xml_is(element, "col") && is_hidden(element, "width")) {
        const guint first = any_xml_count(element, "min", MAX_COLUMN_NUMBER);
        const guint last = any_xml_count(element, "max", MAX_COLUMN_NUMBER);
        if (first > 0 && last >= first)
            any_workbook_hide_columns(reading->book, first - 1, last - first + 1);
    }
}

static char *number_text(const Reading *reading, double value)
{
    const char *code = any_xlsx_format_code(reading->parts, reading->style, value);
    if (reading->book->options.plain_values && !any_cell_format_is_date(code, value)) {
        /* Excel shows 15 digits, and stores 17. */
        char number[G_ASCII_DTOSTR_BUF_SIZE];
        return g_strdup(g_ascii_formatd(number, sizeof number, "%.15g", value));
    }
    if (reading->book->options.plain_values)
        code = any_iso_format_code(value);
    return any_cell_format_number(code, value, reading->parts->epoch);
}

static char *string_text(const Reading *reading, const char *escaped)
{
    g_autofree char *text = any_xlsx_unescape(escaped);
    if (reading->book->options.plain_values || !*text)
        return g_steal_pointer(&text);
    return any_cell_format_text(any_xlsx_format_code(reading->parts, reading->style, 0), text);
}

static char *iso_date_text(const Reading *reading, const char *text)
{
    double days;
    if (!any_days_from_iso(text, reading->parts->epoch, &days))
        return g_strdup(text);
    const char *code = any_xlsx_format_code(reading->parts, reading->style, days);
    if (g_str_equal(code, "General"))
        return any_cell_format_number(any_iso_format_code(days), days, reading->parts->epoch);
    return number_text(reading, days);
}

/* For a cell that is not empty. The caller frees the text. */
static char *cell_text(Reading *reading)
{
    char *text = reading->text->str, *end;
    switch (reading->type) {
    case CELL_NUMBER: {
        const double value = g_ascii_strtod(g_strstrip(text), &end);
        return *end || !*text ? g_strdup(text) : number_text(reading, value);
    }
    case CELL_SHARED_STRING: {
        const char *shared =
            any_xlsx_shared_string(reading->parts, g_ascii_strtoull(text, NULL, 10));
        reading->lacks_string |= !shared;
        return string_text(reading, shared ? shared : "");
    }
    case CELL_TEXT:
        return string_text(reading, text);
    case CELL_BOOLEAN:
        return g_strdup(strchr("1tT", *text) ? "TRUE" : "FALSE");
    case CELL_ISO_DATE:
        return iso_date_text(reading, text);
    default:
        return g_strdup(text);
    }
}

/* Empty text is a result, but an empty number is none. */
static gboolean lacks_result(const Reading *reading)
{
    return reading->text->len == 0 && !(reading->has_value && reading->type == CELL_TEXT);
}

static void end_cell(Reading *reading)
{
    const gboolean is_zero = g_str_equal(reading->text->str, "0") && reading->type == CELL_NUMBER;
    if (reading->has_formula && reading->text->len > 0) {
        reading->has_zero_result |= is_zero;
        reading->has_other_result |= !is_zero;
    }
    if (reading->has_formula &&
        (lacks_result(reading) || (is_zero && reading->zero_is_uncalculated))) {
        any_workbook_set_uncalculated(reading->book, reading->column);
    } else if (reading->text->len > 0 && any_workbook_has_room(reading->book)) {
        g_autofree char *text = cell_text(reading);
        if (reading->type == CELL_NUMBER || reading->type == CELL_ISO_DATE)
            any_workbook_set_number(reading->book, reading->column, text);
        else
            any_workbook_set_cell(reading->book, reading->column, text);
    }
    g_string_truncate(reading->text, 0);
    reading->column++;
}

static void on_end(gpointer data, const char *name)
{
    Reading *reading = data;
    reading->in_value = FALSE;
    if (g_str_equal(name, "c"))
        end_cell(reading);
    else if (g_str_equal(name, "row"))
        any_workbook_end_row(reading->book, 1);
    else if (g_str_equal(name, "rPh"))
        reading->in_phonetics = FALSE;
}

static void on_text(gpointer data, const char *text, gsize length)
{
    const Reading *reading = data;
    if (reading->in_value && !reading->in_phonetics && reading->text->len <= ANY_MAX_FILE_BYTES)
        g_string_append_len(reading->text, text, (gssize)length);
}

static gboolean is_done(gconstpointer data)
{
    return !any_workbook_has_room(((const Reading *)data)->book);
}

/* A sheet that is too large is marked so, and refused only if it is the one chosen. */
static gboolean read_cells(AnyZipPackage *package, const char *part, Reading *reading,
                           GError **error)
{
    static const AnyXmlReader reader = {on_start, on_end, on_text, is_done};
    g_autoptr(GError) fault = NULL;
    any_zip_package_parse(package, part, ANY_MAX_UNPACKED_BYTES, &reader, reading, &fault);
    if (fault && fault->code != ANY_ERROR_LIMIT) {
        g_propagate_error(error, g_steal_pointer(&fault));
        return FALSE;
    }
    if (reading->lacks_string && !reading->parts->lacks_strings)
        return any_fail(error, ANY_ERROR_INPUT,
                        _("It is damaged: the text of some of its cells is missing."));
    reading->book->table->too_large |= fault || reading->lacks_string;
    return TRUE;
}

static gboolean read_sheet(AnyZipPackage *package, const AnyXlsxParts *parts, const char *part,
                           AnyWorkbook *book, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    Reading reading = {parts, book, .text = text};
    if (!read_cells(package, part, &reading, error))
        return FALSE;
    /* Some programs cannot calculate, store 0 for every formula, and ask for a calculation. */
    if (!parts->asks_to_calculate || !reading.has_zero_result || reading.has_other_result ||
        !any_workbook_has_room(book))
        return TRUE;
    any_workbook_restart_sheet(book);
    reading = (Reading){parts, book, .zero_is_uncalculated = TRUE, .text = text};
    return read_cells(package, part, &reading, error);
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
