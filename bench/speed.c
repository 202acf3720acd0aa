/* The engine against the plain transcription, in one run. docs/benchmarks.md has the method.
 * Usage: bench-speed [engine|threads|growth|arranged], or nothing for all; or bench-speed against
 * ANYSORT. */
#include "base/program-setup.h"
#include "benchmark/list-record.h"
#include "benchmark/measure-list.h"
#include "benchmark/presets.h"
#include "benchmark/runner.h"
#include "builds.h"
#include "engine/kernels/kernels.h"
#include "plain/plain.h"
#include "timing.h"

#include <stdio.h>

#define LISTS 21
#define LARGE_LISTS 3 /* of more than 1000 items */
#define REPEATS 5
#define MIB (1 << 20)

static AnyPlan figure_6(guint n, guint every)
{
    AnyPlan plan = any_preset_plan(any_preset_find("figure-6", NULL));
    plan.sizes[0] = n;
    plan.every = every;
    return plan;
}

static AnyPlan one_curve(AnyPlan plan, guint curve)
{
    plan.curves[0] = plan.curves[curve];
    plan.n_curves = 1;
    return plan;
}

/* The median time for a list. No list is run twice, which would train the branch predictor. */
static double time_engine(const AnyPlan *plan, guint lists)
{
    g_autoptr(AnyArena) arena = any_arena_new();
    double times[LISTS];
    for (guint i = 0; i < lists; i++) {
        const double start = seconds_now();
        g_bytes_unref(any_measure_list(plan, i, arena, NULL, NULL));
        times[i] = seconds_now() - start;
    }
    return median_of(times, lists);
}

typedef struct {
    const int *rank;
    int n;
    gint64 area;
} Scorer;

static void score(int less G_GNUC_UNUSED, int greater G_GNUC_UNUSED, const int *estimate,
                  gpointer data)
{
    Scorer *scorer = data;
    scorer->area += plain_footrule(estimate, scorer->rank, scorer->n);
}

/* The ranks of a generated list. The caller frees them. */
static guint16 *generate_ranks(AnyShape shape, guint n, guint64 seed, guint index)
{
    g_autofree guint16 *values = g_new(guint16, n);
    guint16 *rank = g_new(guint16, n);
    any_shape_fill(shape, n, seed, index, values, rank);
    return rank;
}

/* The sum of the errors that the engine finds on list 0. */
static gint64 engine_area(const AnyPlan *plan)
{
    g_autoptr(AnyArena) arena = any_arena_new();
    g_autoptr(GBytes) record = any_measure_list(plan, 0, arena, NULL, NULL);
    const guint8 *in = g_bytes_get_data(record, NULL);
    const gint32 length = any_record_get(&in);
    gint32 error = 0;
    gint64 area = 0;
    for (gint32 i = 0; i < length; i++) {
        error += any_record_get(&in);
        area += error;
    }
    return area;
}

/* Times list 0, and checks that both sides add up the same errors. */
static double time_plain(const AnyPlan *plan)
{
    const guint n = plan->sizes[0];
    g_autofree guint16 *generated = generate_ranks(plan->shape, n, plan->seed, 0);
    g_autofree int *rank = g_new(int, n);
    for (guint x = 0; x < n; x++)
        rank[x] = generated[x];
    Scorer scorer = {.rank = rank, .n = (int)n};
    const double start = seconds_now();
    plain_run(plan->curves[0].algorithm->id, plan->curves[0].estimator->id, rank, (int)n, score,
              &scorer);
    const double seconds = seconds_now() - start;
    if (scorer.area != engine_area(plan))
        g_error("the engine and the plain transcription disagree");
    return seconds;
}

static void print_row(const char *name, const AnyPlan *plan, double plain)
{
    printf("%-28s %8.3f s", name, plain);
    for (const AnyKernels *const *set = any_kernels_available(); *set; set++) {
        any_kernels_force((*set)->id, NULL);
        const double seconds = time_engine(plan, LISTS);
        printf(" %8.2f ms %6.0fx", 1e3 * seconds, plain / seconds);
    }
    printf("\n");
    fflush(stdout);
}

static void compare_with_plain(gboolean with_plain)
{
    const AnyPlan dense = figure_6(1000, 1), sparse = figure_6(1000, any_plan_default_every(1000));
    printf("One list of 1000 items on one core, every step scored\n%-28s %10s", "", "plain");
    for (const AnyKernels *const *set = any_kernels_available(); *set; set++)
        printf(" %19s", (*set)->id);
    printf("\n");
    double total = 0, corsort = 0;
    for (guint c = 0; c < dense.n_curves; c++) {
        const AnyPlan plan = one_curve(dense, c);
        g_autofree char *name = any_curve_id(plan.curves[0]);
        const double plain = with_plain ? time_plain(&plan) : 0;
        print_row(name, &plan, plain);
        total += plain;
        corsort = plain; /* the last curve */
    }
    print_row("the ten curves", &dense, total);
    print_row("the ten, every 40th step", &sparse, total);
    const AnyPlan epsort = one_curve(any_preset_plan(any_preset_find("epsort", NULL)), 0);
    print_row("epsort:ep, every 40th step", &epsort, corsort);
}

