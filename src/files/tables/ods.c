/* OpenDocument spreadsheets: the text that their cells show. */
#include "files/tables/package.h"
#include "files/tables/readers.h"

#define MAX_SPACES 100 /* in one run */

typedef struct {
    GPtrArray *tables;
    AnyTable *table;    /* NULL outside a visible sheet */
    GHashTable *hidden; /* the names of the styles that hide a sheet */
    char *style;        /* the one being defined */
    guint column, cell_repeats, row_repeats;
    guint paragraphs, asides; /* how many are open: an aside is a comment or a drawing */
    gsize bytes;              /* all sheets share one limit */
    GString *text;
    char *number; /* the cell's value, if it is a plain number */
} Book;

static guint count_of(const char **names, const char **values, const char *attribute, guint most)
{
    const guint64 count = g_ascii_strtoull(any_xml_attribute(names, values, attribute), NULL, 10);
    return CLAMP(count, 1, most);
}

static gboolean is_cell(const char *element)
{
    return any_xml_is(element, "table-cell") || any_xml_is(element, "covered-table-cell");
}

static gboolean is_aside(const char *element)
{
    return any_xml_is(element, "annotation") || g_str_has_prefix(element, "draw:");
}

static void start_sheet(Book *book, const char **names, const char **values)
{
    book->table = NULL;
    if (g_hash_table_contains(book->hidden, any_xml_attribute(names, values, "style-name")))
        return;
    book->table = any_table_new();
    book->table->name = any_clean_name(any_xml_attribute(names, values, "name"));
    book->table->sheet = book->tables->len;
    book->table->bytes = book->bytes;
    g_ptr_array_add(book->tables, book->table);
}

static void on_start(ANY_XML_START)
{
    Book *book = data;
    book->asides += is_aside(element);
    if (book->asides > 0)
        return;
    if (any_xml_is(element, "style")) {
        g_free(book->style);
        book->style = g_strdup(any_xml_attribute(names, values, "name"));
    } else if (any_xml_is(element, "table-properties") && book->style &&
               *any_xml_attribute(names, values, "display") == 'f') {
        g_hash_table_add(book->hidden, g_steal_pointer(&book->style));
    } else if (any_xml_is(element, "table")) {
        start_sheet(book, names, values);
    } else if (any_xml_is(element, "table-row")) {
        book->row_repeats = count_of(names, values, "number-rows-repeated", ANY_MAX_TABLE_ROWS);
        book->column = 0;
    } else if (is_cell(element)) {
        book->cell_repeats =
            count_of(names, values, "number-columns-repeated", ANY_MAX_TABLE_COLUMNS + 1);
        g_string_truncate(book->text, 0);
        g_free(book->number);
        book->number = g_str_equal(any_xml_attribute(names, values, "value-type"), "float")
                           ? g_strdup(any_xml_attribute(names, values, "value"))
                           : NULL;
    } else if (any_xml_is(element, "p") || any_xml_is(element, "s") || any_xml_is(element, "tab") ||
               any_xml_is(element, "line-break")) {
        book->paragraphs += any_xml_is(element, "p");
        if (book->text->len < ANY_MAX_FILE_BYTES)
            g_string_append_printf(book->text, "%*s", (int)count_of(names, values, "c", MAX_SPACES),
                                   "");
    }
}

static void end_row(Book *book)
{
    AnyTable *table = book->table;
    const guint before = table->rows->len;
    any_table_end_row(table);
    for (guint i = 1;
         i < book->row_repeats && table->rows->len > before && !any_table_is_full(table); i++) {
        const GPtrArray *row = table->rows->pdata[before];
        for (guint column = 0; column < row->len; column++)
            if (*any_row_cell(row, column))
                any_table_set_cell(table, column, any_row_cell(row, column));
        any_table_end_row(table);
    }
    book->bytes = table->bytes;
}

static void on_end(ANY_XML_END)
{
    Book *book = data;
    if (book->asides > 0) {
        book->asides -= is_aside(element);
    } else if (any_xml_is(element, "p")) {
        book->paragraphs--;
    } else if (is_cell(element) && book->table) {
        /* A number is shown rounded, and in the writer's locale. */
        const char *text = book->number ? book->number : g_strstrip(book->text->str);
        for (guint i = 0; i < book->cell_repeats && *text; i++)
            any_table_set_cell(book->table, book->column + i, text);
        book->column = MIN(book->column + book->cell_repeats, ANY_MAX_TABLE_COLUMNS);
    } else if (any_xml_is(element, "table-row") && book->table) {
        end_row(book);
    }
}

static void on_text(ANY_XML_TEXT)
{
    const Book *book = data;
    if (book->paragraphs > 0 && book->asides == 0)
        g_string_append_len(book->text, text, (gssize)length);
}

gboolean any_read_ods(GHashTable *parts, GPtrArray *tables, GError **error)
{
    static const GMarkupParser parser = {
        .start_element = on_start, .end_element = on_end, .text = on_text};
    g_autoptr(GHashTable) hidden = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GString) text = g_string_new(NULL);
    Book book = {tables, .hidden = hidden, .text = text};
    const gboolean sound = any_package_parse(parts, "content.xml", FALSE, &parser, &book, error);
    g_free(book.style);
    g_free(book.number);
    return sound;
}
