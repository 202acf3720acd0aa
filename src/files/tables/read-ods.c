/* Reads OpenDocument spreadsheets: the text that their cells show. */
#include "files/cell-formats/cell-text.h"
#include "files/tables/readers.h"

#include <string.h>

#define DIGITS "0123456789"
#define MAX_SPACES 100 /* in one run */
#define MAX_NUMBER_LENGTH 20
#define MAX_ROW_REPEATS (1 << 20)

typedef struct {
    AnyWorkbook *book;
    GHashTable *hiding_styles; /* the names of those that hide a sheet */
    char *style;               /* the one being defined */
    guint declared_columns;    /* of the sheet, so far */
    guint row_repeats;
    guint paragraphs;    /* how many are open */
    guint ignored_depth; /* of the elements open within a comment or a drawing */

    /* Of the cell being read. */
    guint column, cell_repeats;
    GString *text;
    char *value; /* from its attributes, for when it shows no text; nullable */
    gboolean is_text, has_formula, has_result;
} Reader;

static guint repeat_count(const AnyXmlElement *element, const char *attribute, guint most)
{
    const guint count = any_xml_count(element, attribute, most);
    return MAX(count, 1);
}

static gboolean is_cell(const char *name)
{
    return g_str_equal(name, "table-cell") || g_str_equal(name, "covered-table-cell");
}

static gboolean is_ignored(const AnyXmlElement *element)
{
    return any_xml_is(element, "annotation") || any_xml_is(element, "dde-links") ||
           g_str_has_prefix(element->full_name, "draw:");
}

static gboolean is_hidden(const AnyXmlElement *element)
{
    const char *visibility = any_xml_attribute(element, "visibility");
    return g_str_equal(visibility, "collapse") || g_str_equal(visibility, "filter");
}

/* How many of the @unit of an ISO 8601 duration make a day; 0 for any other letter. */
static double units_in_a_day(char unit)
{
    switch (unit) {
    case 'D':
        return 1;
    case 'H':
        return 24;
    case 'M':
        return 24 * 60;
    case 'S':
        return 24 * 60 * 60;
    default:
        return 0;
    }
}

/* Reads an ISO 8601 duration, such as "PT36H30M00S". */
static double days_of_duration(const char *text)
{
    const double sign = *text == '-' ? -1 : 1;
    double days = 0;
    const char *number = strpbrk(text, DIGITS);
    while (number) {
        char *unit;
        const double count = g_ascii_strtod(number, &unit);
        if (units_in_a_day(*unit) > 0)
            days += count / units_in_a_day(*unit);
        number = strpbrk(unit, DIGITS);
    }
    return sign * days;
}

static char *date_text(const char *iso)
{
    double days;
    if (!any_days_from_iso(iso, ANY_EPOCH_1900, &days))
        return g_strdup(iso);
    return any_cell_format_number(any_iso_format_code(days), days, ANY_EPOCH_1900);
}

/* The value in a cell's attributes, or NULL. The caller frees it. */
static char *value_of(const AnyXmlElement *cell, gboolean plain)
{
    const char *type = any_xml_attribute(cell, "value-type");
    const char *number = any_xml_attribute(cell, "value");
    const char *duration = any_xml_attribute(cell, "time-value");
    const char *date = any_xml_attribute(cell, "date-value");
    const char *string = any_xml_attribute(cell, "string-value");
    if (g_str_equal(type, "boolean"))
        return g_strdup(any_xml_flag(cell, "boolean-value") ? "TRUE" : "FALSE");
    if (*string)
        return g_strdup(string);
    if (*date)
        return date_text(date);
    if (*duration)
        return any_cell_format_number(plain ? "General" : "[hh]:mm:ss", days_of_duration(duration),
                                      ANY_EPOCH_1900);
    if (*number && g_str_equal(type, "percentage") && !plain)
        return any_cell_format_number("General%", 100 * g_ascii_strtod(number, NULL),
                                      ANY_EPOCH_1900);
    /* Gnumeric writes 0.1 with 21 digits, the last of them noise. */
    if (strlen(number) > MAX_NUMBER_LENGTH)
        return any_cell_format_number("General", g_ascii_strtod(number, NULL), ANY_EPOCH_1900);
    return *number ? g_strdup(number) : NULL;
}

static void start_cell(Reader *reader, const AnyXmlElement *cell)
{
    const char *type = any_xml_attribute(cell, "value-type");
    reader->cell_repeats = repeat_count(cell, "number-columns-repeated", ANY_MAX_TABLE_COLUMNS + 1);
    g_string_truncate(reader->text, 0);
    g_free(reader->value);
    reader->value = value_of(cell, reader->book->options.plain_values);
    reader->is_text = g_str_equal(type, "string");
    reader->has_formula = *any_xml_attribute(cell, "formula") != 0;
    reader->has_result = reader->value || reader->is_text;
}

static void append_spaces(Reader *reader, guint count)
{
    for (guint i = 0; i < count && reader->text->len <= ANY_MAX_FILE_BYTES; i++)
        g_string_append_c(reader->text, ' ');
}

