#include "engine/statistics/noisy-pair-choice.h"

#include <math.h>
#include <string.h>

#define NEAR_PLACES 8
#define FAR_PLACES 48

/* A trusted judge spends at most this share of its answers on checks while pairs are open, and
 * gives this many answers in all for each bit of the order. */
#define CHECK_SHARE 0.1
#define ANSWERS_A_BIT 1.2

/* Real judges repeat their mistakes, so each time that a pair was asked divides its worth. A judge
 * that only slips must be asked again to be overruled. */
#define SHARP_BLUR 0.08
#define SHARP_REPEAT 3
#define BLURRED_REPEAT 8

#define NEIGHBOUR_GAP 2.5  /* between two values in the middle, times n */
#define SETTLED_SWAPS 0.05 /* how many neighbours may be expected to be the wrong way round */
#define SPENT_GAIN 0.003

static gboolean is_total(const AnyOrder *order)
{
    return any_order_known_pairs(order) == any_pair_count(order->n);
}

/* For each place. Towards a top, an item matters as far as it may belong there. */
static double *list_weights(const AnyNoisyBeliefs *beliefs, guint top)
{
    const guint n = beliefs->n;
    double *weights = g_new0(double, n);
    const AnyBelief last = beliefs->nodes[beliefs->sorted[n - CLAMP(top, 1, n)]].cached;
    for (guint p = 0; p < n; p++) {
        const AnyBelief belief = beliefs->nodes[beliefs->sorted[p]].cached;
        weights[p] = any_noisy_beliefs_weight(beliefs, beliefs->sorted[p]);
        if (top > 0 && top < n)
            weights[p] = belief.variance * sqrt(belief.variance) *
                         any_noise_chance(beliefs->gaussian, 1e-6,
                                          (belief.mean - last.mean) / sqrt(belief.variance));
    }
    return weights;
}

gboolean any_noisy_choice_choose(const AnyNoisyBeliefs *beliefs, const AnyOrder *order,
                                 AnyNoisyChoice choice, AnyPair *pair)
{
    const guint n = beliefs->n;
    const AnyItem *sorted = beliefs->sorted;
    const double blur = beliefs->noise.blur,
                 repeat = blur < SHARP_BLUR ? SHARP_REPEAT : BLURRED_REPEAT;
    const gboolean may_check = beliefs->is_doubted || choice.is_eager ||
                               beliefs->n_checks < CHECK_SHARE * beliefs->count || is_total(order);
    const guint reach = MIN(NEAR_PLACES + (guint)(blur * n / 2), FAR_PLACES);
    g_autofree double *weights = list_weights(beliefs, choice.top);
    g_autofree AnyBelief *beliefs = g_new0(AnyBelief, n);
    for (guint p = 0; p < n; p++)
        beliefs[p] = beliefs->nodes[sorted[p]].cached;

    double best = 0;
    for (guint distance = 1; distance < n && (distance <= reach || best == 0); distance++)
        for (guint p = 0, q = distance; q < n; p++, q++) {
            double worth =
                any_noisy_beliefs_worth(beliefs, beliefs[p], beliefs[q], weights[p] + weights[q]);
            const AnyPair candidate = {MIN(sorted[p], sorted[q]), MAX(sorted[p], sorted[q])};
            if (worth <= best || (!may_check && any_order_comparable(order, sorted[p], sorted[q])))
                continue;
            guint smaller[2];
            any_noisy_beliefs_tally(beliefs, candidate, smaller);
            worth /= 1 + repeat * (smaller[0] + smaller[1]);
            if (worth > best && choice.welcome)
                worth *= choice.welcome(candidate, choice.data);
            if (worth > best) {
                best = worth;
                *pair = candidate;
            }
        }
    return best > 0;
}

guint any_noisy_choice_trusted_length(guint n)
{
    /* log₂(n!) from a running product, with its last bit by a chord. */
    double product = 1;
    int bits = 0;
    for (guint i = 1; i <= n; i++) {
        int exponent;
        product = frexp(product * i, &exponent);
        bits += exponent;
    }
    return (guint)(ANSWERS_A_BIT * (bits + 2 * product - 2));
}

gboolean any_noisy_choice_is_settled(const AnyNoisyBeliefs *beliefs, const AnyOrder *order,
                                     guint ties)
{
    const guint n = beliefs->n;
    if (!beliefs->is_doubted)
        return is_total(order) &&
               beliefs->count >= any_noisy_choice_trusted_length(n - ties) + ties;
    const double wrong = any_noise_chance(beliefs->gaussian, beliefs->noise.slips,
                                          -NEIGHBOUR_GAP / n / beliefs->noise.blur);
    double swaps = 0;
    for (guint p = 0; p + 1 < n && swaps < SETTLED_SWAPS; p++) {
        guint smaller[2];
        any_noisy_beliefs_tally(beliefs, (AnyPair){beliefs->sorted[p], beliefs->sorted[p + 1]},
                                smaller);
        double odds = 1;
        for (guint lead = smaller[1]; lead < smaller[0]; lead++)
            odds *= wrong / (1 - wrong);
        swaps += odds / (1 + odds);
    }
    return swaps < SETTLED_SWAPS;
}

guint any_noisy_choice_worthwhile(const AnyNoisyBeliefs *beliefs)
{
    /* The gain falls about as the square of the answers. The end is in sight for a sharp judge. */
    const double spent = beliefs->noise.blur < SHARP_BLUR ? SPENT_GAIN / 10 : SPENT_GAIN;
    return (guint)ceil(beliefs->count * MAX(sqrt(beliefs->recent_gain / spent) - 1, 0));
}

void any_noisy_choice_estimate(const AnyNoisyBeliefs *beliefs, const AnyOrder *order,
                               AnyItem *sorted)
{
    if (beliefs->is_doubted || !is_total(order))
        memcpy(sorted, beliefs->sorted, beliefs->n * sizeof *sorted);
    else
        for (guint x = 0; x < order->n; x++)
            sorted[order->d[x] - 1] = x;
}
