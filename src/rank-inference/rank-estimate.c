#include "rank-inference/rank-estimate.h"

#include "engine/linear-extensions/gibbs-sampler.h"
#include "engine/statistics/noisy-order-sampler.h"
#include "rank-inference/equal-classes.h"

#include <math.h>

/* Ranges and the expected error come from sampled rankings: ones that agree with every answer of a
 * trusted judge, or that a distrusted one makes likely. */
#define SAMPLED_PLACES 24000 /* samples times classes */
#define LEAST_SAMPLES 24
#define MOST_SAMPLES 1000
#define SWEEPS 2
#define WARM_UP_SWEEPS 16
#define RANGE_DEVIATIONS 1.7
#define NOISY_RANGE_DEVIATIONS 1.85 /* the noise is itself only estimated */

/* A judge who is still trusted may yet err with the usual noise. The chance of that starts at
 * FIRST_SUSPICION. It falls to 0 between the next two numbers of answers for each item, since such
 * a judge seldom contradicts itself before the first, and nearly always does before the second. */
#define USUAL_NOISE ((AnyNoise){0.05, 0.3})
#define FIRST_SUSPICION 0.45
#define SUSPICION_FALLS 2.0
#define SUSPICION_ENDS 3.5

/* Weighted sums over a class's sampled ranks, which are taken as offsets from its own rank. */
typedef struct {
    double count, sum, squares;
} Spread;

static void add_sample(Spread *spread, double offset, double weight)
{
    spread->count += weight;
    spread->sum += weight * offset;
    spread->squares += weight * offset * offset;
}

static double chance_that_judge_errs(const AnyAnswerModel *model, AnyStage stage)
{
    if (any_answer_model_distrusts_judge(model))
        return 1;
    if (!model->robust || stage != ANY_STAGE_ASKING)
        return 0;
    const double left = SUSPICION_ENDS - (double)model->robust->beliefs->count / model->n;
    return FIRST_SUSPICION * CLAMP(left / (SUSPICION_ENDS - SUSPICION_FALLS), 0, 1);
}

static guint count_samples(const AnyEqualClasses *classes)
{
    return CLAMP(SAMPLED_PLACES / classes->count, LEAST_SAMPLES, MOST_SAMPLES);
}

/* These two add their samples with a @weight, and return their mean distance from the estimate. */
static double sample_order(const AnyEqualClasses *classes, const AnyDiagram *diagram, double weight,
                           Spread *spreads)
{
    const guint n = classes->all[0].rank + classes->all[0].size - 1;
    double error = 0;
    const guint count = classes->count;
    g_autofree AnyItem *class_at = g_new0(AnyItem, count);
    g_autofree AnyPair *edges = g_new0(AnyPair, diagram->n_edges + 1);
    g_autofree double *start = g_new0(double, count);
    for (guint c = 0; c < count; c++) {
        class_at[classes->all[c].vertex] = c;
        start[c] = (c + 0.5) / count;
    }
    for (guint e = 0; e < diagram->n_edges; e++)
        edges[e] = (AnyPair){class_at[diagram->edges[e].first], class_at[diagram->edges[e].second]};

    g_autoptr(AnyGibbs) gibbs = any_gibbs_new(count, edges, diagram->n_edges, start);
    for (guint sample = 0; sample < count_samples(classes); sample++) {
        const AnyItem *sorted = any_gibbs_next(gibbs, sample ? SWEEPS : WARM_UP_SWEEPS);
        guint rank = 1;
        for (guint from_best = 0; from_best < count; from_best++) {
            const guint c = sorted[count - 1 - from_best];
            const AnyEqualClass *class = &classes->all[c];
            const double offset = (double)rank - class->rank;
            add_sample(&spreads[c], offset, weight);
            error += fabs(offset) * class->size / count_samples(classes) / n;
            rank += class->size;
        }
    }
    return error;
}

static double sample_noisy_beliefs(const AnyEqualClasses *classes,
                                   const AnyNoisyBeliefs *noisy_beliefs, double weight,
                                   Spread *spreads)
{
    const AnyNoise noise = noisy_beliefs->is_distrusted ? noisy_beliefs->noise : USUAL_NOISE;
    g_autoptr(AnyNoisyOrderSampler) sampler = any_noisy_order_sampler_new(noisy_beliefs, noise);
    double distances = 0;
    for (guint sample = 0; sample < count_samples(classes); sample++) {
        const AnyItem *sorted =
            any_noisy_order_sampler_next(sampler, sample ? SWEEPS : WARM_UP_SWEEPS);
        for (guint p = 0; p < noisy_beliefs->n; p++) {
            const guint c = classes->class_of[sorted[p]];
            const guint size = classes->all[c].size;
            const double from_best = (double)noisy_beliefs->n - p - classes->all[c].rank;
            /* Each of the places that the class covers is right for the node. */
            const double offset = from_best - CLAMP(from_best, 0, size - 1);
            add_sample(&spreads[c], offset, weight / size);
            distances += fabs(offset);
        }
    }
    return distances / count_samples(classes) / noisy_beliefs->n;
}

