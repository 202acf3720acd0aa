/* Rankings that allow for wrong answers. */
#include "rankings.h"

#include <math.h>

#define N 40

/* Item x has the value x, seen through uniform noise. Returns how many questions it answered. */
static guint answer_badly(AnyRanking *ranking, GRand *random, double slips, double blur,
                          guint count)
{
    guint asked = 0;
    for (AnyPair pair; asked < count && any_ranking_question(ranking, &pair); asked++) {
        const double lead = pair.first - pair.second + blur * g_rand_double_range(random, -1, 1);
        const gboolean has_slipped = g_rand_double(random) < slips;
        const gboolean first_wins = has_slipped ? lead <= 0 : lead > 0;
        if (first_wins)
            act(ranking, ANY_EVENT_BETTER, pair.first, pair.second);
        else
            act(ranking, ANY_EVENT_BETTER, pair.second, pair.first);
    }
    return asked;
}

static double real_error(const AnyStandings *standings)
{
    double sum = 0;
    for (guint i = 0; i < standings->n; i++)
        sum += fabs((double)standings->n - standings->rows[i].item - standings->rows[i].rank);
    return sum / standings->n;
}

static void test_calibration(void)
{
    double real = 0, expected = 0, covered = 0;
    for (guint seed = 0; seed < 20; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(AnyRanking) ranking = ranking_of(N, "epsort-robust", seed, NULL);
        answer_badly(ranking, random, 0.03, 6, 6 * N);
        g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
        real += real_error(standings);
        expected += standings->expected_error;
        for (const AnyStanding *row = standings->rows; row < standings->rows + N; row++)
            covered += (row->low + row->item <= N && row->high + row->item >= N) / (20.0 * N);
    }
    g_assert_cmpfloat(expected / real, >, 0.7);
    g_assert_cmpfloat(expected / real, <, 1.4);
    g_assert_cmpfloat(covered, >, 0.85);
}

/* Even a coin is asked only so long, unless one insists. */
static void test_stopping(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(AnyRanking) ranking = ranking_of(N, "epsort-robust", 1, NULL);
    g_assert_cmpuint(answer_badly(ranking, random, 0.5, 0, G_MAXUINT), <=,
                     any_algorithm_question_limit(N));
    g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
    g_assert_true(standings->stage == ANY_STAGE_LOW_GAIN && !standings->complete);
    g_assert_cmpfloat(standings->expected_error, >, 5);
    any_ranking_set_options(ranking, (AnyRankingOptions){.goal.insists = TRUE});
    g_assert_cmpuint(answer_badly(ranking, random, 0.5, 0, 500), ==, 500);
}

static void test_double_check(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    AnyRanking *ranking = ranking_of(N, "epsort", 1, "r.ranking");
    act(ranking, ANY_EVENT_BETTER, 10, 30);
    answer_badly(ranking, random, 0, 0, G_MAXUINT);
    g_autoptr(AnyStandings) fooled = any_ranking_standings(ranking);
    g_assert_true(fooled->complete && fooled->is_trusting && real_error(fooled) > 0);
    expect(0, "\"version\":1,", "cat r.ranking");

    act(ranking, ANY_EVENT_DOUBLE_CHECK, 0, 0);
    answer_badly(ranking, random, 0, 0, G_MAXUINT);
    any_ranking_free(ranking);
    expect(0, "\"version\":2,", "cat r.ranking");
    g_autoptr(AnyRanking) again = any_ranking_open("r.ranking", NULL);
    g_autoptr(AnyStandings) mended = any_ranking_standings(again);
    g_assert_true(mended->complete && !mended->is_trusting);
    g_assert_cmpfloat(real_error(mended), ==, 0);
    g_assert_cmpuint(mended->doubted->len, ==, 1);
    g_assert_cmpstr(g_array_index(mended->doubted, AnyGivenAnswer, 0).better, ==, "10");
}

static void test_ties(void)
{
    guint16 values[N];
    for (guint x = 0; x < N; x++)
        values[x] = x / 8;
    for (guint slips = 0; slips < 2; slips++) {
        g_autoptr(AnyRanking) ranking = ranking_of(N, "epsort-robust", 1, NULL);
        if (slips)
            act(ranking, ANY_EVENT_BETTER, 8, 16);
        answer(ranking, values, G_MAXUINT);
        act(ranking, ANY_EVENT_BETTER, 16, 8);
        answer(ranking, values, G_MAXUINT);
        g_autoptr(AnyStandings) standings = any_ranking_standings(ranking);
        for (guint i = 0; i < N; i++)
            g_assert_cmpuint(standings->rows[i].rank, ==,
                             1 + 8 * (4 - values[standings->rows[i].item]));
    }
}

/* Whatever is done, the file reads back as the same ranking. */
static void test_random_events(void)
{
    for (guint seed = 0; seed < 12; seed++) {
        g_autofree char *path = g_strdup_printf("%u.ranking", seed);
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(AnyRanking) ranking =
            ranking_of(2 + seed, seed % 2 ? "epsort-robust" : "corsort", seed, path);
        for (guint i = 0; i < 60; i++) {
            const AnyEvent event = {
                g_rand_int_range(random, 0, ANY_EVENT_KINDS), g_rand_int_range(random, 0, 14),
                g_rand_int_range(random, 0, 14), .names = (char *[]){(char[]){"x"}, NULL}};
            any_ranking_do(ranking, &event, NULL);
            answer_badly(ranking, random, 0.2, 0, i % 3);
            any_standings_unref(any_ranking_standings(ranking));
        }
        g_autoptr(AnyRanking) again = any_ranking_peek(path, NULL);
        g_autoptr(AnyStandings) live = any_ranking_standings(ranking);
        g_autoptr(AnyStandings) read = any_ranking_standings(again);
        for (guint i = 0; i < live->n; i++)
            g_assert_true(live->rows[i].item == read->rows[i].item &&
                          live->rows[i].high == read->rows[i].high);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/robust/calibration", test_calibration);
    g_test_add_func("/robust/stopping", test_stopping);
    add_in_folder("/robust/double-check", test_double_check);
    g_test_add_func("/robust/ties", test_ties);
    add_in_folder("/robust/random-events", test_random_events);
    return g_test_run();
}
