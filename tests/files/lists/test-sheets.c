/* Spreadsheets: from real programs (see samples/sheets/make.py), and made here. */
#include "../zip-writer.h"
#include "assert-items.h"
#include "files/lists/file-as-text.h"
#include "support.h"

#define GUESS ((AnyImportChoices){0})
#define TYPE "Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/"
#define TEXT(text) "<c t='inlineStr'><is><t>" text "</t></is></c>"
#define ODS_TEXT(text) "<table-cell><p>" text "</p></table-cell>"

static AnyImport *import_zip(const GString *zip, AnyImportChoices choices)
{
    g_autoptr(GError) error = NULL;
    AnyImport *import = any_import_bytes(zip, NULL, choices, &error);
    g_assert_no_error(error);
    return import;
}

static void assert_reads(const GString *zip, AnyImportChoices choices, const char *expected)
{
    g_autoptr(AnyImport) import = import_zip(zip, choices);
    assert_items(import, expected);
}

static void assert_refused(const GString *zip, AnyImportChoices choices, const char *part)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(any_import_bytes(zip, NULL, choices, &error));
    assert_contains(error->message, part);
}

static GString *read_sample(const char *name)
{
    g_autofree char *path = g_build_filename(sample("sheets"), name, NULL);
    gsize size;
    g_autofree char *bytes = read_file(path, &size);
    return g_string_new_len(bytes, (gssize)size);
}

/* @sheets holds the name and then the XML of each, and ends with NULL. */
static GString *make_xlsx(const char *const *sheets)
{
    const ZipWriter zip = zip_start();
    g_autoptr(GString) book = g_string_new("<workbook>");
    g_autoptr(GString) links = g_string_new("<Relationships>");
    for (guint i = 0; sheets[i]; i += 2) {
        g_string_append_printf(book, "<sheet name='%s' r:id='%u'/>", sheets[i], i);
        g_string_append_printf(links, "<Relationship Id='%u' Target='/%u.xml'/>", i, i);
        g_autofree char *name = g_strdup_printf("%u.xml", i);
        g_autofree char *sheet = g_strconcat("<worksheet>", sheets[i + 1], "</worksheet>", NULL);
        zip_add(&zip, name, sheet);
    }
    g_string_append(book, "</workbook>");
    g_string_append(links, "</Relationships>");
    zip_add(&zip, "xl/workbook.xml", book->str);
    zip_add(&zip, "xl/_rels/workbook.xml.rels", links->str);
    return zip_finish(&zip);
}

static GString *make_ods(const char *const *sheets)
{
    g_autoptr(GString) content = g_string_new("<document>");
    for (guint i = 0; sheets[i]; i += 2)
        g_string_append_printf(content, "<table name='%s'>%s</table>", sheets[i], sheets[i + 1]);
    g_string_append(content, "</document>");
    const ZipWriter zip = zip_start();
    zip_add(&zip, "mimetype", ODS_TYPE);
    zip_add(&zip, "content.xml", content->str);
    return zip_finish(&zip);
}

static void test_real_programs(void)
{
#define FORMATTED "36:30:00/15%/01234/$1,234.50"
#define SHOWN "/29 February 2024/" FORMATTED
#define ALL "/29 February 2024/7/" FORMATTED
    static const char *const files[] = {"films-openpyxl.xlsx", "films-libreoffice.xlsx",
                                        "films-libreoffice.ods", "films-gnumeric.xlsx",
                                        "films-gnumeric.ods"};
    for (guint i = 0; i < G_N_ELEMENTS(files); i++) {
        g_test_message("%s", files[i]);
        g_autoptr(GString) zip = read_sample(files[i]);
        g_autoptr(AnyImport) shown = import_zip(zip, GUESS);
        assert_items(shown, "Night Harbour" SHOWN "|Paper Moons" SHOWN);
        assert_contains(shown->guesses[ANY_GUESS_HIDDEN],
                        "1 hidden row is left out. 1 hidden column is left out.");
        g_autoptr(AnyImport) all = import_zip(zip, (AnyImportChoices){.with_hidden = TRUE});
        assert_items(all, "Night Harbour" ALL "|Lanterns" ALL "|Paper Moons" ALL);
        g_assert_null(all->guesses[ANY_GUESS_HIDDEN]);
        /* Gnumeric hides no sheet in the xlsx files that it writes. */
        if (!g_str_equal(files[i], "films-gnumeric.xlsx")) {
            assert_contains(shown->guesses[ANY_GUESS_HIDDEN], "1 hidden sheet is left out.");
            assert_contains(all->guesses[ANY_GUESS_TABLE], "1 “Read me”, 2 “Films”, 3 “Secret”");
        }
        assert_reads(zip, (AnyImportChoices){.table = "secret", .with_hidden = TRUE}, "Hush");
        g_autoptr(AnyImport) fees = import_zip(zip, (AnyImportChoices){.column = "fee"});
        g_assert_true(g_str_has_prefix(fees->names->pdata[0], "7"));
    }
}

