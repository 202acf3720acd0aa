/* What the commands read, and what they say of it. */
#include "support.h"

#define NO_QUESTIONS " --budget 0 --save /dev/null"
#define JUDGE " --judge 'expr \"x$1\" \\> \"x$2\" > /dev/null && echo 1 || echo 2'"

static void test_guesses_are_reported(void)
{
    write_file("t.csv",
               "Date,Name\n2024-01-01,Soups\n\nName,Year\nБорщ со сметаной,1999\nПельмени,2001\n");
    g_autofree char *output = shell(
        0, "iconv -f utf8 -t cp1251 t.csv > old.csv; anysort rank --seed 1 old.csv" NO_QUESTIONS
           " 2>&1");
    static const char *const parts[] = {"WINDOWS-1251. If that is wrong, use --encoding",
                                        "use --table", "use --header", "use --column",
                                        ". Пельмени"};
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++)
        assert_contains(output, parts[i]);
    g_autofree char *quiet = shell(
        0,
        "anysort rank --seed 1 old.csv --encoding cp1251 --table 1 --header yes --column 2" NO_QUESTIONS
        " 2>&1");
    g_assert_true(g_str_has_prefix(quiet, "   1. Soups"));
}

static void test_exports_read_back(void)
{
    write_file(
        "l.json",
        "[{\"name\": \"=SUM(A1)\", \"Title Year\": -5}, {\"name\": \"'=x\", \"note\": \"+a, \\\"b\\\"\"}, {\"name\": \"[x] *a* | <b> &amp;\"},"
        "{\"name\": \"2. Total\"}, {\"name\": \"Name\"}, {\"name\": \"Up (1–2)\"}, {\"name\": \"Été_x_\"}]");
    g_free(shell(0, "anysort rank --seed 1 l.json --save r.ranking --budget 5" JUDGE));
    g_autofree char *whole =
        shell(0, "anysort rank --seed 1 l.json --save /dev/null --format csv" JUDGE);
    assert_contains(whole, "rank,item,low,high,\"Title Year\",\"note\"\n");
    assert_contains(whole, ",-5,\"\"\n");
    g_autofree char *names = shell(0, "anysort rank --seed 1 l.json --save /dev/null" JUDGE);
    g_autofree char *ranked_names = g_strndup(names, strstr(names, "\n\n") - names);
    /* Only CSV and JSON keep the details. */
    const struct {
        const char *extension, *shown_as, *expected;
    } exports[] = {
        {"csv", "csv", whole},
        {"json", "csv", whole},
        {"txt", "text", ranked_names},
        {"md", "text", ranked_names},
    };
    for (guint i = 0; i < G_N_ELEMENTS(exports); i++) {
        g_free(shell(0, "anysort rank r.ranking --budget 0 -o out.%s", exports[i].extension));
        g_autofree char *again =
            shell(0, "anysort rank --seed 1 - --save /dev/null --format %s" JUDGE " < out.%s",
                  exports[i].shown_as, exports[i].extension);
        assert_contains(again, exports[i].expected);
    }
    expect(1, "DOT", "anysort rank r.ranking --budget 0 -o out.dot; anysort rank --seed 1 out.dot");
}

static void test_details_are_shown(void)
{
    write_file("l.csv", "Id,Title,URL,Year\n7,Tea,https://example.org,1999\n8,Coffee,,2001\n");
    expect(0, "Tea\n     Year: 1999\n",
           "anysort rank --seed 1 l.csv --save r.ranking < /dev/null 2>&1");
    expect(0, "\"details\": {\"Id\":\"8\",\"URL\":\"\",\"Year\":\"2001\"}",
           "anysort rank r.ranking --budget 0 --format json");
}

static void test_list_grows(void)
{
    write_file("l.csv", "Name,Year\nHeat,1995\nRan,1985\nUp,2009\n");
    expect(0, "3 questions answered · the ranking is complete",
           "anysort rank l.csv --seed 1 --save r.ranking" JUDGE);
    write_file("l.csv", "Name,Year\nHeat,1986\nHeat,1995\nRan,1985\nUp,2009\n");
    expect(0, "1 new item is added",
           "anysort rank --seed 1 l.csv --save r.ranking --budget 0 2>&1");
    expect(0, "\"Heat (1986)\"",
           "anysort rank --seed 1 l.csv --save r.ranking --budget 0 --format csv");
    expect(0, "2\n", "grep -c '\"add\"' r.ranking");
    expect(0, "\"questions\": 3, \"complete\": false",
           "anysort rank r.ranking --budget 0 --format json");
    expect(1, "another list, one with “Ran”",
           "sed -i /Ran/d l.csv; anysort rank --seed 1 l.csv --save r.ranking");
}

