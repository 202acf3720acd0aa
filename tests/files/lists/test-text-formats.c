/* What CSV, Markdown and JSON allow, beyond the usual. */
#include "assert-items.h"
#include "support.h"

static AnyImport *import_with(const char *file_name, const char *text, AnyImportChoices choices)
{
    g_autoptr(GError) error = NULL;
    AnyImport *import = any_import_text(text, file_name, choices, &error);
    g_assert_no_error(error);
    return import;
}

static void assert_reads(const char *file_name, const char *text, const char *expected)
{
    g_autoptr(AnyImport) import = import_with(file_name, text, (AnyImportChoices){0});
    assert_items(import, expected);
}

static void test_csv_line_breaks(void)
{
    assert_reads("a.csv", "Name,Address\nInn,\"1 High St\nBath, UK\"\nPub,\"2 Low Rd\nNice, FR\"\n",
                 "Inn/1 High St Bath, UK|Pub/2 Low Rd Nice, FR");
    assert_reads(NULL, "Name;Note\r\nInn;\"a\r\nb; c\"\r\nPub;d", "Inn/a b; c|Pub/d");
    /* These are not valid, so their quotation marks are text. */
    assert_reads("a.csv", "Name,Year\n\"Moth,1\nFern,2\nOwls 12\",3\nElm 7\",4",
                 "\"Moth/1|Fern/2|Owls 12\"/3|Elm 7\"/4");
    assert_reads("a.tsv", "Name\tYear\n\"Moth\t1\nOwls 12\"\t3", "\"Moth/1|Owls 12\"/3");
}

/* Appends a random field to @csv, and the cell that it holds to @cells. */
static void append_field(GRand *random, guint number, GString *csv, GString *cells)
{
    static const char *const pieces[] = {",", "\n", "\nb,", "\"", ";", "\t", "c"};
    g_autoptr(GString) field = g_string_new("a");
    for (int i = g_rand_int_range(random, 0, 3); i > 0; i--)
        g_string_append(field, pieces[g_rand_int_range(random, 0, G_N_ELEMENTS(pieces))]);
    g_string_append_printf(field, "%u", number);
    g_autofree char *cell = g_strdelimit(g_strdup(field->str), "\n\t", ' ');
    g_string_append(cells, cell);
    const char *mark = strpbrk(field->str, ",\n\"") || g_rand_boolean(random) ? "\"" : "";
    g_string_replace(field, "\"", "\"\"", 0);
    g_string_append_printf(csv, "%s%s%s", mark, field->str, mark);
}

static void test_random_csv(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (guint i = 0; i < 1000; i++) {
        g_autoptr(GString) csv = g_string_new("Name,Note");
        g_autoptr(GString) cells = g_string_new(NULL);
        for (guint row = 0; row <= i % 3; row++) {
            g_string_append(csv, "\r\n");
            g_string_append(cells, row > 0 ? "|" : "");
            append_field(random, row, csv, cells);
            g_string_append(csv, ",");
            g_string_append(cells, "/");
            append_field(random, row, csv, cells);
        }
        assert_reads("a.csv", csv->str, cells->str);
    }
}

static void test_rows_above_the_header(void)
{
    assert_reads("a.csv", "# Exported: today\n#\n# By: me\nName\nTea\nCoffee", "Tea|Coffee");
    assert_reads("a.csv", "# Exported: today\nTea\nCoffee", "Tea|Coffee");
    assert_reads("a.csv", "Shop\nExported: today\nBy: me\nName\nTea\nCoffee", "Tea|Coffee");
    assert_reads("a.csv", "# Title:,Drinks\n# Date:,today\nBrew,Cost\nTea,1\nCoffee,2",
                 "Tea/1|Coffee/2");
    assert_reads("a.csv", "# of votes,Brew\n1,Tea\n2,Coffee", "Tea/1|Coffee/2");
    assert_reads("a.csv", "# Name,Land\nTea,India\nCoffee,Peru", "Tea/India|Coffee/Peru");
    assert_reads("a.csv", "#1 Crush\n#9 Dream\nTea", "#1 Crush|#9 Dream|Tea");
    assert_reads("a.csv", "Brew,Cost\nTea,\nCoffee,2", "Tea/|Coffee/2");
}

static void test_markdown_comments(void)
{
    const char *commented = "# Drinks\n\n- Tea\n<!--\n- Milk\n\n- Beer\n-->\n- Coffee\n";
    assert_reads("a.md", commented, "Tea|Coffee");
    assert_reads(NULL, commented, "Tea|Coffee");
    assert_reads("a.md", "<!-- toc -->\n- Iced <!-- a -- b\nc --> tea\n- <!--> Coffee",
                 "Iced tea|Coffee");
    assert_reads("a.md", "|Name|N|\n|-|-|\n|Tea|1|\n  <!-- |Milk|2| -->\n|Coffee|3|",
                 "Tea/1|Coffee/3");
    assert_reads("a.md", "- `<!--`\n- \\<!-- a\n- b -->", "<!--|<!-- a|b -->");
    g_autoptr(AnyImport) open = import_with("a.md", "- Tea\n<!--\n- Milk", (AnyImportChoices){0});
    assert_items(open, "Tea");
    assert_contains(open->notes->pdata[0], "never closed");
}

