/* The public interface, through the shared library. */
#include "lib/anysort.h"
#include "support.h"

#include <errno.h>
#include <stdatomic.h>

#define N 60
#define THREADS 4

static int compare(size_t first, size_t second, void *values)
{
    return ((const guint16 *)values)[first] - ((const guint16 *)values)[second];
}

static void test_sort(gconstpointer data)
{
    const AnyAlgorithm *algorithm = data;
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_FEW_DISTINCT, N, 1);
    size_t order[N];
    g_assert_cmpint(
        anysort_sort(algorithm->id, N, compare, list->n_at_most, ANYSORT_NO_BUDGET, order), >=,
        N - 1);
    for (size_t p = 0; p < N; p++)
        g_assert_cmpint(ABS(list->rank[order[p]] - (int)p), <=,
                        ((const AnyAlgorithm *)data)->is_inexact ? N / 5 : 0);
    g_assert_cmpint(anysort_sort(algorithm->id, N, compare, list->n_at_most, 25, order), ==, 25);
}

/* Whatever the answers, even at random, the last estimate agrees with them all. */
static void test_any_answers(gconstpointer data)
{
    Anysort *sort = anysort_new(((const AnyAlgorithm *)data)->id, N);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    gboolean less[N][N] = {{FALSE}};
    size_t first, second, again[2], order[N];
    g_assert_false(anysort_tell(sort, true));
    while (anysort_ask(sort, &first, &second)) {
        g_assert_true(anysort_ask(sort, &again[0], &again[1]) && again[0] == first &&
                      again[1] == second);
        less[first][second] = g_rand_boolean(random);
        less[second][first] = !less[first][second];
        g_assert_true(anysort_tell(sort, less[first][second]) && !anysort_tell(sort, true));
    }
    anysort_estimate(sort, order);
    for (size_t p = 0; p < N; p++)
        for (size_t q = p + 1; q < N; q++)
            g_assert_true(order[p] != order[q] && (!less[order[q]][order[p]] ||
                                                   ((const AnyAlgorithm *)data)->expects_errors));
    anysort_free(sort);
}

static gpointer sort_with_the_others(gpointer arrived)
{
    guint16 values[N];
    size_t order[N];
    for (guint i = 0; i < N; i++)
        values[i] = N - i;
    atomic_fetch_add((atomic_int *)arrived, 1);
    while (atomic_load((atomic_int *)arrived) < THREADS)
        g_thread_yield();
    g_assert_cmpint(anysort_sort("epsort", N, compare, values, ANYSORT_NO_BUDGET, order), >, 0);
    for (size_t p = 0; p < N; p++)
        g_assert_cmpuint(order[p], ==, N - 1 - p);
    return NULL;
}

/* A process's first sort builds tables that all share, so each try needs a process of its own. */
static void test_threads(void)
{
    if (!g_test_subprocess()) {
        for (guint i = 0; i < 10; i++) {
            g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR);
            g_test_trap_assert_passed();
        }
        return;
    }
    atomic_int arrived = 0;
    GThread *threads[THREADS];
    for (guint i = 0; i < THREADS; i++)
        threads[i] = g_thread_new("sort", sort_with_the_others, &arrived);
    for (guint i = 0; i < THREADS; i++)
        g_thread_join(threads[i]);
}

/* Item x has the value 7x mod N. Keeps @open questions in flight, and gets every @slip-th wrong. */
static guint run_ranker(AnysortRanker *ranker, guint open, guint slip)
{
    size_t pairs[N][2];
    guint asked = 0;
    for (guint told = 0;; told++) {
        while (asked - told < open &&
               anysort_ranker_ask(ranker, false, &pairs[asked % N][0], &pairs[asked % N][1]))
            asked++;
        if (told == asked)
            return asked;
        const size_t *pair = pairs[told % N];
        const int sign = (int)(7 * pair[0] % N) - (int)(7 * pair[1] % N);
        g_assert_true(
            anysort_ranker_tell(ranker, pair[0], pair[1], told % slip == slip - 1 ? -sign : sign));
    }
}

static void test_ranker(void)
{
    size_t order[N], low[N], high[N];
    AnysortRanker *ranker = anysort_ranker_new(N, ANYSORT_JUDGE_EXACT);
    g_assert_cmpfloat(anysort_ranker_estimate(ranker, order, NULL, NULL), >, N / 5.0);
    anysort_ranker_set_top(ranker, 3);
    g_assert_cmpuint(run_ranker(ranker, 4, G_MAXUINT), <, 3 * N / 2);
    anysort_ranker_estimate(ranker, order, low, high);
    for (size_t p = N - 3; p < N; p++)
        g_assert_true(7 * order[p] % N == p && low[order[p]] == p && high[order[p]] == p);
    g_assert_cmpuint(low[order[N / 2]], <, high[order[N / 2]]);
    g_assert_false(anysort_ranker_tell(ranker, order[N - 1], order[0], -1));
    g_assert_false(anysort_ranker_tell(ranker, 0, N, 1) || anysort_ranker_tell(ranker, 1, 1, 0));
    anysort_ranker_free(ranker);

    ranker = anysort_ranker_new(N, ANYSORT_JUDGE_FALLIBLE);
    run_ranker(ranker, 4, 25);
    g_assert_cmpfloat(anysort_ranker_estimate(ranker, order, low, high), <, 0.5);
    for (size_t p = 0; p < N; p++)
        g_assert_cmpuint(7 * order[p] % N, ==, p);
    anysort_ranker_free(ranker);
    g_assert_null(anysort_ranker_new(0, ANYSORT_JUDGE_EXACT));
    g_assert_null(anysort_ranker_new(ANYSORT_MAX_ITEMS + 1, ANYSORT_JUDGE_EXACT));
}

static void test_limits(void)
{
    g_assert_null(anysort_new("bogosort", 3));
    g_assert_cmpint(errno, ==, EINVAL);
    g_assert_cmpint(anysort_sort(NULL, ANYSORT_MAX_ITEMS + 1, compare, NULL, 0, NULL), ==, -1);
    g_assert_cmpint(anysort_sort(NULL, 0, compare, NULL, ANYSORT_NO_BUDGET, NULL), ==, 0);
    anysort_free(NULL);
}

static void test_exports(void)
{
    g_autofree char *symbols = shell(
        0,
        "nm -D --defined-only --without-symbol-versions '%s' | awk '$2 != \"A\" {printf \"%%s \", $3}'",
        g_getenv("LIBANYSORT"));
    g_assert_cmpstr(
        symbols, ==,
        "anysort_ask anysort_estimate anysort_free anysort_new anysort_ranker_ask "
        "anysort_ranker_estimate anysort_ranker_free anysort_ranker_new anysort_ranker_set_top "
        "anysort_ranker_tell anysort_sort anysort_tell ");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_for_each_algorithm("/library/sort", test_sort);
    add_for_each_algorithm("/library/any-answers", test_any_answers);
    g_test_add_func("/library/threads", test_threads);
    g_test_add_func("/library/ranker", test_ranker);
    g_test_add_func("/library/limits", test_limits);
    g_test_add_func("/library/exports", test_exports);
    return g_test_run();
}
