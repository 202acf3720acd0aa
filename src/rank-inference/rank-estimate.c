#include "rank-inference/rank-estimate.h"

#include "engine/linear-extensions/gibbs-sampler.h"
#include "engine/statistics/noisy-order-sampler.h"
#include "engine/statistics/noisy-pair-choice.h"
#include "rank-inference/equal-classes.h"

#include <math.h>

/* Ranges and the expected error come from sampled rankings: ones that agree with every answer of a
 * trusted judge, or that a doubted one makes likely. */
#define SAMPLED_PLACES 24000 /* samples times classes */
#define LEAST_SAMPLES 24
#define MOST_SAMPLES 1000
#define SWEEPS 2
#define WARM_UP_SWEEPS 16
#define RANGE_DEVIATIONS 1.7
#define NOISY_BELIEFS_DEVIATIONS 1.85 /* the noise is itself only estimated */

/* A judge who has not been caught may still be one of those who err like this. Such a judge is
 * seldom caught within two answers an item, and nearly always within three and a half. */
#define USUAL_NOISE ((AnyNoise){0.05, 0.3})
#define FIRST_SUSPICION 0.45
#define SUSPICION_FALLS 2.0
#define SUSPICION_ENDS 3.5

/* Of a class's sampled ranks, as offsets from its own. */
typedef struct {
    double count, sum, squares;
} Spread;

static void add_sample(Spread *spread, double offset, double weight)
{
    spread->count += weight;
    spread->sum += weight * offset;
    spread->squares += weight * offset * offset;
}

/* The chance that the judge errs. */
static double chance_that_judge_errs(const AnyAnswerModel *model, AnyStage stage)
{
    if (any_answer_model_distrusts_judge(model))
        return 1;
    if (!model->noisy_beliefs || stage != ANY_STAGE_ASKING)
        return 0;
    const double left = SUSPICION_ENDS - (double)model->noisy_beliefs->count / model->n;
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
        for (guint p = count, rank = 1; p-- > 0; rank += classes->all[sorted[p]].size) {
            const AnyEqualClass *class = &classes->all[sorted[p]];
            add_sample(&spreads[sorted[p]], (double)rank - class->rank, weight);
            error += fabs((double)rank - class->rank) * class->size / count_samples(classes) / n;
        }
    }
    return error;
}

static double sample_noisy_beliefs(const AnyEqualClasses *classes,
                                   const AnyNoisyBeliefs *noisy_beliefs, double weight,
                                   Spread *spreads)
{
    g_autoptr(AnyNoisyOrderSampler) chain = any_noisy_order_sampler_new(
        noisy_beliefs, noisy_beliefs->is_doubted ? noisy_beliefs->noise : USUAL_NOISE);
    double distances = 0;
    for (guint sample = 0; sample < count_samples(classes); sample++) {
        const AnyItem *sorted =
            any_noisy_order_sampler_next(chain, sample ? SWEEPS : WARM_UP_SWEEPS);
        for (guint p = 0; p < noisy_beliefs->n; p++) {
            const guint c = classes->class_of[sorted[p]], size = classes->all[c].size;
            const double from_best = (double)noisy_beliefs->n - p - classes->all[c].rank,
                         offset = from_best - CLAMP(from_best, 0, size - 1);
            add_sample(&spreads[c], offset, weight / size);
            distances += fabs(offset);
        }
    }
    return distances / count_samples(classes) / noisy_beliefs->n;
}

static AnyNodeEstimate estimate_class(const AnyAnswerModel *model, const AnyEqualClass *class,
                                      Spread spread, gboolean is_suspect)
{
    const AnyOrder *order = model->sorter->order;
    const double shift = spread.sum / spread.count, mean = class->rank + shift,
                 reach = (is_suspect ? NOISY_BELIEFS_DEVIATIONS : RANGE_DEVIATIONS) *
                         sqrt(MAX(spread.squares / spread.count - shift * shift, 0));
    const double best = is_suspect ? 1 : order->a[model->tops[class->bottom]],
                 worst = order->n + 2 - (is_suspect ? 1 : order->d[class->bottom]) - class->size;
    return (AnyNodeEstimate){class->vertex, class->rank,
                             MIN((guint)MAX(round(mean - reach), best), class->rank),
                             MAX((guint)MIN(round(mean + reach), worst), class->rank)};
}

/* Each answer is worth about a bit, and log2(n!) are needed. But no neighbours of the estimate may
 * stay unordered, and no item needs more than a binary search among its possible places. */
static guint count_open(const AnyAnswerModel *model, const AnyEqualClasses *classes)
{
    const AnyOrder *order = model->sorter->order;
    const guint count = classes->count;
    double least = 0, most = 0;
    for (guint c = 0; c < count; c++) {
        least += c > 0 && !any_order_leq(order, classes->all[c - 1].bottom, classes->all[c].bottom);
        most += log2(order->n + 2 - any_order_information(order, classes->all[c].bottom));
    }
    const double by_bits = any_comparison_bound(count) - (double)model->n_strict * count / order->n;
    return (guint)ceil(MAX(least, MIN(by_bits, most)) - 1e-9);
}

static guint guess_remaining(const AnyAnswerModel *model, const AnyEqualClasses *classes)
{
    const AnyNoisyBeliefs *noisy_beliefs = model->noisy_beliefs;
    if (!noisy_beliefs)
        return count_open(model, classes);
    const guint length =
        noisy_beliefs->is_doubted
            ? noisy_beliefs->count + any_count_worthwhile(model)
            : MAX(noisy_beliefs->count + count_open(model, classes),
                  any_noisy_choice_trusted_length(classes->count) + model->n - classes->count);
    return MAX(length, model->quota) - noisy_beliefs->count;
}

void any_rank_estimate_init(AnyRankEstimate *estimate, AnyAnswerModel *model, AnyGoal goal)
{
    const gboolean is_doubted = any_answer_model_distrusts_judge(model);
    g_auto(AnyEqualClasses) classes;
    any_equal_classes_init(&classes, model);
    *estimate = (AnyRankEstimate){g_new0(AnyNodeEstimate, model->n),
                                  .stage = any_answer_model_stage(model, goal),
                                  .top_settled = is_doubted ? model->n : any_count_leaders(model)};
    estimate->remaining =
        estimate->stage == ANY_STAGE_SETTLED ? 0 : guess_remaining(model, &classes);
    any_equal_classes_init_diagram(&classes, model, &estimate->diagram);
    g_autofree Spread *spreads = g_new0(Spread, classes.count);
    const double suspicion = chance_that_judge_errs(model, estimate->stage);
    if (suspicion > 0)
        estimate->expected_error +=
            suspicion * sample_noisy_beliefs(&classes, model->noisy_beliefs, suspicion, spreads);
    if (suspicion < 1)
        estimate->expected_error +=
            (1 - suspicion) * sample_order(&classes, &estimate->diagram, 1 - suspicion, spreads);
    for (guint x = 0; x < model->n; x++) {
        const Spread spread = spreads[classes.class_of[x]];
        const AnyNodeEstimate node_estimate = estimate->node_estimates[x] =
            estimate_class(model, &classes.all[classes.class_of[x]], spread, suspicion > 0);

        if (is_doubted && node_estimate.low < node_estimate.high)
            estimate->top_settled = MIN(estimate->top_settled, node_estimate.rank - 1);
    }
}

void any_rank_estimate_clear(AnyRankEstimate *estimate)
{
    g_free(estimate->node_estimates);
    any_diagram_clear(&estimate->diagram);
}