static void test_markdown_html(void)
{
    const char *readme = "<div align=\"center\">\n<a href=\"x\"><img src=\"y\"\n  alt=\"z\"></a>\n"
                         "</div>\n\n# Drinks\n\n<details>\n\n- Tea\n- Coffee\n</details>\n";
    assert_reads("README.md", readme, "Tea|Coffee");
    assert_reads(NULL, readme, "Tea|Coffee");
    assert_text_refused("a.html", readme, "HTML");
    assert_reads("a.md", "<p><img src=\"y\"\n alt=\"z\"></p>\n\nTea\nCoffee", "Tea|Coffee");
    assert_text_refused("a.md", "<ul>\n<li>Tea</li>\n</ul>", "HTML");
    assert_text_refused(NULL, "<notes>\n<note>\n- Tea\n</note>\n</notes>", "XML");
    assert_reads("a.md", "# Drinks\n| Name | N |\n|:-|--|\n| Tea | 1 |\n| - | - |", "Tea/1|-/-");
    assert_reads("a.md", "- Iced<br>tea\n- Hot <BR /> milk<br>\n- H<sub>2</sub>O",
                 "Iced tea|Hot milk|H2O");
    assert_reads("a.md",
                 "- Caf&eacute; &OElig;&rsquo;&#x41;&#66;&frac12;\n- &amp;lt; &lt;p&gt; &nosuch;",
                 "Café Œ’AB½|&lt; <p> &nosuch;");
}

static void test_json_lines(void)
{
    assert_reads("a.jsonl", "\"Tea\"\n\n\"Coffee } {\"\n", "Tea|Coffee } {");
    assert_reads("a.jsonl", "\"Tea\"", "Tea");
    assert_reads("a.ndjson", "1984\n2001\nnull\n", "1984|2001");
    assert_reads("a.jsonl", "[\"name\",\"year\"]\n[\"Tea\",1]\r\n[\"Coffee\",2]", "Tea/1|Coffee/2");
    assert_reads(NULL, "[1,\"Tea\"]\n[2,\"Coffee\"]", "Tea/1|Coffee/2");
    assert_reads(NULL, "```json\n[\n\"Tea\",\n\"Coffee\"\n]\n```\n", "Tea|Coffee");
    assert_text_refused("a.jsonl", "\"Tea\"\nCoffee\n", ":2:");
}

static void test_json_values(void)
{
    assert_reads(
        "a.json",
        "[\"a\\ud83d\",\"\\ude00b\",\"\\ud83d\\ud83d\\ude00\",\"\\\\ud83d\",\"c\\u0000d\"]",
        "a\ufffd|\ufffdb|\ufffd😀|\\ud83d|c\ufffdd");
    assert_reads(
        "a.json",
        "[{\"name\":\"a 1\",\"id\":12345678901234567890,\"v\":[2.50,-1E-7,1e999],\"b\":true}]",
        "a 1/12345678901234567890/2.50, -1E-7, 1e999/true");
    assert_text_refused("a.json", "[12abc]", "not valid JSON");
}

static void test_json_nesting(void)
{
    const char *answers =
        "{\"id\":1,\"choices\":[{\"turns\":[\"Tides.\",\"Moon.\"]}]}\n"
        "{\"id\":2,\"choices\":[{\"role\":\"bot\",\"said\":{\"text\":\"Wind.\"}}]}";
    g_autoptr(AnyImport) texts =
        import_with("a.jsonl", answers, (AnyImportChoices){.column = "choices"});
    assert_items(texts, "Tides., Moon./1|role: bot; said: Wind./2");
    g_autoptr(AnyImport) ids = import_with("a.jsonl", answers, (AnyImportChoices){.column = "id"});
    assert_items(ids, "1/Tides., Moon.|2/role: bot; said: Wind.");
    g_assert_cmpuint(ids->notes->len, ==, 0);

    g_autoptr(AnyImport) songs =
        import_with("a.json", "[{\"title\":\"Ports\",\"artists\":[{\"name\":\"Owls\",\"id\":7}]}]",
                    (AnyImportChoices){0});
    assert_items(songs, "Ports/Owls");
    assert_contains(songs->notes->pdata[0], "“artists”, only the names");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/text-formats/csv-line-breaks", test_csv_line_breaks);
    g_test_add_func("/text-formats/random-csv", test_random_csv);
    g_test_add_func("/text-formats/rows-above-the-header", test_rows_above_the_header);
    g_test_add_func("/text-formats/markdown-comments", test_markdown_comments);
    g_test_add_func("/text-formats/markdown-html", test_markdown_html);
    g_test_add_func("/text-formats/json-lines", test_json_lines);
    g_test_add_func("/text-formats/json-values", test_json_values);
    g_test_add_func("/text-formats/json-nesting", test_json_nesting);
    return g_test_run();
}
