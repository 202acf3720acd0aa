/* The ranking file. */
#include "rankings.h"

static const guint16 VALUES[] = {3, 1, 4, 1, 5, 9};

static guint count_answers(const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(AnyRanking) ranking = any_ranking_open(path, &error);
    g_assert_no_error(error);
    return any_ranking_history(ranking)->answers->len;
}

/* A crash can stop the file anywhere after its list, which is written atomically. */
static void test_cut_anywhere(void)
{
    AnyRanking *whole = ranking_of(6, "epsort", 1, "whole.ranking");
    answer(whole, VALUES, 5);
    any_ranking_free(whole);
    g_autofree char *text = read_file("whole.ranking", NULL);
    for (gsize cut = strstr(text, "]}\n") + 3 - text; cut <= strlen(text); cut++) {
        g_autofree char *start = g_strndup(text, cut);
        const guint kept = count_occurrences(start, "]}") - 1;
        write_file("cut.ranking", start);
        AnyRanking *ranking = any_ranking_open("cut.ranking", NULL);
        g_autofree char *warning = any_ranking_warning(ranking);
        g_assert_cmpint(warning != NULL, ==, !strchr("}\n", start[cut - 1]));
        g_assert_cmpuint(answer(ranking, VALUES, 1), ==, 1);
        any_ranking_free(ranking);
        g_autofree char *longer = read_file("cut.ranking", NULL);
        g_assert_true(g_str_has_prefix(longer, start));
        g_assert_cmpuint(count_answers("cut.ranking"), ==, kept + 1);
    }
}

static void assert_refused(const char *from, const char *to, const char *part)
{
    g_autofree char *original = read_file(sample("desserts-v1.ranking"), NULL);
    g_autoptr(GString) text = g_string_new(original);
    g_autoptr(GError) error = NULL;
    g_assert_cmpuint(g_string_replace(text, from, to, 1), ==, 1);
    write_file("bad.ranking", text->str);
    g_assert_null(any_ranking_open("bad.ranking", &error));
    assert_contains(error->message, part);
    g_autofree char *after = read_file("bad.ranking", NULL);
    g_assert_cmpstr(after, ==, text->str);
}

static void test_refusals(void)
{
    assert_refused("\"version\":1", "\"version\":3", "newer Anysort");
    assert_refused("{\"better\":[1,2]}", "{\"better\":[1,", "Line 3 is damaged");
    assert_refused("[1,2]", "[1,77]", "no item 77");
    assert_refused("{\"skip\":[1,4]}", "{\"better\":[2,1]}", "contradict");
    assert_refused("Tarte", "Tar\\u001bte", "cannot be a name");

    G_GNUC_UNUSED g_autoptr(AnyRanking) held = ranking_of(3, "epsort", 1, "held.ranking");
    g_autoptr(GError) error = NULL;
    g_assert_null(any_ranking_open("held.ranking", &error));
    assert_contains(error->message, "open in another");
    g_clear_error(&error);
    g_assert_null(any_ranking_new(&(AnyEvent){ANY_EVENT_ADD, .names = (char *[]){"x", NULL}},
                                  (AnyRankingSettings){any_algorithms[0], 1}, "held.ranking",
                                  &error));
    assert_contains(error->message, "File exists");
}

static void test_sample(void)
{
    g_free(shell(0, "cp '%s' copy.ranking", sample("desserts-v1.ranking")));
    g_autoptr(AnyRanking) ranking = any_ranking_open("copy.ranking", NULL);
    g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
    static const char *const names[] = {"Crème brûlée", "Tarte fine", "Île flottante", "Flan"};
    static const guint ranks[] = {1, 2, 2, 4};
    g_assert_true(standings->n == 4 && standings->complete && standings->answers->len == 3);
    for (guint i = 0; i < 4; i++) {
        g_assert_cmpstr(standings->rows[i].name, ==, names[i]);
        g_assert_cmpuint(standings->rows[i].rank, ==, ranks[i]);
    }
    g_assert_cmpstr(standings->rows[3].picture, ==, "/pictures/a flan.png");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_in_folder("/log/cut-anywhere", test_cut_anywhere);
    add_in_folder("/log/refusals", test_refusals);
    add_in_folder("/log/sample", test_sample);
    return g_test_run();
}
