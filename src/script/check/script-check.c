#include "script/check/script-check.h"

#include "script/sandbox/script-limits.h"

#include <math.h>

#define LISTS_PER_SHAPE 4
#define LARGEST_WITH_ALL_TIES 5
#define LARGEST_OF_EVERY_SIZE 130

/* The instructions for one series of growing lists, at an effort of 1. Lua runs
 * some 200 million a second. */
#define MAIN_BUDGET 80000000
#define SIDE_BUDGET 15000000

/* A run on a longer list is taken for endless once it costs this many times the forecast. */
#define FORECAST_MARGIN 4

#define PERMUTATIONS_ROW 0
#define FIRST_SHAPE_ROW 1

typedef struct {
    AnyCheck *check;
    const AnyScript *script;
    AnyArena *arena;
    const AnyStop *stop;
    guint effort;
    AnyCheckList list;          /* the one that is being tried */
    GError *failure;            /* what happened on the check's failed list; nullable */
    gboolean is_only_unsettled; /* that list was sorted, but only by luck */
} Checker;

static AnyCheckSetup setup_of(const Checker *self)
{
    return (AnyCheckSetup){
        .script = self->script,
        .list = &self->list,
        .seed = self->check->lists,
        .arena = self->arena,
        .stop = self->stop,
    };
}

/* The limit on questions gets a margin, since the size of the list is not the user's choice. */
static AnyCheckRun run_to_end(const Checker *self)
{
    const AnyCheckSetup setup = setup_of(self);
    const guint64 extra_questions = (FORECAST_MARGIN - 1) * any_script_max_questions(self->list.n);
    return any_check_run_to_end(&setup, self->check->curve, extra_questions);
}

static AnyCheckRun run_scored(const Checker *self, AnyCurve curve, double weight,
                              AnyCheckScore *score)
{
    const AnyCheckSetup setup = setup_of(self);
    return any_check_run_scored(&setup, curve, weight, score);
}

static const AnyAlgorithm *corsort(void)
{
    return any_algorithm_find("corsort", NULL);
}

/* Passes and failures. */

/* Takes the error of @run. */
static void keep_failure(Checker *self, const AnyCheckRun *run)
{
    g_clear_error(&self->failure);
    self->failure = run->error;
    self->is_only_unsettled = run->outcome.leaves_order_open;
    self->check->failed = self->list;
}

/* Takes the error of @run. Returns whether it passed. */
static gboolean count_run(Checker *self, AnyCheckRun *run)
{
    AnyCheck *check = self->check;
    if (!run->error)
        any_stopped(self->stop, &run->error);
    if (!run->error) {
        check->lists++;
        check->largest = MAX(check->largest, self->list.n);
        if (run->outcome.is_unstable && check->unstable.n == 0)
            check->unstable = self->list;
        return TRUE;
    }
    const gboolean has_failure_of_this_size = self->failure && check->failed.n == self->list.n;
    if (run->outcome.leaves_order_open && has_failure_of_this_size)
        g_error_free(run->error);
    else
        keep_failure(self, run);
    return FALSE;
}

/* Whether a list of @n items is still worth trying. A wrong result shows more than one that is
 * right by luck, so after such a one, the other lists of its size are tried too. */
static gboolean wants_size(const Checker *self, guint n)
{
    if (!self->failure)
        return TRUE;
    if (self->failure->domain != ANY_SCRIPT_ERROR)
        return FALSE;
    return n < self->check->failed.n || (n == self->check->failed.n && self->is_only_unsettled);
}

/* Short lists. */

/* Tries the list, and adds its figures to @row (nullable), beside those of Corsort. */
static void try_scored(Checker *self, AnyCheckRow *row, double weight)
{
    AnyCheckScore unused = {0};
    AnyCheckRun run = run_scored(self, self->check->curve, weight, row ? &row->own : &unused);
    const gboolean passed = count_run(self, &run);
    if (passed && row)
        run_scored(self, (AnyCurve){corsort(), &any_rho}, weight, &row->corsort);
}

