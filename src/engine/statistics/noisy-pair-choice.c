#include "engine/statistics/noisy-pair-choice.h"

#include <math.h>

/* How many places apart in the estimate a pair may be. The more blur, the further. */
#define NEAR_PLACES 8
#define FAR_PLACES 48

/* Real judges repeat their mistakes, so each earlier answer on a pair lowers its worth. The penalty
 * is less for a sharp judge, whose slips are overruled only by asking again. */
#define SHARP_REPEAT_PENALTY 3
#define BLURRED_REPEAT_PENALTY 8

#define LEAST_CHANCE_OF_TOP 1e-6

/* An item matters to the top as far as it may be above the @last item of the top. That
 * chance is multiplied by the cube of its deviation, so that uncertain items are asked about first.
 */
static double weight_for_top(const AnyGaussian *gaussian, AnyBelief belief, AnyBelief last)
{
    const double deviation = sqrt(belief.variance);
    const double chance =
        any_noise_chance(gaussian, LEAST_CHANCE_OF_TOP, (belief.mean - last.mean) / deviation);
    return belief.variance * deviation * chance;
}

static double weight_at(const AnyNoisyBeliefs *beliefs, guint place, guint top)
{
    const AnyBelief belief = beliefs->nodes[beliefs->sorted[place]].cached;
    if (top == 0 || top >= beliefs->n)
        return any_belief_weight(beliefs->gaussian, belief);
    const AnyBelief last = beliefs->nodes[beliefs->sorted[beliefs->n - top]].cached;
    return weight_for_top(beliefs->gaussian, belief, last);
}

gboolean any_noisy_choice_choose(const AnyNoisyBeliefs *beliefs, AnyNoisyChoice choice,
                                 AnyPair *pair)
{
    const guint n = beliefs->n;
    const AnyItem *sorted = beliefs->sorted;
    const double repeat_penalty =
        any_noisy_beliefs_is_sharp(beliefs) ? SHARP_REPEAT_PENALTY : BLURRED_REPEAT_PENALTY;
    const guint reach = MIN(NEAR_PLACES + (guint)(beliefs->noise.blur * n / 2), FAR_PLACES);
    g_autofree double *weights = g_new0(double, n);
    g_autofree AnyBelief *by_place = g_new0(AnyBelief, n);
    for (guint p = 0; p < n; p++) {
        weights[p] = weight_at(beliefs, p, choice.top);
        by_place[p] = beliefs->nodes[sorted[p]].cached;
    }

    /* Each step below can only lower a pair's worth, so the cheap steps come first. The search
     * goes beyond its reach only while it has found nothing. */
    double best = 0;
    for (guint distance = 1; distance < n && (distance <= reach || best == 0); distance++)
        for (guint p = 0, q = distance; q < n; p++, q++) {
            double worth =
                any_noisy_beliefs_worth(beliefs, by_place[p], by_place[q], weights[p] + weights[q]);
            if (worth <= best)
                continue;
            if (choice.open_in && any_order_comparable(choice.open_in, sorted[p], sorted[q]))
                continue;
            const AnyPair candidate = {MIN(sorted[p], sorted[q]), MAX(sorted[p], sorted[q])};
            const AnyPairTally tally = any_noisy_beliefs_tally(beliefs, candidate);
            worth /= 1 + repeat_penalty * any_pair_tally_total(tally);
            if (worth <= best)
                continue;
            worth *= choice.share_of_worth(candidate, choice.data);
            if (worth > best) {
                best = worth;
                *pair = candidate;
            }
        }
    return best > 0;
}
