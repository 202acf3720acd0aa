/* Lists as people save them. */
#include "assert-items.h"
#include "support.h"

#include <glib/gstdio.h>

#define DESSERTS "Crème brûlée|Tarte Tatin|Éclair"

static char *joined(const GPtrArray *strings)
{
    return g_strjoinv("|", (char **)strings->pdata);
}

static void assert_reads(const char *file_name, const char *text, const char *expected)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(AnyImport) import = any_import_text(text, file_name, (AnyImportChoices){0}, &error);
    g_assert_no_error(error);
    g_autofree char *names = joined(import->names);
    g_assert_cmpstr(names, ==, expected);
}

static void test_lines(void)
{
    assert_reads("a.txt", "\n  Crème brûlée \r\n\r\n\tTarte Tatin\u00a0\rÉclair", DESSERTS);
    assert_reads("a.md",
                 "# Desserts\nTo try:\n\n- Crème brûlée\n* [x] Tarte Tatin\n\n---\n+ Éclair\n",
                 DESSERTS);
    assert_reads(NULL, "Desserts\n1. Crème brûlée\n2)\tTarte Tatin\n10. Éclair", DESSERTS);
    assert_reads(NULL, "• Crème brûlée\n• Tarte Tatin\n• Éclair", DESSERTS);
    assert_reads("a.txt", "Salt, pepper\nOil, vinegar\n\"Soup\n-5 °C\n2001: a menu\n#1",
                 "Salt, pepper|Oil, vinegar|\"Soup|-5 °C|2001: a menu|#1");
    assert_reads("a.txt", "Tea\n1. FC Köln\nCoffee", "Tea|1. FC Köln|Coffee");
    assert_reads("a.txt", "a\x1b[31mb", "a\ufffd[31mb");
}

static void test_tables(void)
{
    assert_reads("a.csv", "Name,Price\nCrème brûlée,4.5\n\n\"Tarte Tatin\",5\nÉclair,6", DESSERTS);
    assert_reads(
        "a.csv",
        "To try;;\n;;\nId;Dish;Price\n1;Crème brûlée;4,50 €\n2;Tarte Tatin;5,50 €\n3;Éclair;6,50 €\n;;\n",
        DESSERTS);
    assert_reads("a.csv", "sep=;\n1;Crème brûlée\n2;Tarte Tatin\n3;Éclair", DESSERTS);
    assert_reads("a.csv", "My list\nName\nCrème brûlée\nTarte Tatin\nÉclair", DESSERTS);
    assert_reads("a.csv", "Crème brûlée\nTarte Tatin\nÉclair", DESSERTS);
    assert_reads("a.tsv", "Chef\tTitre\nX y\tCrème brûlée\nZ w\tTarte Tatin\nV u\tÉclair",
                 DESSERTS);
    assert_reads(NULL, "Crème brûlée\t4\nTarte Tatin\t5\nÉclair\t6", DESSERTS);
    assert_reads(NULL, "name,price\nCrème brûlée,4\nTarte Tatin,5\nÉclair,6", DESSERTS);
    assert_reads(
        "a.md",
        "Text\n| Rank | Item |\n|---:|---|\n| 1 | Crème brûlée |\n| 2 | Tarte Tatin |\n| 3 | Éclair |",
        DESSERTS);
    assert_reads("a.csv", "Title,Note\n\"Salt, \"\"hot\"\"\",\"two\nlines\"\n1984,b",
                 "Salt, \"hot\"|1984");
}

static void test_surroundings(void)
{
    assert_reads(NULL, "```text\nCrème brûlée\nTarte Tatin\nÉclair\n```\n", DESSERTS);
    assert_reads("a.csv", "```csv\nName,Price\nCrème brûlée,4\nTarte Tatin,5\nÉclair,6\n```",
                 DESSERTS);
    assert_reads("a.csv", "Name,Price\nCrème brûlée,4\nTarte Tatin,5\nÉclair,6\nTOTAL:,15",
                 DESSERTS);
    /* Anywhere else, the word is a name. */
    assert_reads("a.csv", "Name,Price\nTotal,4\nTea,5\nTotal Recall,6", "Total|Tea|Total Recall");
    assert_reads("a.csv", "Name,Land\nShell,Britain\nEni,Italy\nTotal,France", "Shell|Eni|Total");
    assert_reads("a.csv", "Shell\nEni\nTotal", "Shell|Eni|Total");
}

