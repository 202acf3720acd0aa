/* Every algorithm of the table, against brute force and the plain transcription. */
#include "engine/kernels/kernels.h"
#include "permutations.h"
#include "plain/plain.h"
#include "support.h"

#include <math.h>
#include <stdlib.h>

static guint ford_johnson_bound(guint n)
{
    guint sum = 0;
    for (guint k = 1; k <= n; k++)
        sum += (guint)ceil(log2(0.75 * k));
    return sum;
}

static void assert_extension(const AnyItem *estimate, guint n, const AnyPair *facts, guint count)
{
    g_autofree guint *place = g_new0(guint, n);
    for (guint p = 0; p < n; p++) {
        g_assert_cmpuint(place[estimate[p]], ==, 0);
        place[estimate[p]] = p + 1;
    }
    for (guint i = 0; i < count; i++)
        g_assert_cmpuint(place[facts[i].first], <, place[facts[i].second]);
}

/* Returns the number of comparisons. */
static guint check_sort(AnyArena *arena, const AnyAlgorithm *algorithm, const guint16 *rank,
                        guint n)
{
    any_arena_reset(arena);
    AnySorter *sorter = any_sorter_new(arena, algorithm, n, TRUE);
    const AnyRunningEstimator rho = any_running_estimator_start(&any_rho, sorter, NULL);
    const AnyRunningEstimator delta = any_running_estimator_start(&any_delta, sorter, NULL);
    const AnyRunningEstimator ep = any_running_estimator_start(&any_ep, sorter, NULL);
    const gsize most = algorithm->expects_errors ? any_algorithm_question_limit(n) : (gsize)n * n;
    g_autofree AnyPair *facts = g_new0(AnyPair, most);
    for (guint k = 0; any_sorter_ask(sorter); k++) {
        g_assert_cmpuint(k, <, most);
        facts[k] = any_sorter_answer(sorter, rank);
        assert_extension(any_running_estimator_estimate(&rho), n, facts, k + 1);
        assert_extension(any_running_estimator_estimate(&delta), n, facts, k + 1);
        assert_extension(any_running_estimator_estimate(&ep), n, facts, k + 1);
        if (algorithm->has_native_estimate)
            assert_extension(sorter->list, n, facts, 0);
    }
    if (algorithm->is_inexact)
        return sorter->k;
    g_assert_cmpuint(any_order_known_pairs(sorter->order), ==, n * (n - 1) / 2);
    for (guint p = 0; p < n; p++) {
        g_assert_cmpuint(rank[any_running_estimator_estimate(&rho)[p]], ==, p);
        g_assert_true(!algorithm->has_native_estimate || rank[sorter->list[p]] == p);
    }
    return sorter->k;
}

static guint longest_permutation(const AnyAlgorithm *algorithm)
{
    if (!g_getenv("ANYSORT_TEST_QUICK"))
        return 7;
    /* Those that expect errors ask many times more, and are slow under a sanitizer. */
    return algorithm->expects_errors ? 5 : 6;
}

static void test_permutations(gconstpointer data)
{
    const AnyAlgorithm *algorithm = data;
    g_autoptr(AnyArena) arena = any_arena_new();
    const guint largest = longest_permutation(algorithm);
    for (guint n = 1; n <= largest; n++) {
        guint worst = 0;
        for (guint number = 0; number < count_permutations(n); number++) {
            guint16 rank[7] = {0};
            nth_permutation(number, n, rank);
            const guint comparisons = check_sort(arena, algorithm, rank, n);
            worst = MAX(worst, comparisons);
        }
        if (g_str_equal(algorithm->id, "ford-johnson"))
            g_assert_cmpuint(worst, ==, ford_johnson_bound(n));
    }
}

static void test_shapes(gconstpointer algorithm)
{
    g_autoptr(AnyArena) arena = any_arena_new();
    for (AnyShape shape = 0; any_shape_ids[shape]; shape++)
        for (guint n = 1; n < 80; n += 13) {
            g_autoptr(AnyList) list = any_list_generate(shape, n, 7);
            check_sort(arena, algorithm, list->rank, n);
        }
}

/* One engine for each instruction set, which follows the plain run step by step. */
typedef struct {
    AnySorter *sorters[ANY_MAX_KERNEL_SETS];
    AnyRunningEstimator estimators[ANY_MAX_KERNEL_SETS];
    guint count;
    const int *rank;
} Followers;

static void follow(int less, int greater, const int *estimate, gpointer data)
{
    Followers *followers = data;
    for (guint i = 0; i < followers->count; i++) {
        AnySorter *sorter = followers->sorters[i];
        const AnyRunningEstimator *running = &followers->estimators[i];
        if (less >= 0) {
            g_assert_true(any_sorter_ask(sorter));
            const AnyPair answer = any_sorter_answer(sorter, running->rank);
            g_assert_cmpint(answer.first, ==, less);
            g_assert_cmpint(answer.second, ==, greater);
        }
        /* Skipping some steps exercises the full sort as well as the repair. */
        if (sorter->k % 23 > 19)
            continue;
        g_assert_cmpint(any_running_estimator_error(running, ANY_METRIC_FOOTRULE), ==,
                        plain_footrule(estimate, followers->rank, (int)sorter->n));
        const AnyItem *ours = any_running_estimator_estimate(running);
        for (guint p = 0; p < sorter->n; p++)
            g_assert_cmpint(ours[p], ==, estimate[p]);
    }
}