static void test_parts_by_relationship(void)
{
    const char *strings = "\ufeff<sst><si><t>Tea</t></si><si><t>_xD83D__xDE00_</t></si></sst>";
    gsize size;
    g_autofree char *utf16 = g_convert(strings, -1, "UTF-16LE", "UTF-8", NULL, &size, NULL);
    for (int has_strings = 0; has_strings < 2; has_strings++) {
        const ZipWriter zip = zip_start();
        zip_add(&zip, "_rels/.rels",
                "<r><Relationship Id='a' " TYPE "officeDocument' Target='Book/main2.xml'/></r>");
        zip_add(
            &zip, "book/Main2.xml",
            "\ufeff<x:workbook><x:sheet name='Plot' r:id='c'/><x:sheet name='S' r:id='s'/></x:workbook>");
        zip_add(&zip, "book/_rels/main2.xml.rels",
                "<r><Relationship Id='c' " TYPE "chartsheet' Target='plot.xml'/>"
                "<Relationship Id='s' " TYPE "worksheet' Target='../data/my%20sheet.xml'/>"
                "<Relationship Id='t' " TYPE "sharedStrings' Target='/WORDS.xml'/>"
                "<Relationship Id='f' " TYPE "styles' Target='.\\looks.xml'/></r>");
        zip_add(&zip, "book\\looks.xml",
                "<s><cellXfs><xf/><xf numFmtId='9'/><xf numFmtId='15'/></cellXfs>"
                "<dxf><numFmt numFmtId='9' formatCode='yyyy'/></dxf></s>");
        zip_add(&zip, "data/my sheet.xml",
                "<w><row><c t='s'><v>0</v></c><c s='1'><v>0.5</v></c></row>"
                "<row><c t='s'><v>1</v></c><c s='2' t='d'><v>2024-02-29</v></c></row></w>");
        if (has_strings)
            zip_add_bytes(&zip, "words.xml", utf16, size);
        g_autoptr(GString) bytes = zip_finish(&zip);
        if (has_strings)
            assert_reads(bytes, GUESS, "Tea/50%|😀/29-Feb-24");
        else
            assert_refused(bytes, GUESS, "text of some of its cells is missing");
    }
}

static void test_uncalculated(void)
{
    static const char *const files[] = {"formulas-openpyxl.xlsx", "formulas-xlsxwriter.xlsx"};
    for (guint i = 0; i < G_N_ELEMENTS(files); i++) {
        g_autoptr(GString) zip = read_sample(files[i]);
        assert_refused(zip, GUESS, "never calculated");
        g_autoptr(AnyImport) words = import_zip(zip, (AnyImportChoices){.column = "Word"});
        assert_items(words, "tea|coffee");
        assert_contains(words->notes->pdata[0], "never calculated");
    }
    g_autoptr(GString) column = make_xlsx(
        (const char *[]){"S", "<row>" TEXT("Name") "</row><row><c><f>A1</f></c></row>", NULL});
    assert_refused(column, GUESS, "never calculated");
    g_autoptr(GString) ods = make_ods(
        (const char *[]){"S", "<table-row><table-cell formula='of:=1'/></table-row>", NULL});
    assert_refused(ods, GUESS, "never calculated");

    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) notes = any_strings_new();
    g_assert_null(
        any_file_read_as_text(sample("sheets/formulas-xlsxwriter.xlsx"), NULL, notes, &error));
    assert_contains(error->message, "never calculated");

    g_autoptr(GString) results = make_xlsx((const char *[]){
        "S", "<row>" TEXT("Tea") "<c><f>0</f><v>0</v></c><c t='str'><f>B1</f><v/></c></row>",
        NULL});
    g_autoptr(AnyImport) calculated = import_zip(results, GUESS);
    assert_items(calculated, "Tea/0");
    g_assert_cmpuint(calculated->notes->len, ==, 0);
}