static void test_ambiguous(void)
{
    const char *text = "Dish,Chef\nFlan,Someone\nTart,Another";
    g_autoptr(AnyImport) ambiguous = any_import_text(text, "a.csv", (AnyImportChoices){0}, NULL);
    g_autofree char *columns = any_describe_choices(ambiguous->columns);
    g_assert_true(ambiguous->column < 0 && ambiguous->names->len == 0);
    g_assert_cmpstr(columns, ==, "1 “Dish”, 2 “Chef”");

    g_autoptr(AnyImport) named =
        any_import_text(text, "a.csv", (AnyImportChoices){.column = "dish"}, NULL);
    g_autoptr(AnyImport) numbered = any_import_text(
        text, "a.csv", (AnyImportChoices){.column = "2", .header = ANY_HEADER_YES}, NULL);
    g_autofree char *dishes = joined(named->names);
    g_autofree char *chefs = joined(numbered->names);
    g_assert_cmpstr(dishes, ==, "Flan|Tart");
    g_assert_cmpstr(chefs, ==, "Someone|Another");
}

static void test_nothing_is_dropped_silently(void)
{
    g_autoptr(AnyImport) import = any_import_text("Menu,\nName,Price\nTea,1\n,2\nTEA,3\nSum,6",
                                                  "a.csv", (AnyImportChoices){0}, NULL);
    g_autofree char *notes = joined(import->notes);
    g_assert_cmpuint(import->names->len, ==, 2);
    assert_contains(notes, "“TEA” is a duplicate");
    assert_contains(notes, "title: “Menu”");
    assert_contains(notes, "totals: “Sum”");
    assert_contains(notes, "no name: the row with “2”");
}

static void test_refusals(void)
{
    assert_text_refused("a.txt", " \n\n", "at least one item");
    assert_text_refused("a.csv", ";;\n", "at least one item");
    assert_text_refused("a.txt", "<?xml version=\"1.0\"?>\n<a/>", "XML");
    assert_text_refused(NULL, "<list>\n<show>Tea</show>\n</list>", "XML");
    assert_text_refused(NULL, "<!DOCTYPE html>\n<p>Tea", "HTML");
    assert_text_refused("a.csv", "%PDF-1.7\nTea", "PDF");
    assert_text_refused("a.xlsx", "\xd0\xcf\x11\xe0", "Excel 97");
    assert_text_refused(NULL, "BEGIN:VCALENDAR\nBEGIN:VTODO", "iCalendar");
    assert_text_refused("a.yaml", "- name: Tea\n- name: Coffee\n", "YAML");
    assert_text_refused("a.json", "[\"Tea\",\n\"Coff", "not valid JSON");
    assert_text_refused(NULL, "{\"Tea\": 1}", "no array");
    assert_text_refused("a.xlsx", "PK\3\4 and no more", "damaged");
    g_autoptr(GError) error = NULL;
    g_assert_null(any_import_path(sample("bomb.xlsx"), (AnyImportChoices){0}, &error));
    g_assert_error(error, ANY_ERROR, ANY_ERROR_LIMIT);
    g_autoptr(GString) many = g_string_new(NULL);
    for (guint i = 0; i <= ANY_MAX_RANKED_ITEMS; i++)
        g_string_append_printf(many, "item %u\n", i);
    assert_text_refused("a.txt", many->str, "limit here is 5000");
    assert_text_refused("a.csv", many->str, "limit here is 5000");
}

static AnyImport *import_sample(const char *name, AnyImportChoices choices)
{
    g_autofree char *path = g_build_filename(sample("lists"), name, NULL);
    g_autoptr(GError) error = NULL;
    AnyImport *import = any_import_path(path, choices, &error);
    g_assert_no_error(error);
    return import;
}

static void test_exports_of_other_tools(void)
{
    g_autofree char *expected = read_file(sample("lists/expected"), NULL);
    g_auto(GStrv) lines = g_strsplit(g_strchomp(expected), "\n", -1);
    g_assert_cmpuint(g_strv_length(lines) + 1, ==, count_files(sample("lists")));
    for (char **line = lines; *line; line++) {
        g_autofree char *name = g_strndup(*line, strcspn(*line, " "));
        g_autoptr(AnyImport) import = import_sample(name, (AnyImportChoices){0});
        g_autofree char *names = joined(import->names);
        g_autofree char *found = g_strjoin(" ", name, names, NULL);
        g_assert_cmpstr(found, ==, *line);
    }
}