static void start_in_sheet(Reader *reader, const AnyXmlElement *element)
{
    if (is_cell(element->name)) {
        start_cell(reader, element);
    } else if (any_xml_is(element, "p") || any_xml_is(element, "h")) {
        reader->paragraphs++;
        reader->has_result = TRUE;
        append_spaces(reader, 1);
    } else if (any_xml_is(element, "s") || any_xml_is(element, "tab") ||
               any_xml_is(element, "line-break")) {
        append_spaces(reader, repeat_count(element, "c", MAX_SPACES));
    } else if (any_xml_is(element, "table-row")) {
        reader->row_repeats = repeat_count(element, "number-rows-repeated", MAX_ROW_REPEATS);
        reader->column = 0;
        reader->paragraphs = 0;
        any_workbook_start_row(reader->book, is_hidden(element));
    } else if (any_xml_is(element, "table-column")) {
        const guint count = repeat_count(element, "number-columns-repeated", ANY_MAX_TABLE_COLUMNS);
        if (is_hidden(element))
            any_workbook_hide_columns(reader->book, reader->declared_columns, count);
        reader->declared_columns = MIN(reader->declared_columns + count, ANY_MAX_TABLE_COLUMNS);
    }
}

static void on_start(gpointer data, const AnyXmlElement *element)
{
    Reader *reader = data;
    if (reader->ignored_depth > 0 || is_ignored(element)) {
        reader->ignored_depth++;
    } else if (any_xml_is(element, "table")) {
        const char *style = any_xml_attribute(element, "style-name");
        reader->declared_columns = 0;
        any_workbook_start_sheet(reader->book, any_xml_attribute(element, "name"),
                                 g_hash_table_contains(reader->hiding_styles, style));
    } else if (any_workbook_has_room(reader->book)) {
        start_in_sheet(reader, element);
    } else if (any_xml_is(element, "style")) {
        g_free(reader->style);
        reader->style = g_strdup(any_xml_attribute(element, "name"));
    } else if (any_xml_is(element, "table-properties") && reader->style &&
               g_str_equal(any_xml_attribute(element, "display"), "false")) {
        g_hash_table_add(reader->hiding_styles, g_steal_pointer(&reader->style));
    }
}

static void end_cell(Reader *reader)
{
    const char *text = g_strstrip(reader->text->str);
    /* Some programs store the "###" that a narrow column shows. */
    const gboolean shows_nothing = text[strspn(text, "#")] == 0;
    const gboolean wants_value = reader->book->options.plain_values && !reader->is_text;
    if (reader->value && (shows_nothing || wants_value))
        text = reader->value;
    const gboolean is_uncalculated = reader->has_formula && !reader->has_result;
    for (guint i = 0; i < reader->cell_repeats && (*text || is_uncalculated); i++) {
        if (is_uncalculated)
            any_workbook_set_uncalculated(reader->book, reader->column + i);
        else if (reader->value && !reader->is_text)
            any_workbook_set_number(reader->book, reader->column + i, text);
        else
            any_workbook_set_cell(reader->book, reader->column + i, text);
    }
    reader->column = MIN(reader->column + reader->cell_repeats, ANY_MAX_TABLE_COLUMNS);
    reader->cell_repeats = 0;
    g_string_truncate(reader->text, 0);
}

static void on_end(gpointer data, const char *name)
{
    Reader *reader = data;
    if (reader->ignored_depth > 0)
        reader->ignored_depth--;
    else if (g_str_equal(name, "table"))
        any_workbook_end_sheet(reader->book);
    else if (reader->paragraphs > 0 && (g_str_equal(name, "p") || g_str_equal(name, "h")))
        reader->paragraphs--;
    else if (is_cell(name))
        end_cell(reader);
    else if (g_str_equal(name, "table-row"))
        any_workbook_end_row(reader->book, reader->row_repeats);
}

static void on_text(gpointer data, const char *text, gsize length)
{
    const Reader *reader = data;
    if (reader->paragraphs > 0 && reader->ignored_depth == 0 &&
        reader->text->len <= ANY_MAX_FILE_BYTES)
        g_string_append_len(reader->text, text, (gssize)length);
}

gboolean any_read_ods(AnyZipPackage *package, AnyWorkbook *book, GError **error)
{
    static const AnyXmlCallbacks callbacks = {.start = on_start, .end = on_end, .text = on_text};
    g_autoptr(GHashTable) hiding_styles =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GString) text = g_string_new(NULL);
    Reader reader = {.book = book, .hiding_styles = hiding_styles, .text = text};
    g_autoptr(GError) local_error = NULL;
    any_zip_package_parse(package, "content.xml", ANY_MAX_UNPACKED_BYTES, &callbacks, &reader,
                          &local_error);
    g_free(reader.style);
    g_free(reader.value);
    if (!local_error)
        return TRUE;
    if (local_error->code != ANY_ERROR_LIMIT || book->sheets->len == 0) {
        g_propagate_error(error, g_steal_pointer(&local_error));
        return FALSE;
    }
    /* All sheets are in one part, and those before the limit are whole. */
    if (book->table)
        book->table->too_large = TRUE;
    any_workbook_end_sheet(book);
    book->is_truncated = TRUE;
    return TRUE;
}