static void try_all_permutations(Checker *self)
{
    guint count = 1;
    for (guint n = 1; n <= ANY_CHECK_PERMUTED_SIZE; n++) {
        count *= n;
        AnyCheckRow *row =
            n == ANY_CHECK_PERMUTED_SIZE ? &self->check->rows[PERMUTATIONS_ROW] : NULL;
        for (guint index = 0; index < count && wants_size(self, n); index++) {
            any_check_list_permutation(&self->list, n, index, count);
            try_scored(self, row, 1.0 / count);
        }
    }
}

static void try_shapes_of_size(Checker *self, guint n)
{
    for (guint i = 0; any_shape_ids[i]; i++) {
        AnyShape shape;
        any_shape_find(any_shape_ids[i], &shape, NULL);
        AnyCheckRow *row =
            n == ANY_CHECK_SCORED_SIZE ? &self->check->rows[FIRST_SHAPE_ROW + i] : NULL;
        for (guint index = 0; index < LISTS_PER_SHAPE && wants_size(self, n); index++) {
            any_check_list_generate(&self->list, shape, n, index, 0);
            try_scored(self, row, 1.0 / LISTS_PER_SHAPE);
        }
    }
}

static void try_shapes(Checker *self)
{
    static const guint sizes[] = {8, 9, 10, 11, 12, 16, 17, 25, ANY_CHECK_SCORED_SIZE};
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++)
        try_shapes_of_size(self, sizes[i]);
}

static void try_all_ties(Checker *self)
{
    for (guint n = 2; n <= LARGEST_WITH_ALL_TIES; n++) {
        const guint count = (guint)lround(pow(n, n));
        for (guint index = 0; index < count && wants_size(self, n); index++) {
            if (!any_check_list_with_ties(&self->list, n, index))
                continue;
            AnyCheckRun run = run_to_end(self);
            count_run(self, &run);
        }
    }
}

/* Longer lists. */

typedef enum {
    TIES_NONE,
    TIES_IN_PAIRS,
    TIES_FIVE_VALUES,
    TIES_ALL_EQUAL,
} Ties;

/* Ever longer lists of one kind. */
typedef struct {
    AnyShape shape;
    Ties ties;
    guint budget; /* in instructions, at an effort of 1 */
    gboolean has_every_size;
} Series;

/* How many different values a list of @n items has, or 0 if it has no ties. */
static guint distinct_values(Ties ties, guint n)
{
    switch (ties) {
    case TIES_IN_PAIRS:
        return n / 2;
    case TIES_FIVE_VALUES:
        return 5;
    case TIES_ALL_EQUAL:
        return 1;
    default:
        return 0;
    }
}

/* The size after @n, or the first one for 0; 0 after the last. */
static guint next_size(const Series *series, guint n)
{
    /* Just past the sizes at which hybrid sorts tend to change their method. */
    static const guint sizes[] = {ANY_CHECK_SCORED_SIZE, 51, 65, 101, 129, 201, 257, 301, 400,
                                  ANY_CHECK_LARGEST_SIZE};
    if (series->has_every_size)
        return n < LARGEST_OF_EVERY_SIZE ? MAX(n, LARGEST_WITH_ALL_TIES) + 1 : 0;
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++)
        if (sizes[i] > n)
            return sizes[i];
    return 0;
}

/* Goes on while the next list should fit the budget and the limit on questions, if the cost grows
 * as n³. So a slow sort is not blamed for the length of a list, and an endless loop still is. */