static void check_against_plain(AnyCurve curve, AnyShape shape, guint n)
{
    g_autoptr(AnyList) list = any_list_generate(shape, n, 11);
    g_autoptr(AnyArena) arena = any_arena_new();
    g_autofree int *rank = g_new(int, n);
    for (guint x = 0; x < n; x++)
        rank[x] = list->rank[x];
    Followers followers = {.rank = rank};
    for (const AnyKernels *const *set = any_kernels_available(); *set; set++) {
        g_assert_true(any_kernels_force((*set)->id, NULL));
        AnySorter *sorter = any_sorter_new(arena, curve.algorithm, n, TRUE);
        g_assert_true(sorter->order->closure == &(*set)->closure);
        followers.sorters[followers.count] = sorter;
        followers.estimators[followers.count++] =
            any_running_estimator_start(curve.estimator, sorter, list->rank);
    }
    any_kernels_force(NULL, NULL);
    plain_run(curve.algorithm->id, curve.estimator->id, rank, (int)n, follow, &followers);
    for (guint i = 0; i < followers.count; i++)
        g_assert_false(any_sorter_ask(followers.sorters[i]));
}

static void test_against_plain(gconstpointer data)
{
    static const guint sizes[] = {1, 2, 3, 5, 12, 31, 32, 33, 63, 64, 65, 127, 129};
    const AnyAlgorithm *algorithm = data;
    const AnyEstimator *estimators[] = {&any_rho, &any_delta, &any_native};
    for (guint e = 0; e < (algorithm->has_native_estimate ? 3 : 2); e++) {
        const AnyCurve curve = {algorithm, estimators[e]};
        for (guint i = 0; i < G_N_ELEMENTS(sizes); i++)
            check_against_plain(curve, ANY_SHAPE_RANDOM, sizes[i]);
        for (AnyShape shape = 0; any_shape_ids[shape]; shape++)
            if (shape != ANY_SHAPE_RANDOM)
                check_against_plain(curve, shape, 40);
    }
    /* Past one 256-bit vector, then past one of 512 bits. The plain run takes seconds there. */
    check_against_plain((AnyCurve){algorithm, &any_delta}, ANY_SHAPE_RANDOM, 257);
    if (!g_getenv("ANYSORT_TEST_QUICK") || g_str_equal(algorithm->id, "corsort"))
        check_against_plain((AnyCurve){algorithm, &any_rho}, ANY_SHAPE_RANDOM, 513);
}

/* A large order takes other paths. Corsort's choice is checked by a scan of all pairs, now and
 * then. */
static void test_large_corsort(void)
{
    g_autoptr(AnyArena) arena = any_arena_new();
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, 1100, 2);
    AnySorter *sorter = any_sorter_new(arena, curve_of("corsort").algorithm, list->n, TRUE);
    const AnyOrder *order = sorter->order;
    for (; any_sorter_ask(sorter); any_sorter_answer(sorter, list->rank)) {
        if (sorter->k % 101 != 0)
            continue;
        /* The gap, the larger I and the two items, in 16 bits each. */
        guint64 best = G_MAXUINT64;
        for (guint x = 0; x < list->n; x++)
            for (guint y = x + 1; y < list->n; y++) {
                const guint64 gap = abs(any_order_delta(order, x) - any_order_delta(order, y));
                const guint64 information =
                    MAX(any_order_information(order, x), any_order_information(order, y));
                if ((gap << 48 | information << 32) < best >> 32 << 32 &&
                    !any_order_comparable(order, x, y))
                    best = gap << 48 | information << 32 | x << 16 | y;
            }
        g_assert_cmphex((guint32)best, ==, (guint32)sorter->pair.first << 16 | sorter->pair.second);
    }
    g_assert_cmpuint(any_order_known_pairs(order), ==, 1100 * 1099 / 2);
}

/* Beyond the plain transcription's reach, the instruction sets must still agree. */
static void test_instruction_sets(gconstpointer algorithm)
{
    static const guint sizes[] = {1024, 1025, 2000};
    /* Those that expect errors spend their time outside the kernels. */
    const guint divisor = ((const AnyAlgorithm *)algorithm)->expects_errors ? 8 : 1;
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, sizes[i] / divisor, 3);
        g_autoptr(AnyTrace) fastest = trace_of_list(list, (AnyCurve){algorithm, &any_rho});
        g_assert_true(fastest->errors[fastest->length] == 0 ||
                      fastest->curve.algorithm->is_inexact);
        for (const AnyKernels *const *set = any_kernels_available(); set[1]; set++) {
            any_kernels_force((*set)->id, NULL);
            g_autoptr(AnyTrace) trace = trace_of_list(list, fastest->curve);
            g_assert_cmpmem(trace->less, trace->length * sizeof(AnyPair), fastest->less,
                            fastest->length * sizeof(AnyPair));
            g_assert_cmpmem(trace->errors, trace->length * sizeof(guint32), fastest->errors,
                            fastest->length * sizeof(guint32));
        }
        any_kernels_force(NULL, NULL);
    }
}