static double time_threads(guint jobs)
{
    AnyPlan plan = figure_6(1000, 40);
    plan.lists = 200;
    g_autoptr(AnyFinishedLists) finished = any_finished_lists_new(&plan);
    const double start = seconds_now();
    any_runner_run(finished, ANY_ALL_LISTS, NULL, jobs, NULL, NULL, NULL, NULL);
    return seconds_now() - start;
}

static void compare_threads(void)
{
    double ratios[REPEATS];
    for (guint i = 0; i < G_N_ELEMENTS(ratios); i++)
        ratios[i] = time_threads(1) / time_threads(2);
    printf("\nTwo threads against one: %.2fx\n", median_of(ratios, G_N_ELEMENTS(ratios)));
}

static gsize memory_of_corsort(guint n)
{
    g_autoptr(AnyArena) arena = any_arena_new();
    const AnyAlgorithm *corsort = any_algorithm_find("corsort", NULL);
    any_running_estimator_start(&any_rho, any_sorter_new(arena, corsort, n, TRUE), NULL);
    g_autoptr(GBytes) state = any_arena_save(arena);
    return g_bytes_get_size(state);
}

static void print_growth(const char *name, const AnyPlan *small, const AnyPlan *large)
{
    const double before = time_engine(small, small->sizes[0] > 1000 ? LARGE_LISTS : LISTS);
    const double after = time_engine(large, LARGE_LISTS);
    printf("%-28s %8.2f ms %8.1f ms %6.0fx\n", name, 1e3 * before, 1e3 * after, after / before);
}

static void compare_sizes(void)
{
    const AnyPlan small = figure_6(1000, any_plan_default_every(1000));
    const AnyPlan large = figure_6(10000, any_plan_default_every(10000));
    printf("\nFrom 1000 to 10,000 items, every n/25 steps scored (n squared would be 100x)\n");
    for (guint c = 0; c < small.n_curves; c++) {
        const AnyPlan small_one = one_curve(small, c), large_one = one_curve(large, c);
        g_autofree char *name = any_curve_id(small.curves[c]);
        print_growth(name, &small_one, &large_one);
    }
    print_growth("the ten curves", &small, &large);
    const AnyPlan largest = figure_6(20000, any_plan_default_every(20000));
    print_growth("the ten, to 20,000 (4x)", &large, &largest);
    const double before = (double)memory_of_corsort(1000), after = (double)memory_of_corsort(10000);
    printf("%-28s %7.2f MiB %7.1f MiB %6.0fx\n", "memory of corsort:rho", before / MIB, after / MIB,
           after / before);
}

/* A whole sort, as the library runs it or with the rows arranged by the true ranks. */
static double time_corsort(guint n, guint index, gboolean is_arranged)
{
    g_autoptr(AnyArena) arena = any_arena_new();
    g_autofree guint16 *rank = generate_ranks(ANY_SHAPE_RANDOM, n, 1, index);
    const double start = seconds_now();
    AnySorter *sorter = any_sorter_new(arena, any_algorithm_find("corsort", NULL), n, TRUE);
    if (is_arranged)
        any_order_arrange(sorter->order, rank);
    while (any_sorter_ask(sorter))
        any_sorter_answer(sorter, rank);
    return seconds_now() - start;
}

static void compare_arrangements(void)
{
    printf("\nCorsort on 10,000 items %12s %12s\n", "arranged", "not");
    for (const AnyKernels *const *set = any_kernels_available(); *set; set++) {
        double arranged[REPEATS], unarranged[REPEATS];
        any_kernels_force((*set)->id, NULL);
        for (guint i = 0; i < REPEATS; i++) {
            arranged[i] = time_corsort(10000, i, TRUE);
            unarranged[i] = time_corsort(10000, i, FALSE);
        }
        printf("%-23s %10.2f s %10.2f s\n", (*set)->id, median_of(arranged, REPEATS),
               median_of(unarranged, REPEATS));
    }
}

int main(int argc, char **argv)
{
    const char *part = argc > 1 ? argv[1] : NULL;
    if (argc == 3 && g_str_equal(part, "against")) {
        any_program_init(argv[0]);
        g_autofree char *self = any_beside_program("../src/cli/anysort");
        return compare_builds(self, argv[2]) ? EXIT_SUCCESS : EXIT_FAILURE;
    }
    if (part &&
        !g_strv_contains((const char *[]){"engine", "threads", "growth", "arranged", NULL}, part)) {
        fprintf(
            stderr,
            "Usage: bench-speed [engine|threads|growth|arranged]\n       bench-speed against ANYSORT\n");
        return 2;
    }
    if (!part || g_str_equal(part, "engine"))
        compare_with_plain(!part);
    any_kernels_force(NULL, NULL);
    if (!part || g_str_equal(part, "threads"))
        compare_threads();
    if (!part || g_str_equal(part, "growth"))
        compare_sizes();
    if (!part || g_str_equal(part, "arranged"))
        compare_arrangements();
    return 0;
}
