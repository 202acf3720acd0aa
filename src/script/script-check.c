#include "script/script-check.h"

#include "script/sandbox/script-limits.h"

#include <math.h>

#define LISTS_A_SHAPE 4
#define LARGEST_WITH_ALL_TIES 5
#define LARGEST_OF_EVERY_SIZE 130

/* The instructions for one series of growing lists, at an effort of 1. Lua runs
 * some 200 million a second. */
#define MAIN_BUDGET 80000000
#define SIDE_BUDGET 15000000

/* A run on a longer list is taken for endless once it costs this many times the forecast. */
#define FORECAST_MARGIN 4

typedef struct {
    AnyCheck *check;
    const AnyScript *script;
    AnyArena *arena;
    const AnyStop *stop;
    guint effort;
    AnyCheckList list;
    guint16 rank[ANY_CHECK_LARGEST];
    GError *failure; /* on the check's failed list */
    gboolean is_only_unsettled;
} Checker;

/* One list's run. It owns its error. */
typedef struct {
    GError *error;
    AnyScriptOutcome outcome;
    guint questions;
} Run;

/* Running. */

static AnySimulation simulation_of(Checker *self)
{
    any_check_list_rank(&self->list, self->rank);
    any_arena_reset(self->arena);
    return (AnySimulation){self->rank, self->check->lists, .stop = self->stop,
                           .tied_values = self->list.has_ties ? self->list.values : NULL};
}

/* Once @sorter has ended. */
static void check_last_score(const Checker *self, AnySorter *sorter,
                             const AnyRunningEstimator *estimator)
{
    AnySimulation *simulation = sorter->simulation;
    if (!self->script->has_score || self->list.has_ties || simulation->error)
        return;
    const AnyRunningEstimator last =
        sorter->algorithm->script ? any_running_estimator_start(&any_native, sorter, self->rank)
                                  : *estimator;
    if (any_running_estimator_error(&last, ANY_METRIC_FOOTRULE) > 0 && !simulation->error)
        g_set_error(
            &simulation->error, ANY_SCRIPT_ERROR, 0,
            _("%s: When the order is known in full, score() does not sort the items. It must give a smaller item a smaller score, as order:d(x) does."),
            self->script->id);
}

/* Estimates at every step, and adds the share @weight of this list's figures to @score. */
static Run run_scored(Checker *self, AnyCurve curve, double weight, AnyCheckScore *score)
{
    AnySimulation simulation = simulation_of(self);
    simulation.every = 1;
    const guint n = self->list.n, steps = (guint)ceil(n * log2(n));
    AnySorter *sorter =
        any_sorter_new_simulated(self->arena, curve.algorithm, n, TRUE, &simulation);
    const AnyRunningEstimator estimator =
        any_running_estimator_start(curve.estimator, sorter, self->rank);
    for (; !simulation.error && any_sorter_ask(sorter); any_sorter_answer(sorter, self->rank)) {
        const guint32 distance = any_running_estimator_error(&estimator, ANY_METRIC_FOOTRULE);
        if (sorter->k < steps)
            score->error += weight * any_metric_percent(ANY_METRIC_FOOTRULE, distance, n) / steps;
    }
    score->comparisons += weight * sorter->k;
    if (curve.algorithm->script || curve.estimator->script)
        check_last_score(self, sorter, &estimator);
    return (Run){simulation.error, simulation.outcome, sorter->k};
}

/* Estimates only at the end. The questions get a margin, since the size is not the user's choice.
 */
static Run run_to_end(Checker *self)
{
    const AnyCurve curve = self->check->curve;
    const guint n = self->list.n;
    AnySimulation simulation = simulation_of(self);
    simulation.every = self->script->has_score && !self->list.has_ties ? G_MAXUINT : 0;
    simulation.extra_questions = (FORECAST_MARGIN - 1) * any_script_max_questions(n);
    AnySorter *sorter = any_sorter_new_simulated(self->arena, curve.algorithm, n,
                                                 curve.estimator->script != NULL, &simulation);
    AnyRunningEstimator estimator = {0};
    if (curve.estimator->script)
        estimator = any_running_estimator_start(curve.estimator, sorter, self->rank);
    while (any_sorter_ask(sorter))
        any_sorter_answer(sorter, self->rank);
    check_last_score(self, sorter, &estimator);
    return (Run){simulation.error, simulation.outcome, sorter->k};
}

/* Verdicts. */

/* Takes the error of @run. */
static void keep_failure(Checker *self, const Run *run)
{
    g_clear_error(&self->failure);
    self->failure = run->error;
    self->is_only_unsettled = run->outcome.is_unsettled;
    self->check->failed = self->list;
}

/* Takes the error of @run. Returns whether it passed. */
static gboolean count_run(Checker *self, Run *run)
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
    if (run->outcome.is_unsettled && self->failure && check->failed.n == self->list.n)
        g_error_free(run->error);
    else
        keep_failure(self, run);
    return FALSE;
}

/* Whether a list of @n items is still worth trying. A wrong result shows more than a lucky one, so
 * after the latter, the other lists of its size are tried too. */
static gboolean wants_size(const Checker *self, guint n)
{
    if (!self->failure)
        return TRUE;
    if (self->failure->domain != ANY_SCRIPT_ERROR)
        return FALSE;
    return n < self->check->failed.n || (n == self->check->failed.n && self->is_only_unsettled);
}

/* Short lists. */

