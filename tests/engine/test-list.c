/* Typed, saved and generated lists. */
#include "files/number-list.h"
#include "support.h"

static void assert_reads(const char *text, const char *expected)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(AnyList) list = any_list_parse(text, 10, &error);
    g_assert_no_error(error);
    g_autofree char *joined = g_strjoinv(" ", list->labels);
    g_assert_cmpstr(joined, ==, expected);
}

static void assert_refuses(const char *text, const char *part)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(any_list_parse(text, 10, &error));
    assert_contains(error->message, part);
}

static void test_forms(void)
{
    assert_reads("4,2,3", "4 2 3");
    assert_reads("4,2", "4 2");
    assert_reads(" [4, 2, 3]\n", "4 2 3");
    assert_reads("(4 2\t3)", "4 2 3");
    assert_reads("\"4\";\"2\";\"3\";;\r\n;;", "4 2 3");
    assert_reads("7", "7");
    assert_reads("+5 .5 -007 3. 1E3 −2.50 0", "5 0.5 -7 3 1e3 -2.50 0");
    assert_reads("1,5;2,25;3", "1.5 2.25 3");
    assert_reads("1.5,2\n3,4", "1.5 2 3 4");
    assert_reads("100,200,300", "100 200 300");
    assert_reads("Scores 2024\n\nvalue\n4\n\n2\n", "4 2");
    assert_reads("a,b,c\n4,2,3\n", "4 2 3");
}

static void test_refusals(void)
{
    assert_refuses("4, two, 3", "Entry 2, “two”");
    assert_refuses("x 2 3\n4", "Entry 1, “x”");
    assert_refuses("NaN\n4\n2", "Entry 1, “NaN”");
    assert_refuses("1 2 0x10", "Entry 3");
    assert_refuses("1 1e999999999999", "Entry 2");
    assert_refuses("1 - 2", "Entry 2");
    assert_refuses("1\u202f234 5", "Entry 1");
    assert_refuses("1 \xff\x1b", "Entry 2, “��”");
    assert_refuses("1,5 2,5", "“1,5” may be one number or several");
    assert_refuses("1,234;999", "“1,234”");
    assert_refuses("1,000,000", "“1,000,000”");
    assert_refuses("id,value\n1,4\n2,9\n", "2 columns");
    assert_refuses("(4)\n3\n", "“(4)” may be a negative");
    assert_refuses("value\n4\n(3.5)\n", "“(3.5)” may be a negative");
    assert_refuses("value\n#DIV/0!\n3\n", "Entry 1, “#DIV/0!”");
    assert_refuses("value\nabout 4\n3\n", "Entry 1, “about”");
    assert_refuses(" ,; ", "at least one item");
    assert_refuses("1 2 3 4 5 6 7 8 9 10 11", "limit here is 10");
}

static void test_exact_order(void)
{
    g_autoptr(AnyList) list = any_list_parse(
        "9007199254740993 9007199254740992 0.10 1e-1 -0 0.0 -1e2 -99.5 0.09", 10, NULL);
    const guint16 rank[] = {8, 7, 5, 6, 2, 3, 0, 1, 4}, height[] = {9, 8, 7, 7, 4, 4, 1, 2, 5};
    g_assert_cmpmem(list->rank, sizeof rank, rank, sizeof rank);
    g_assert_cmpmem(list->n_at_most, sizeof height, height, sizeof height);
}

/* Stored results and lessons name a list by its seed, so these must never change. The numbers
 * come from a separate transcription of SplitMix64 and Fisher-Yates. */
static void test_seeds_are_fixed(void)
{
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, 10, 1);
    g_autofree char *joined = g_strjoinv(" ", list->labels);
    g_assert_cmpstr(joined, ==, "2 5 8 1 3 4 9 6 7 10");
}

static void test_uniform(void)
{
    guint counts[256] = {0}, seen = 0;
    for (guint index = 0; index < 24000; index++) {
        guint16 values[4], rank[4];
        any_shape_fill(ANY_SHAPE_RANDOM, 4, 1, index, values, rank);
        counts[rank[0] | rank[1] << 2 | rank[2] << 4 | rank[3] << 6]++;
    }
    for (guint i = 0; i < G_N_ELEMENTS(counts); i++) {
        if (counts[i] > 0)
            seen++;
        g_assert_true(counts[i] == 0 || (counts[i] > 880 && counts[i] < 1120));
    }
    g_assert_cmpuint(seen, ==, 24);
}

static void test_shape_ranks(void)
{
    for (AnyShape shape = 0; any_shape_ids[shape]; shape++)
        for (guint n = 1; n <= 50; n++) {
            guint16 values[50], rank[50];
            any_shape_fill(shape, n, 9, 0, values, rank);
            g_autoptr(AnyList) list = any_list_generate(shape, n, 9);
            g_assert_cmpmem(rank, n * sizeof *rank, list->rank, n * sizeof *rank);
        }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/list/forms", test_forms);
    g_test_add_func("/list/refusals", test_refusals);
    g_test_add_func("/list/exact-order", test_exact_order);
    g_test_add_func("/list/seeds-are-fixed", test_seeds_are_fixed);
    g_test_add_func("/list/uniform", test_uniform);
    g_test_add_func("/list/shape-ranks", test_shape_ranks);
    return g_test_run();
}
