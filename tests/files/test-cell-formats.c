/* Values as spreadsheets show them. */
#include "files/cell-formats/cell-text.h"
#include "support.h"

#include <math.h>

static void assert_shows_in(AnyEpoch epoch, const char *code, double value, const char *expected)
{
    g_autofree char *shown = any_cell_format_number(code, value, epoch);
    if (!g_str_equal(shown, expected))
        g_error("%.17g in %s gives “%s”, not “%s”", value, code, shown, expected);
}

static void assert_shows(const char *code, double value, const char *expected)
{
    assert_shows_in(ANY_EPOCH_1900, code, value, expected);
}

static void test_as_other_programs(void)
{
    g_autofree char *table = read_file(sample("sheets/formats.tsv"), NULL);
    g_auto(GStrv) lines = g_strsplit(table, "\n", -1);
    g_assert_cmpuint(g_strv_length(lines), >, 700);
    for (char **line = lines; **line; line++) {
        g_auto(GStrv) cells = g_strsplit(*line, "\t", 3);
        const char *code = cells[0];
        const double value = g_ascii_strtod(cells[1], NULL);
        const char *expected = cells[2];
        if (g_str_has_prefix(code, "id "))
            code =
                any_built_in_format_code(g_ascii_strtoull(code + strlen("id "), NULL, 10), value);
        assert_shows(code, value, expected);
    }
}

static void test_unknown_stays_a_number(void)
{
    static const char *const codes[] = {"Standard", "Estándar",   "G/標準",    "TT.MM.JJJJ",
                                        "\"open",   "[h:mm",      "0;0;0;0;0", "",
                                        "e",        "yyyy-mm 00", "[>1e9]d"};
    for (guint i = 0; i < G_N_ELEMENTS(codes); i++) {
        assert_shows(codes[i], 1234.5, "1234.5");
        g_assert_false(any_cell_format_is_date(codes[i], 1234.5));
    }
    assert_shows(any_built_in_format_code(163, 7), 7, "7");
    assert_shows("0.00 USD", 4.5, "4.50 USD");
    assert_shows("0 days", 12, "12 days");
    assert_shows("yyyy-mm-dd", 3e6, "3000000");
    assert_shows("h:mm", 1e300, "1E+300");
    assert_shows("# ?/?", 1e20, "1E+20");
    assert_shows("General", 9780141036144, "9780141036144");
    assert_shows("General", 0.1 + 0.2, "0.3");
}

static void test_unusual_dates(void)
{
    assert_shows("yyyy-mm-dd", 1, "1900-01-01");
    assert_shows("yyyy-mm-dd", 59, "1900-02-28");
    assert_shows("yyyy-mm-dd", 60, "1900-02-29");
    assert_shows("yyyy-mm-dd hh:mm", -364.25, "1898-12-30 18:00");
    assert_shows("yyyy-mm-ddThh:mm:ssZ", 45761.9999999, "2025-04-15T00:00:00Z");
    assert_shows("d \"days\" h:mm", 0.25, "0 days 6:00");
    assert_shows("[h]:mm", -1.5, "-36:00");
    assert_shows("[$-411]ggge\"年\"m\"月\"d\"日\"", 45761, "2025-04-14");
    static const guint by_country[] = {14, 27, 31, 36, 50, 55, 58, 71, 81};
    for (guint i = 0; i < G_N_ELEMENTS(by_country); i++)
        assert_shows(any_built_in_format_code(by_country[i], 45761), 45761, "2025-04-14");
    assert_shows(any_built_in_format_code(55, 0.75), 0.75, "18:00:00");
}

static void test_text(void)
{
    static const struct {
        const char *code, *expected;
    } cases[] = {{"General", "Tea"},
                 {"0.00;-0.00", "Tea"},
                 {"\"Dr \"@", "Dr Tea"},
                 {"0;0;0;\"<\"@\">\"", "<Tea>"}};
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *shown = any_cell_format_text(cases[i].code, "Tea");
        g_assert_cmpstr(shown, ==, cases[i].expected);
    }
}

static void test_random_times(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GDateTime) start_1900 = g_date_time_new_utc(1899, 12, 30, 0, 0, 0);
    g_autoptr(GDateTime) start_1904 = g_date_time_new_utc(1904, 1, 1, 0, 0, 0);
    for (guint i = 0; i < 2000; i++) {
        const AnyEpoch epoch = i % 2 ? ANY_EPOCH_1904 : ANY_EPOCH_1900;
        const int days = g_rand_int_range(random, 61, 200000);
        const int seconds = g_rand_int_range(random, 0, 86400);
        g_autoptr(GDateTime) time =
            g_date_time_add_full(i % 2 ? start_1904 : start_1900, 0, 0, days, 0, 0, seconds);
        g_autofree char *expected = g_date_time_format(time, "%a %-d %B %Y %I:%M:%S %p");
        const double value = days + seconds / 86400.0;
        assert_shows_in(epoch, "ddd d mmmm yyyy hh:mm:ss AM/PM", value, expected);

        g_autofree char *iso = g_date_time_format_iso8601(time);
        double parsed;
        g_assert_true(any_days_from_iso(iso, epoch, &parsed));
        g_assert_cmpfloat_with_epsilon(parsed, value, 1e-9);
    }
}

static void test_random_rounding(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (guint i = 0; i < 5000; i++) {
        const int thousandths = g_rand_int_range(random, 0, 1 << (1 + i % 30));
        const int hundredths = (thousandths + 5) / 10;
        g_autofree char *expected = g_strdup_printf("%d.%02d", hundredths / 100, hundredths % 100);
        assert_shows("0.00", thousandths / 1000.0, expected);
        g_autofree char *percent = g_strdup_printf("%d%%", hundredths);
        assert_shows("0%", thousandths / 1000.0, percent);
    }
}

static void test_random_fractions(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (guint i = 0; i < 2000; i++) {
        const double value = g_rand_double_range(random, 0, 5);
        int best = 1;
        for (int denominator = 2; denominator < 100; denominator++)
            if (fabs(round(value * denominator) / denominator - value) <
                fabs(round(value * best) / best - value))
                best = denominator;
        g_autofree char *expected = g_strdup_printf("%.0f/%d", round(value * best), best);
        assert_shows("?\?/??", value, expected);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/cell-formats/as-other-programs", test_as_other_programs);
    g_test_add_func("/cell-formats/unknown-stays-a-number", test_unknown_stays_a_number);
    g_test_add_func("/cell-formats/unusual-dates", test_unusual_dates);
    g_test_add_func("/cell-formats/text", test_text);
    g_test_add_func("/cell-formats/random-times", test_random_times);
    g_test_add_func("/cell-formats/random-rounding", test_random_rounding);
    g_test_add_func("/cell-formats/random-fractions", test_random_fractions);
    return g_test_run();
}