static void test_all_is_hidden(void)
{
    g_autoptr(GString) zip = make_xlsx((const char *[]){
        "S",
        "<row hidden='1'>" TEXT("Tea") "</row><row ht='0'>" TEXT("Milk") "</row><row hidden='1'/>",
        NULL});
    assert_refused(zip, GUESS, "2 hidden rows");
    assert_reads(zip, (AnyImportChoices){.with_hidden = TRUE}, "Tea|Milk");
}

static void test_ods_values(void)
{
    g_autoptr(GString) zip = make_ods(
        (const char *[]){"S",
                         "<table-row><table-cell value-type='string' string-value='Tea'/>"
                         "<table-cell value-type='date' date-value='1995-12-15T00:00:00'/>"
                         "<table-cell value-type='date' date-value='1900-01-15T08:05:09'/>"
                         "<table-cell value-type='time' time-value='P1DT12H30M00S'/>"
                         "<table-cell value-type='percentage' value='0.07'/>"
                         "<table-cell value-type='currency' value='4.5' currency='EUR'/>"
                         "<table-cell value-type='float' value='12'><p>###</p></table-cell>"
                         "<table-cell value-type='boolean' boolean-value='false'/></table-row>",
                         NULL});
    assert_reads(zip, (AnyImportChoices){.column = "1"},
                 "Tea/1995-12-15/1900-01-15 08:05:09/36:30:00/7%/4.5/12/FALSE");
}

/* Neither the header nor the column is told by its words here. */
static void test_formats_are_no_words(void)
{
#define SERVED                                                                                     \
    "<table-cell value-type='date' date-value='2024-06-04'><p>Tuesday 4 June</p></table-cell>"
    g_autoptr(GString) zip = make_ods(
        (const char *[]){"S",
                         "<table-row>" ODS_TEXT("Brew")
                             ODS_TEXT("Served") "</table-row>"
                                                "<table-row>" ODS_TEXT("Tea") SERVED "</table-row>",
                         NULL});
    assert_reads(zip, GUESS, "Tea/Tuesday 4 June");
}

/* The rows of a sheet, from "a,b|c,d". */
static char *rows_of(const char *cells, gboolean is_ods)
{
    const char *row = is_ods ? "table-row" : "row";
    GString *xml = g_string_new(NULL);
    g_auto(GStrv) lines = g_strsplit(cells, "|", -1);
    for (char **line = lines; *line; line++) {
        g_string_append_printf(xml, "<%s>", row);
        g_auto(GStrv) texts = g_strsplit(*line, ",", -1);
        for (char **text = texts; *text; text++)
            g_string_append_printf(xml, is_ods ? ODS_TEXT("%s") : TEXT("%s"), *text);
        g_string_append_printf(xml, "</%s>", row);
    }
    return g_string_free(xml, FALSE);
}

static GString *make_two_sheets(gboolean is_ods, const char *name, const char *first,
                                const char *second)
{
    g_autofree char *first_rows = rows_of(first, is_ods);
    g_autofree char *second_rows = rows_of(second, is_ods);
    const char *const sheets[] = {name, first_rows, "Second", second_rows, NULL};
    if (is_ods)
        return make_ods(sheets);
    return make_xlsx(sheets);
}