static AnyNodeEstimate estimate_class(const AnyAnswerModel *model, const AnyEqualClass *class,
                                      Spread spread, gboolean may_err)
{
    const double shift = spread.sum / spread.count;
    const double mean = class->rank + shift;
    const double deviation = sqrt(MAX(spread.squares / spread.count - shift * shift, 0));
    const double reach = (may_err ? NOISY_RANGE_DEVIATIONS : RANGE_DEVIATIONS) * deviation;

    /* Only true answers rule ranks out. */
    double best = 1;
    double worst = model->n + 1 - class->size;
    if (!may_err) {
        const AnyOrder *order = model->sorter->order;
        best = order->a[model->tops[class->bottom]];
        worst -= order->d[class->bottom] - 1;
    }
    const guint low = (guint)MAX(round(mean - reach), best);
    const guint high = (guint)MIN(round(mean + reach), worst);
    return (AnyNodeEstimate){
        .vertex = class->vertex,
        .rank = class->rank,
        .low = MIN(low, class->rank),
        .high = MAX(high, class->rank),
    };
}

/* About how many questions would make the order total.
 * Each answer is worth about a bit, and log2(n!) are needed. But no neighbours of the estimate may
 * stay unordered, and no item needs more than a binary search among its possible places. */
static guint count_open_questions(const AnyAnswerModel *model, const AnyEqualClasses *classes)
{
    const AnyOrder *order = model->sorter->order;
    const guint count = classes->count;
    double least = 0, most = 0;
    for (guint c = 0; c < count; c++) {
        if (c > 0 && !any_order_leq(order, classes->all[c - 1].bottom, classes->all[c].bottom))
            least++;
        most += log2(order->n + 2 - any_order_information(order, classes->all[c].bottom));
    }
    const double by_bits = any_comparison_bound(count) - (double)model->n_strict * count / order->n;
    return (guint)ceil(MAX(least, MIN(by_bits, most)) - 1e-9);
}

static guint guess_remaining(const AnyAnswerModel *model, const AnyEqualClasses *classes)
{
    const guint open_questions = count_open_questions(model, classes);
    if (model->robust)
        return any_robust_driver_remaining(model->robust, open_questions);
    return open_questions;
}

static guint count_top_settled(const AnyAnswerModel *model, const AnyNodeEstimate *node_estimates)
{
    if (!any_answer_model_distrusts_judge(model))
        return any_implied_top_settled(model->sorter->order);
    guint count = model->n;
    for (guint x = 0; x < model->n; x++)
        if (node_estimates[x].low < node_estimates[x].high)
            count = MIN(count, node_estimates[x].rank - 1);
    return count;
}

void any_rank_estimate_init(AnyRankEstimate *estimate, AnyAnswerModel *model, AnyGoal goal)
{
    g_auto(AnyEqualClasses) classes;
    any_equal_classes_init(&classes, model);
    *estimate = (AnyRankEstimate){
        .node_estimates = g_new0(AnyNodeEstimate, model->n),
        .stage = any_answer_model_stage(model, goal),
    };
    if (estimate->stage != ANY_STAGE_SETTLED)
        estimate->remaining = guess_remaining(model, &classes);
    any_equal_classes_init_diagram(&classes, model, &estimate->diagram);

    g_autofree Spread *spreads = g_new0(Spread, classes.count);
    const double suspicion = chance_that_judge_errs(model, estimate->stage);
    if (suspicion > 0) {
        const double error =
            sample_noisy_beliefs(&classes, model->robust->beliefs, suspicion, spreads);
        estimate->expected_error += suspicion * error;
    }
    if (suspicion < 1) {
        const double error = sample_order(&classes, &estimate->diagram, 1 - suspicion, spreads);
        estimate->expected_error += (1 - suspicion) * error;
    }
    for (guint x = 0; x < model->n; x++) {
        const guint c = classes.class_of[x];
        estimate->node_estimates[x] =
            estimate_class(model, &classes.all[c], spreads[c], suspicion > 0);
    }
    estimate->top_settled = count_top_settled(model, estimate->node_estimates);
}

void any_rank_estimate_clear(AnyRankEstimate *estimate)
{
    g_free(estimate->node_estimates);
    any_diagram_clear(&estimate->diagram);
}