static void try_series(Checker *self, const Series *series)
{
    double budget = (double)series->budget * self->effort;
    double forecast = 0; /* of the work on the next list */
    guint n = next_size(series, 0);
    while (n > 0 && wants_size(self, n)) {
        any_check_list_generate(&self->list, series->shape, n, LISTS_PER_SHAPE,
                                distinct_values(series->ties, n));
        AnyCheckRun run = run_to_end(self);
        const double work = (double)run.outcome.work;
        if (run.outcome.is_over_limit && work <= FORECAST_MARGIN * forecast) {
            g_error_free(run.error);
            return;
        }
        if (!count_run(self, &run))
            return;
        const guint next = next_size(series, n);
        const double growth = pow((double)next / n, 3);
        n = next;
        budget -= work;
        forecast = growth * work;
        if (forecast > budget || growth * run.questions > (double)any_script_max_questions(n))
            return;
    }
}

static void try_longer_lists(Checker *self, gboolean with_ties)
{
    static const Series all[] = {
        {ANY_SHAPE_RANDOM, TIES_NONE, .budget = MAIN_BUDGET},
        {ANY_SHAPE_SORTED, TIES_NONE, .budget = SIDE_BUDGET},
        {ANY_SHAPE_REVERSED, TIES_NONE, .budget = SIDE_BUDGET},
        {ANY_SHAPE_NEARLY_SORTED, TIES_NONE, .budget = SIDE_BUDGET},
        {ANY_SHAPE_RANDOM, TIES_NONE, .budget = SIDE_BUDGET, .has_every_size = TRUE},
        {ANY_SHAPE_RANDOM, TIES_FIVE_VALUES, .budget = SIDE_BUDGET, .has_every_size = TRUE},
        {ANY_SHAPE_RANDOM, TIES_FIVE_VALUES, .budget = SIDE_BUDGET},
        {ANY_SHAPE_RANDOM, TIES_IN_PAIRS, .budget = SIDE_BUDGET},
        {ANY_SHAPE_REVERSED, TIES_IN_PAIRS, .budget = SIDE_BUDGET},
        {ANY_SHAPE_SORTED, TIES_ALL_EQUAL, .budget = SIDE_BUDGET},
    };
    /* Only sort() moves items itself, so the other functions get the first series alone. */
    const guint count = self->script->has_sort ? G_N_ELEMENTS(all) : 1;
    for (const Series *series = all; series < all + count; series++) {
        const gboolean has_ties = series->ties != TIES_NONE;
        if (has_ties == with_ties)
            try_series(self, series);
    }
}

/* Adds @sentence to the failure, if the script has one. */
static void add_hint(const Checker *self, const char *sentence)
{
    if (!self->failure || self->failure->domain != ANY_SCRIPT_ERROR)
        return;
    const gboolean has_full_stop = g_str_has_suffix(self->failure->message, ".");
    char *message = g_strconcat(self->failure->message, has_full_stop ? " " : ". ", sentence, NULL);
    g_free(self->failure->message);
    self->failure->message = message;
}

static AnyCurve curve_to_check(const AnyScript *script)
{
    if (any_script_is_algorithm(script))
        return (AnyCurve){&script->algorithm, &any_rho};
    return (AnyCurve){corsort(), &script->estimator};
}

gboolean any_check_script(AnyCheck *check, const AnyScript *script, guint effort,
                          const AnyStop *stop, GError **error)
{
    *check = (AnyCheck){.curve = curve_to_check(script), .tries_ties = script->has_sort};
    g_autoptr(AnyArena) arena = any_arena_new();
    Checker checker = {
        .check = check, .script = script, .arena = arena, .stop = stop, .effort = effort};
    try_all_permutations(&checker);
    try_shapes(&checker);
    if (!checker.failure) {
        try_longer_lists(&checker, FALSE);
        add_hint(
            &checker,
            _("It passes on shorter lists, so look first at what depends on the length, such as a cut-off."));
    }
    /* These come last, so that a failure among them is due to the equal values. */
    if (!checker.failure && check->tries_ties) {
        try_all_ties(&checker);
        try_longer_lists(&checker, TRUE);
        add_hint(
            &checker,
            _("This list has equal values, and less() is false both ways between them: check what happens to an item that is neither less nor greater than another."));
    }
    if (!checker.failure)
        return TRUE;
    g_propagate_error(error, checker.failure);
    return FALSE;
}
