#include "script/check/check-one-list.h"

#include <math.h>

/* As a simulation's interval between estimates, it leaves only the first and the last. */
#define ONLY_AT_THE_ENDS G_MAXUINT

/* Fills @rank, which the simulation borrows. */
static AnySimulation start_simulation(const AnyCheckSetup *setup, guint16 *rank)
{
    any_check_list_rank(setup->list, rank);
    any_arena_reset(setup->arena);
    return (AnySimulation){
        .rank = rank,
        .seed = setup->seed,
        .stop = setup->stop,
        .tied_values = setup->list->has_ties ? setup->list->values : NULL,
    };
}

static gboolean checks_final_estimate(const AnyCheckSetup *setup)
{
    return setup->script->has_score && !setup->list->has_ties;
}

/* Once @sorter has ended, score() must give the true order. If the script is the algorithm, then
 * score() is its native estimate; otherwise it is the @estimator. */
static void check_final_estimate(const AnyCheckSetup *setup, AnySorter *sorter,
                                 AnyRunningEstimator estimator)
{
    AnySimulation *simulation = sorter->simulation;
    if (!checks_final_estimate(setup) || simulation->error)
        return;
    if (sorter->algorithm->script)
        estimator = any_running_estimator_start(&any_native, sorter, simulation->rank);
    /* This runs score(), which may itself fail. */
    const guint32 distance = any_running_estimator_error(&estimator, ANY_METRIC_FOOTRULE);
    if (distance > 0 && !simulation->error)
        g_set_error(
            &simulation->error, ANY_SCRIPT_ERROR, 0,
            _("%s: When the order is known in full, score() does not sort the items. It must give a smaller item a smaller score, as order:d(x) does."),
            setup->script->id);
}

static AnyCheckRun run_of(const AnySorter *sorter)
{
    return (AnyCheckRun){
        .error = sorter->simulation->error,
        .outcome = sorter->simulation->outcome,
        .questions = sorter->k,
    };
}

AnyCheckRun any_check_run_scored(const AnyCheckSetup *setup, AnyCurve curve, double weight,
                                 AnyCheckScore *score)
{
    const guint n = setup->list->n;
    const guint steps = (guint)ceil(n * log2(n));
    guint16 rank[ANY_CHECK_LARGEST_SIZE];
    AnySimulation simulation = start_simulation(setup, rank);
    simulation.every = 1;
    AnySorter *sorter =
        any_sorter_new_simulated(setup->arena, curve.algorithm, n, TRUE, &simulation);
    const AnyRunningEstimator estimator =
        any_running_estimator_start(curve.estimator, sorter, rank);
    while (!simulation.error && any_sorter_ask(sorter)) {
        const guint32 distance = any_running_estimator_error(&estimator, ANY_METRIC_FOOTRULE);
        if (sorter->k < steps)
            score->error += weight * any_metric_percent(ANY_METRIC_FOOTRULE, distance, n) / steps;
        any_sorter_answer(sorter, rank);
    }
    score->comparisons += weight * sorter->k;
    if (curve.algorithm->script || curve.estimator->script)
        check_final_estimate(setup, sorter, estimator);
    return run_of(sorter);
}

AnyCheckRun any_check_run_to_end(const AnyCheckSetup *setup, AnyCurve curve,
                                 guint64 extra_questions)
{
    const gboolean is_estimator = curve.estimator->script != NULL;
    guint16 rank[ANY_CHECK_LARGEST_SIZE];
    AnySimulation simulation = start_simulation(setup, rank);
    simulation.every = checks_final_estimate(setup) ? ONLY_AT_THE_ENDS : 0;
    simulation.extra_questions = extra_questions;
    AnySorter *sorter = any_sorter_new_simulated(setup->arena, curve.algorithm, setup->list->n,
                                                 is_estimator, &simulation);
    AnyRunningEstimator estimator = {0};
    if (is_estimator)
        estimator = any_running_estimator_start(curve.estimator, sorter, rank);
    while (any_sorter_ask(sorter))
        any_sorter_answer(sorter, rank);
    check_final_estimate(setup, sorter, estimator);
    return run_of(sorter);
}