/* Scoring some steps one by one, and others far apart, takes other paths, which must give the same
 * errors. */
static void test_sparse_scoring(void)
{
    static const guint sizes[] = {2, 63, 64, 65, 128, 129, 300, 512, 513, 1023, 1024, 1025};
    g_autoptr(AnyArena) arena = any_arena_new();
    for (const AnyKernels *const *set = any_kernels_available(); *set; set++)
        for (guint i = 0; i < 4 * G_N_ELEMENTS(sizes); i++) {
            any_kernels_force((*set)->id, NULL);
            any_arena_reset(arena);
            g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, sizes[i / 4], i);
            AnySorter *sorter = any_sorter_new(arena, any_algorithms[i % 3], list->n, TRUE);
            const AnyRunningEstimator running =
                any_running_estimator_start(i % 2 ? &any_delta : &any_rho, sorter, list->rank);
            for (gboolean open = TRUE; open;) {
                const guint stride = sorter->k % 300 < 60 ? 1 : 2 + list->n / 20;
                for (guint k = 0; k < stride && open; k++) {
                    open = any_sorter_ask(sorter);
                    if (open)
                        any_sorter_answer(sorter, list->rank);
                }
                const guint32 error = any_running_estimator_error(&running, ANY_METRIC_FOOTRULE);
                g_assert_cmpuint(error, ==,
                                 any_metric_measure(ANY_METRIC_FOOTRULE,
                                                    any_running_estimator_estimate(&running),
                                                    list->rank, list->n));
            }
        }
    any_kernels_force(NULL, NULL);
}

static int compare_pairs(const void *first, const void *second)
{
    return memcmp(first, second, sizeof(AnyPair));
}

static void assert_same_comparisons(const char *first, const char *second)
{
    for (guint n = 2; n < 200; n += 7) {
        g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, n, n);
        g_autoptr(AnyTrace) x = trace_of_list(list, curve_of(first));
        g_autoptr(AnyTrace) y = trace_of_list(list, curve_of(second));
        qsort(x->less, x->length, sizeof(AnyPair), compare_pairs);
        qsort(y->less, y->length, sizeof(AnyPair), compare_pairs);
        g_assert_cmpmem(x->less, x->length * sizeof(AnyPair), y->less, y->length * sizeof(AnyPair));
    }
}

static void test_same_comparisons(void)
{
    assert_same_comparisons("merge-top-down", "merge-bottom-up");
    assert_same_comparisons("merge-top-down", "multizip");
    assert_same_comparisons("quicksort", "asort");
}

static void test_ford_johnson_bound(void)
{
    static const AnyShape shapes[] = {
        ANY_SHAPE_SORTED, ANY_SHAPE_REVERSED, ANY_SHAPE_NEARLY_SORTED, ANY_SHAPE_FEW_DISTINCT,
        ANY_SHAPE_RANDOM, ANY_SHAPE_RANDOM,   ANY_SHAPE_RANDOM,        ANY_SHAPE_RANDOM};
    for (guint n = 1; n <= 300; n++)
        for (guint seed = 0; seed < G_N_ELEMENTS(shapes); seed++) {
            g_autoptr(AnyList) list = any_list_generate(shapes[seed], n, seed);
            g_autoptr(AnyTrace) trace = trace_of_list(list, curve_of("ford-johnson"));
            g_assert_cmpuint(trace->length, <=, ford_johnson_bound(n));
        }
}

static void test_names(void)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(any_algorithm_find("bogosort", &error));
    assert_contains(error->message, "“bogosort”");
    for (const AnyAlgorithm *const *algorithm = any_algorithms; *algorithm; algorithm++)
        assert_contains(error->message, (*algorithm)->id);
    g_clear_error(&error);
    g_assert_false(any_curve_check(curve_of("corsort:native"), 5, &error));
    assert_contains(error->message, "rho, delta");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_for_each_algorithm("/algorithms/permutations", test_permutations);
    add_for_each_algorithm("/algorithms/shapes", test_shapes);
    for (const char *const *id = plain_algorithms; *id; id++) {
        g_autofree char *path = g_strconcat("/algorithms/against-plain/", *id, NULL);
        g_test_add_data_func(path, curve_of(*id).algorithm, test_against_plain);
    }
    add_for_each_algorithm("/algorithms/instruction-sets", test_instruction_sets);
    g_test_add_func("/algorithms/sparse-scoring", test_sparse_scoring);
    g_test_add_func("/algorithms/large-corsort", test_large_corsort);
    g_test_add_func("/algorithms/same-comparisons", test_same_comparisons);
    g_test_add_func("/algorithms/ford-johnson-bound", test_ford_johnson_bound);
    g_test_add_func("/algorithms/names", test_names);
    return g_test_run();
}
