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
#define EVIDENCE_DEVIATIONS 1.85 /* the noise is itself only estimated */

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
static double suspicion_of(const AnyKnowledge *knowledge, AnyStage stage)
{
    if (any_knowledge_is_doubted(knowledge))
        return 1;
    if (!knowledge->evidence || stage != ANY_STAGE_ASKING)
        return 0;
    const double left = SUSPICION_ENDS - (double)knowledge->evidence->count / knowledge->n;
    return FIRST_SUSPICION * CLAMP(left / (SUSPICION_ENDS - SUSPICION_FALLS), 0, 1);
}

static guint count_samples(const AnyClasses *classes)
{
    return CLAMP(SAMPLED_PLACES / classes->count, LEAST_SAMPLES, MOST_SAMPLES);
}

/* These two add their samples with a @weight, and return their mean distance from the estimate. */
static double sample_order(const AnyClasses *classes, const AnyDiagram *diagram, double weight,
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
            const AnyClass *class = &classes->all[sorted[p]];
            add_sample(&spreads[sorted[p]], (double)rank - class->rank, weight);
            error += fabs((double)rank - class->rank) * class->size / count_samples(classes) / n;
        }
    }
    return error;
}

static double sample_evidence(const AnyClasses *classes, const AnyEvidence *evidence, double weight,
                              Spread *spreads)
{
    g_autoptr(AnyChain) chain =
        any_chain_new(evidence, evidence->is_doubted ? evidence->noise : USUAL_NOISE);
    double distances = 0;
    for (guint sample = 0; sample < count_samples(classes); sample++) {
        const AnyItem *sorted = any_chain_next(chain, sample ? SWEEPS : WARM_UP_SWEEPS);
        for (guint p = 0; p < evidence->n; p++) {
            const guint c = classes->class_of[sorted[p]], size = classes->all[c].size;
            const double from_best = (double)evidence->n - p - classes->all[c].rank,
                         offset = from_best - CLAMP(from_best, 0, size - 1);
            add_sample(&spreads[c], offset, weight / size);
            distances += fabs(offset);
        }
    }
    return distances / count_samples(classes) / evidence->n;
}

static AnyProspect prospect_of(const AnyKnowledge *knowledge, const AnyClass *class, Spread spread,
                               gboolean is_suspect)
{
    const AnyOrder *order = knowledge->sorter->order;
    const double shift = spread.sum / spread.count, mean = class->rank + shift,
                 reach = (is_suspect ? EVIDENCE_DEVIATIONS : RANGE_DEVIATIONS) *
                         sqrt(MAX(spread.squares / spread.count - shift * shift, 0));
    const double best = is_suspect ? 1 : order->a[knowledge->tops[class->bottom]],
                 worst = order->n + 2 - (is_suspect ? 1 : order->d[class->bottom]) - class->size;
    return (AnyProspect){class->vertex, class->rank,
                         MIN((guint)MAX(round(mean - reach), best), class->rank),
                         MAX((guint)MIN(round(mean + reach), worst), class->rank)};
}

/* Each answer is worth about a bit, and log2(n!) are needed. But no neighbours of the estimate may
 * stay unordered, and no item needs more than a binary search among its possible places. */
static guint count_open(const AnyKnowledge *knowledge, const AnyClasses *classes)
{
    const AnyOrder *order = knowledge->sorter->order;
    const guint count = classes->count;
    double least = 0, most = 0;
    for (guint c = 0; c < count; c++) {
        least += c > 0 && !any_order_leq(order, classes->all[c - 1].bottom, classes->all[c].bottom);
        most += log2(order->n + 2 - any_order_information(order, classes->all[c].bottom));
    }
    const double by_bits =
        any_comparison_bound(count) - (double)knowledge->n_strict * count / order->n;
    return (guint)ceil(MAX(least, MIN(by_bits, most)) - 1e-9);
}

static guint guess_remaining(const AnyKnowledge *knowledge, const AnyClasses *classes)
{
    const AnyEvidence *evidence = knowledge->evidence;
    if (!evidence)
        return count_open(knowledge, classes);
    const guint length =
        evidence->is_doubted
            ? evidence->count + any_count_worthwhile(knowledge)
            : MAX(evidence->count + count_open(knowledge, classes),
                  any_inquiry_trusted_length(classes->count) + knowledge->n - classes->count);
    return MAX(length, knowledge->quota) - evidence->count;
}

void any_outlook_init(AnyOutlook *outlook, AnyKnowledge *knowledge, AnyGoal goal)
{
    const gboolean is_doubted = any_knowledge_is_doubted(knowledge);
    g_auto(AnyClasses) classes;
    any_classes_init(&classes, knowledge);
    *outlook =
        (AnyOutlook){g_new0(AnyProspect, knowledge->n), .stage = any_stage_of(knowledge, goal),
                     .leaders = is_doubted ? knowledge->n : any_count_leaders(knowledge)};
    outlook->remaining =
        outlook->stage == ANY_STAGE_SETTLED ? 0 : guess_remaining(knowledge, &classes);
    any_classes_draw(&classes, knowledge, &outlook->diagram);
    g_autofree Spread *spreads = g_new0(Spread, classes.count);
    const double suspicion = suspicion_of(knowledge, outlook->stage);
    if (suspicion > 0)
        outlook->expected_error +=
            suspicion * sample_evidence(&classes, knowledge->evidence, suspicion, spreads);
    if (suspicion < 1)
        outlook->expected_error +=
            (1 - suspicion) * sample_order(&classes, &outlook->diagram, 1 - suspicion, spreads);
    for (guint x = 0; x < knowledge->n; x++) {
        const Spread spread = spreads[classes.class_of[x]];
        const AnyProspect prospect = outlook->prospects[x] =
            prospect_of(knowledge, &classes.all[classes.class_of[x]], spread, suspicion > 0);

        if (is_doubted && prospect.low < prospect.high)
            outlook->leaders = MIN(outlook->leaders, prospect.rank - 1);
    }
}

void any_outlook_clear(AnyOutlook *outlook)
{
    g_free(outlook->prospects);
    any_diagram_clear(&outlook->diagram);
}