static void test_pictures_move(void)
{
#define PRINT_JUDGED_PATH                                                                          \
    " --budget 1 --judge 'echo \"$1\" > seen; test -f \"$1\" && echo 1' > out && cat seen"
    g_free(shell(
        0,
        "mkdir -p a/pics; touch a/pics/{1,2,3,4,5,6}.jfif; anysort rank --seed 1 a/pics --save a/r.ranking --budget 0; mv a b"));
    expect(0, "/b/pics/", "anysort rank b/r.ranking" PRINT_JUDGED_PATH);
    expect(0, "is missing", "mv b/pics c; anysort rank b/r.ranking --budget 0 2>&1");
    expect(0, "/c/",
           "touch c/7.heif; anysort rank --seed 1 c --save b/r.ranking" PRINT_JUDGED_PATH);
    expect(0, "7.heif", "cat out");
    expect(0, "/c/", "mv b/r.ranking c; anysort rank c/r.ranking" PRINT_JUDGED_PATH);
}

static void test_numbers_and_orders(void)
{
    g_autofree char *sheet =
        shell(0, "anysort trace --input '%s' --format csv", sample("numbers.xlsx"));
    assert_contains(sheet, ",-1 2.5 7\n");
    expect(0, "use --encoding",
           "printf 'Оценки за год\\n3\\n1\\n' | iconv -f utf8 -t cp1251 | anysort trace -i - 2>&1");
    expect(1, "XML", "echo '<?xml version=\"1.0\"?><a>1 2</a>' | anysort trace -i -");
    expect(0, "\"estimate\": [\"a\",\"b\",\"c\",\"d\"]",
           "printf 'a->b\\nb --> c → d' | anysort estimate -i - --format json");
    expect(0, "2 linear extensions", "anysort estimate --order '{}<{a}<{a,b}, {}<{b}<{a,b}'");
    expect(0, "\"items\": [\"(a\",\"b\",\"c)\",\"-1\"]",
           "anysort estimate --order '(a, b<c)<-1' --format json");
}

static void test_hidden_cells(void)
{
    g_free(shell(0, "cp '%s' l.ods", sample("sheets/films-libreoffice.ods")));
    expect(0, "1 hidden sheet is left out. If that is wrong, use --hidden include.",
           "anysort rank l.ods" NO_QUESTIONS " 2>&1");
    expect(0, "0\n",
           "anysort rank l.ods --format csv" NO_QUESTIONS " | grep -c 'Fee\\|Lanterns' || true");
    expect(0, "2\n",
           "anysort rank l.ods --hidden include --format csv" NO_QUESTIONS
           " | grep -c 'Fee\\|Lanterns'");
    expect(2, "omit", "anysort rank l.ods --hidden perhaps" NO_QUESTIONS);
}

static void test_formatted_numbers(void)
{
    static const char *const files[] = {"sheets/numbers.xlsx", "sheets/numbers.ods"};
    for (guint i = 0; i < G_N_ELEMENTS(files); i++) {
        g_autofree char *output =
            shell(0, "anysort trace --input '%s' --format csv 2>&1", sample(files[i]));
        assert_contains(output, ",-1234.5 0.155 1.5 7.25 42 1500000\n");
        assert_contains(output, "The sheet “Scores” is read.");
        assert_contains(output, "Hidden rows and columns are read too.");
    }
}

static void test_other_locale(void)
{
    g_free(shell(0, "localedef -i en_US -f ISO-8859-1 ./latin; printf 'Éclair\\n' > l.txt"));
#define LATIN "export LOCPATH=$PWD LC_ALL=latin; "
    expect(0,
           "1. \xc9"
           "clair",
           LATIN "anysort rank --seed 1 l.txt" NO_QUESTIONS);
    expect(0, "\"Éclair\"", LATIN "anysort rank --seed 1 l.txt --format json" NO_QUESTIONS);
    expect(0, "\"é\"", LATIN "anysort estimate --order $'\\xe9<b' --format json");
    g_free(shell(0, LATIN "anysort list > names && ! grep -a $'\\xcf\\x81' names"));
}

static void test_names_in_source_text(void)
{
    expect(
        0, "</svg>",
        "{ printf 'é%.0s' $(seq 9000); printf '\\nb\\n'; } | anysort rank --seed 1 - -o d.dot" NO_QUESTIONS
        " && dot -Tsvg d.dot");
    expect(0, "\\guillemotleft}$\\alpha$",
           "anysort render --order '«α»<b' -o a.tex && ! grep -i lua a.tex && cat a.tex");
    expect(0, "LuaLaTeX",
           "anysort render --order 'Борщ<b' -o a.tex 2>&1 && grep -q RequireLuaTeX a.tex");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_in_folder("/reading/guesses-are-said", test_guesses_are_reported);
    add_in_folder("/reading/exports-read-back", test_exports_read_back);
    add_in_folder("/reading/details-are-shown", test_details_are_shown);
    add_in_folder("/reading/list-grows", test_list_grows);
    add_in_folder("/reading/pictures-move", test_pictures_move);
    add_in_folder("/reading/numbers-and-orders", test_numbers_and_orders);
    add_in_folder("/reading/hidden-cells", test_hidden_cells);
    add_in_folder("/reading/formatted-numbers", test_formatted_numbers);
    add_in_folder("/reading/other-locale", test_other_locale);
    add_in_folder("/reading/names-in-source-text", test_names_in_source_text);
    return g_test_run();
}
