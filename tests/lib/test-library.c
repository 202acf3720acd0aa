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
    g_assert_cmpint(anysort_sort(algorithm->id, N, compare, list->height, ANYSORT_NO_BUDGET, order),
                    >=, N - 1);
    for (size_t p = 0; p < N; p++)
        g_assert_cmpuint(list->rank[order[p]], ==, p);
    g_assert_cmpint(anysort_sort(algorithm->id, N, compare, list->height, 25, order), ==, 25);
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
            g_assert_false(less[order[q]][order[p]]);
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
        "anysort_ask anysort_estimate anysort_free anysort_new anysort_sort anysort_tell ");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_for_each_algorithm("/library/sort", test_sort);
    add_for_each_algorithm("/library/any-answers", test_any_answers);
    g_test_add_func("/library/threads", test_threads);
    g_test_add_func("/library/limits", test_limits);
    g_test_add_func("/library/exports", test_exports);
    return g_test_run();
}