static void test_sheets(void)
{
    static const char *const files[] = {"workbook.xlsx", "workbook.ods"};
    for (guint i = 0; i < G_N_ELEMENTS(files); i++) {
        const char *file = files[i];
        g_autoptr(AnyImport) first = import_sample(file, (AnyImportChoices){0});
        g_autofree char *summary = any_details_summary((AnyItemDetails){first->details, 2});
        g_assert_cmpstr(summary, ==, "Seen: 2024-02-29 · Stars: 4.1 · Plot: 4.1");
        assert_contains(first->guesses[ANY_GUESS_TABLE], "1 “Films”, 2 “Numbers”.");
        g_autoptr(AnyImport) second = import_sample(file, (AnyImportChoices){.table = "numbers"});
        g_autofree char *numbers = joined(second->names);
        g_assert_cmpstr(numbers, ==, "2.5|-1|-1|7");
        g_assert_null(second->guesses[ANY_GUESS_TABLE]);
    }
}

static void test_quotes(void)
{
    assert_reads("a.csv", "\"Tea,1\nCoffee,2\n", "\"Tea|Coffee");
    assert_reads("a.csv", "Name,Year\n\"Big\" Moth,1\n\"Salt, hot\",2\n12\" Owl,3",
                 "\"Big\" Moth|Salt, hot|12\" Owl");
    assert_reads("a.csv", "\"Name\",\"Year\"\n\"Fern\",1\n\"Big\" Moth,2", "Fern|\"Big\" Moth");
    assert_reads("a.txt", "[REC]\n{curly}\n<b>x</b>", "[REC]|{curly}|<b>x</b>");
    assert_reads("a.md", "- List<int>\n- <b>2 * 3</b> &amp; 4\n", "List<int>|2 * 3 & 4");
    assert_reads("a.yaml", "- Tea\n- Coffee\n", "Tea|Coffee");
}

static void test_guesses(void)
{
    const char *songs = "Artist,Song\nThe Owls,Ports\nMoth,Skies\n";
    g_autoptr(AnyImport) second =
        any_import_text(songs, "a.csv", (AnyImportChoices){.column = "2"}, NULL);
    g_assert_cmpuint(second->names->len, ==, 2);
    assert_contains(second->guesses[ANY_GUESS_HEADER], "“Song” is taken for a header");
    g_assert_null(second->guesses[ANY_GUESS_COLUMN]);
    g_autoptr(AnyImport) told = any_import_text(
        songs, "a.csv", (AnyImportChoices){.column = "2", .header = ANY_HEADER_NO}, NULL);
    g_assert_true(told->names->len == 3 && !told->guesses[ANY_GUESS_HEADER]);
    g_autoptr(AnyImport) ambiguous =
        any_import_text("Artist,Album,Label,Year\nOwls,Ports,Acme,1999\nMoth,Skies,Blue,2001",
                        "a.csv", (AnyImportChoices){0}, NULL);
    g_assert_cmpint(ambiguous->column, ==, -1);
    assert_reads("a.csv", "Film\nBook\nGame", "Film|Book|Game");
    g_autoptr(AnyImport) other = import_sample("film-list.csv", (AnyImportChoices){.table = "1"});
    g_assert_cmpstr(other->names->pdata[0], ==, "For rainy days");
}

static void test_folder(void)
{
    g_mkdir("pictures", 0777);
    write_file("pictures/b.PNG", "");
    write_file("pictures/a.jpg", "");
    write_file("pictures/notes.txt", "");
    g_autoptr(AnyImport) import = any_import_path("pictures", (AnyImportChoices){0}, NULL);
    g_autofree char *names = joined(import->names);
    g_assert_cmpstr(names, ==, "a.jpg|b.PNG");
    g_assert_true(g_path_is_absolute(import->pictures->pdata[0]));
    assert_contains(import->notes->pdata[0], "notes.txt");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/import/lines", test_lines);
    g_test_add_func("/import/tables", test_tables);
    g_test_add_func("/import/surroundings", test_surroundings);
    g_test_add_func("/import/ambiguous", test_ambiguous);
    g_test_add_func("/import/nothing-is-dropped-silently", test_nothing_is_dropped_silently);
    g_test_add_func("/import/refusals", test_refusals);
    g_test_add_func("/import/exports-of-other-tools", test_exports_of_other_tools);
    g_test_add_func("/import/sheets", test_sheets);
    g_test_add_func("/import/quotes", test_quotes);
    g_test_add_func("/import/guesses", test_guesses);
    add_in_folder("/import/folder", test_folder);
    return g_test_run();
}