static void test_choice_of_sheet(void)
{
    static const struct {
        const char *name, *first, *second, *expected;
    } cases[] = {
        {"README", "Title,Drinks|By,me|For,you", "Tea|Milk", "Tea|Milk"},
        {"0. Lisez-moi", "Bonjour", "Name|Tea", "Tea"},
        {"Sheet1", "Rank the drinks below.|Do not edit this file", "Name|Tea", "Tea"},
        {"Notes", "Draft|Private", "Brew,Cost|Tea,1", "Tea/1"},
        {"Sheet1", "", "# Exported: today|# By: me|Name|Tea|Milk", "Tea|Milk"},
        {"Sheet1", "Beer|Wine", "Name|Tea|Milk|Water", "Beer|Wine"},
        {"Notes", "Name|Buy more of the tea.", "Name|Tea|Milk", "Buy more of the tea."},
        {"Info", "Beer|Wine", "", "Beer|Wine"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
        for (gboolean is_ods = FALSE; is_ods <= TRUE; is_ods++) {
            g_autoptr(GString) zip =
                make_two_sheets(is_ods, cases[i].name, cases[i].first, cases[i].second);
            assert_reads(zip, GUESS, cases[i].expected);
        }
}

static void test_small_beside_huge(void)
{
    g_autofree char *long_cell = g_strnfill(ANY_MAX_FILE_BYTES / ANY_MAX_TABLE_ROWS - 100, 'x');
    g_autoptr(GString) huge = g_string_new(NULL);
    while (huge->len <= ANY_MAX_FILE_BYTES)
        g_string_append_printf(huge, "<row>" TEXT("%s") "</row>", long_cell);
    const char *small = "<row>" TEXT("Tea") "</row><row>" TEXT("Milk") "</row>";
    g_autoptr(GString) xlsx =
        make_xlsx((const char *[]){"A", small, "B", huge->str, "C", small, NULL});

    /* All of its sheets are in one part, which passes the limit on a list by its markup. */
    g_string_assign(huge, "<table-row number-rows-repeated='20000'>" ODS_TEXT("x") "</table-row>");
    while (huge->len <= ANY_MAX_FILE_BYTES)
        g_string_append_printf(huge, "<table-row style-name='%s'/>", long_cell);
    small = "<table-row>" ODS_TEXT("Tea") "</table-row><table-row>" ODS_TEXT("Milk") "</table-row>";
    g_autoptr(GString) ods =
        make_ods((const char *[]){"A", small, "B", huge->str, "C", small, NULL});

    const GString *const files[] = {xlsx, ods};
    for (guint i = 0; i < G_N_ELEMENTS(files); i++) {
        assert_reads(files[i], GUESS, "Tea|Milk");
        assert_reads(files[i], (AnyImportChoices){.table = "C"}, "Tea|Milk");
        assert_refused(files[i], (AnyImportChoices){.table = "B"}, "limit here is 5000");
    }
}

/* A ZIP archive stays valid with zeros before its directory. */
static void test_large_file(void)
{
    g_autoptr(GString) zip = make_xlsx((const char *[]){"S", "<row>" TEXT("Tea") "</row>", NULL});
    g_autofree char *zeros = g_malloc0(ANY_MAX_FILE_BYTES);
    const char *directory = memmem(zip->str, zip->len, "PK\1\2", 4);
    const guint32 start = GUINT32_TO_LE(directory - zip->str + ANY_MAX_FILE_BYTES);
    g_string_insert_len(zip, directory - zip->str, zeros, ANY_MAX_FILE_BYTES);
    /* The archive ends with its directory's offset, and two bytes for the length of a comment. */
    memcpy(zip->str + zip->len - 2 - sizeof start, &start, sizeof start);
    g_assert_true(g_file_set_contents_full("a.xlsx", zip->str, (gssize)zip->len,
                                           G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    g_autoptr(GError) error = NULL;
    g_autoptr(AnyImport) import = any_import_path("a.xlsx", GUESS, &error);
    g_assert_no_error(error);
    assert_items(import, "Tea");
}

static void test_deep_nesting(void)
{
    g_autoptr(GString) deep = g_string_new(NULL);
    for (guint i = 0; i < 2000; i++) {
        g_string_prepend(deep, "<a>");
        g_string_append(deep, "</a>");
    }
    g_autoptr(GString) zip = make_xlsx((const char *[]){"S", deep->str, NULL});
    assert_refused(zip, GUESS, "damaged");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sheets/real-programs", test_real_programs);
    g_test_add_func("/sheets/parts-by-relationship", test_parts_by_relationship);
    g_test_add_func("/sheets/uncalculated", test_uncalculated);
    g_test_add_func("/sheets/all-is-hidden", test_all_is_hidden);
    g_test_add_func("/sheets/ods-values", test_ods_values);
    g_test_add_func("/sheets/formats-are-no-words", test_formats_are_no_words);
    g_test_add_func("/sheets/choice-of-sheet", test_choice_of_sheet);
    g_test_add_func("/sheets/small-beside-huge", test_small_beside_huge);
    add_in_folder("/sheets/large-file", test_large_file);
    g_test_add_func("/sheets/deep-nesting", test_deep_nesting);
    return g_test_run();
}
