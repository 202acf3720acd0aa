#include "engine/algorithm-api/simulation.h"

#include "base/random.h"
#include "base/sort-by-key.h"

#include <stdlib.h>

enum {
    STREAM_VALUES = 1,
    STREAM_ANSWERS
};

struct AnySimulatedJudge {
    const AnySimulation *simulation;
    const AnyGaussian *gaussian;
    gsize n;
    guint64 seed;
    double *values; /* the hidden value of each rank, for a judge who blurs */
};

guint64 any_simulation_seed(const AnySimulation *simulation, guint n)
{
    AnyRandom random = {simulation->seed};
    for (guint x = 0; x < n; x++)
        random.state = any_random_next(&random) + simulation->rank[x];
    return random.state;
}

static int compare_values(const void *x, const void *y)
{
    return any_compare_doubles(*(const double *)x, *(const double *)y);
}

const AnySimulatedJudge *any_simulated_judge_new(AnyArena *arena, const AnySimulation *simulation,
                                                 guint n)
{
    if (!simulation || !(simulation->chances || any_noise_errs(simulation->noise)))
        return NULL;
    AnySimulatedJudge *judge = any_arena_array(arena, AnySimulatedJudge, 1);
    *judge = (AnySimulatedJudge){
        .simulation = simulation,
        .gaussian = any_gaussian(),
        .n = n,
        .seed = any_simulation_seed(simulation, n),
        .values = any_arena_array(arena, double, n),
    };
    AnyRandom random = any_random_stream(judge->seed, STREAM_VALUES, 0);
    for (guint r = 0; r < n; r++)
        judge->values[r] = any_gaussian_quantile(judge->gaussian, any_random_unit(&random));
    qsort(judge->values, n, sizeof *judge->values, compare_values);
    return judge;
}

/* The chance that the judge calls rank @r less than rank @s. */
static double chance_of_less(const AnySimulatedJudge *judge, guint r, guint s)
{
    const AnyNoise noise = judge->simulation->noise;
    if (judge->simulation->chances)
        return judge->simulation->chances[r * judge->n + s];
    if (noise.blur == 0)
        return r < s ? 1 - noise.slips : noise.slips;
    return any_noise_chance(judge->gaussian, noise.slips,
                            (judge->values[s] - judge->values[r]) / noise.blur);
}

/* The draw decides whether the answer is wrong, so that all algorithms meet the same slips. */
gboolean any_simulated_judge_is_less(const AnySimulatedJudge *judge, guint k, AnyPair pair)
{
    const guint r = judge->simulation->rank[pair.first];
    const guint s = judge->simulation->rank[pair.second];
    AnyRandom random = any_random_stream(judge->seed, STREAM_ANSWERS, k);
    const double chance_of_truth = chance_of_less(judge, MIN(r, s), MAX(r, s));
    const gboolean is_truthful = any_random_unit(&random) < chance_of_truth;
    const gboolean is_less = r < s;
    return is_truthful == is_less;
}