/* @row is nullable. */
static void try_scored(Checker *self, AnyCheckRow *row, double weight)
{
    AnyCheckScore unused = {0};
    Run run = run_scored(self, self->check->curve, weight, row ? &row->own : &unused);
    if (count_run(self, &run) && row)
        run_scored(self, (AnyCurve){any_algorithm_find("corsort", NULL), &any_rho}, weight,
                   &row->corsort);
}

static void try_all_orders(Checker *self)
{
    guint count = 1;
    for (guint n = 1; n <= ANY_CHECK_PERMUTED; n++) {
        count *= n;
        for (guint index = 0; index < count && wants_size(self, n); index++) {
            any_check_list_permutation(&self->list, n, index, count);
            try_scored(self, n == ANY_CHECK_PERMUTED ? self->check->rows : NULL, 1.0 / count);
        }
    }
}

static void try_shapes(Checker *self)
{
    static const guint sizes[] = {8, 9, 10, 11, 12, 16, 17, 25, ANY_CHECK_SCORED};
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++)
        for (AnyShape shape = 0; any_shape_ids[shape]; shape++)
            for (guint index = 0; index < LISTS_A_SHAPE && wants_size(self, sizes[i]); index++) {
                AnyCheckRow *row =
                    sizes[i] == ANY_CHECK_SCORED ? &self->check->rows[1 + shape] : NULL;
                any_check_list_generate(&self->list, shape, sizes[i], index, 0);
                try_scored(self, row, 1.0 / LISTS_A_SHAPE);
            }
}

static void try_all_ties(Checker *self)
{
    for (guint n = 2; n <= LARGEST_WITH_ALL_TIES; n++) {
        const guint count = (guint)lround(pow(n, n));
        for (guint index = 0; index < count && wants_size(self, n); index++) {
            if (!any_check_list_with_ties(&self->list, n, index))
                continue;
            Run run = run_to_end(self);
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

/* Lists of one kind that grow. */
typedef struct {
    AnyShape shape;
    Ties ties;
    gboolean has_every_size;
    guint budget;
} Series;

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
    static const guint sizes[] = {ANY_CHECK_SCORED, 51, 65, 101, 129, 201, 257, 301, 400,
                                  ANY_CHECK_LARGEST};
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
    double budget = (double)series->budget * self->effort, forecast = 0;
    for (guint n = next_size(series, 0); n > 0 && wants_size(self, n);) {
        any_check_list_generate(&self->list, series->shape, n, LISTS_A_SHAPE,
                                distinct_values(series->ties, n));
        Run run = run_to_end(self);
        const double work = (double)run.outcome.work;
        if (run.outcome.is_over_limit && work <= FORECAST_MARGIN * forecast) {
            g_error_free(run.error);
            return;
        }
        if (!count_run(self, &run))
            return;
        const double growth = pow((double)next_size(series, n) / n, 3);
        n = next_size(series, n);
        budget -= work;
        forecast = growth * work;
        if (forecast > budget || growth * run.questions > (double)any_script_max_questions(n))
            return;
    }
}

static void try_longer_lists(Checker *self, gboolean with_ties)
{
    static const Series all[] = {
        {ANY_SHAPE_RANDOM, TIES_NONE, FALSE, MAIN_BUDGET},
        {ANY_SHAPE_SORTED, TIES_NONE, FALSE, SIDE_BUDGET},
        {ANY_SHAPE_REVERSED, TIES_NONE, FALSE, SIDE_BUDGET},
        {ANY_SHAPE_NEARLY_SORTED, TIES_NONE, FALSE, SIDE_BUDGET},
        {ANY_SHAPE_RANDOM, TIES_NONE, TRUE, SIDE_BUDGET},
        {ANY_SHAPE_RANDOM, TIES_FIVE_VALUES, TRUE, SIDE_BUDGET},
        {ANY_SHAPE_RANDOM, TIES_FIVE_VALUES, FALSE, SIDE_BUDGET},
        {ANY_SHAPE_RANDOM, TIES_IN_PAIRS, FALSE, SIDE_BUDGET},
        {ANY_SHAPE_REVERSED, TIES_IN_PAIRS, FALSE, SIDE_BUDGET},
        {ANY_SHAPE_SORTED, TIES_ALL_EQUAL, FALSE, SIDE_BUDGET},
    };
    /* Only sort() moves items itself, so the other functions get the first series alone. */
    const guint count = self->script->has_sort ? G_N_ELEMENTS(all) : 1;
    for (const Series *series = all; series < all + count; series++)
        if ((series->ties != TIES_NONE) == with_ties)
            try_series(self, series);
}

/* Adds @sentence to the failure, if the script has one. */
static void add_hint(const Checker *self, const char *sentence)
{
    if (!self->failure || self->failure->domain != ANY_SCRIPT_ERROR)
        return;
    const gboolean has_stop = g_str_has_suffix(self->failure->message, ".");
    char *message = g_strconcat(self->failure->message, has_stop ? " " : ". ", sentence, NULL);
    g_free(self->failure->message);
    self->failure->message = message;
}

gboolean any_check_script(AnyCheck *check, const AnyScript *script, guint effort,
                          const AnyStop *stop, GError **error)
{
    *check = (AnyCheck){
        .curve = any_script_is_algorithm(script)
                     ? (AnyCurve){&script->algorithm, &any_rho}
                     : (AnyCurve){any_algorithm_find("corsort", NULL), &script->estimator},
        .tries_ties = script->has_sort};
    g_autoptr(AnyArena) arena = any_arena_new();
    Checker checker = {check, script, arena, stop, .effort = effort};
    try_all_orders(&checker);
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
    if (checker.failure)
        g_propagate_error(error, checker.failure);
    return !checker.failure;
}
