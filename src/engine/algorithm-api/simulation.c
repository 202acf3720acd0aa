#include "engine/algorithm-api/simulation.h"

#include "base/random.h"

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
    double *values; /* by rank */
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
    return (*(const double *)x > *(const double *)y) - (*(const double *)x < *(const double *)y);
}

const AnySimulatedJudge *any_simulated_judge_new(AnyArena *arena, const AnySimulation *simulation,
                                                 guint n)
{
    if (!simulation || !(simulation->chances || any_noise_errs(simulation->noise)))
        return NULL;
    AnySimulatedJudge *self = any_arena_array(arena, AnySimulatedJudge, 1);
    *self = (AnySimulatedJudge){simulation, any_gaussian(), n, any_simulation_seed(simulation, n),
                                any_arena_array(arena, double, n)};
    AnyRandom random = any_random_stream(self->seed, STREAM_VALUES, 0);
    for (guint r = 0; r < n; r++)
        self->values[r] = any_gaussian_quantile(self->gaussian, any_random_unit(&random));
    qsort(self->values, n, sizeof *self->values, compare_values);
    return self;
}

static double chance_of_less(const AnySimulatedJudge *self, guint r, guint s)
{
    const AnyNoise noise = self->simulation->noise;
    if (self->simulation->chances)
        return self->simulation->chances[r * self->n + s];
    if (noise.blur == 0)
        return r < s ? 1 - noise.slips : noise.slips;
    return any_noise_chance(self->gaussian, noise.slips,
                            (self->values[s] - self->values[r]) / noise.blur);
}

/* The draw decides whether the answer is wrong, so that all algorithms meet the same slips. */
gboolean any_simulated_judge_is_less(const AnySimulatedJudge *simulated_judge, guint k,
                                     AnyPair pair)
{
    const guint r = simulated_judge->simulation->rank[pair.first],
                s = simulated_judge->simulation->rank[pair.second];
    AnyRandom random = any_random_stream(simulated_judge->seed, STREAM_ANSWERS, k);
    return (any_random_unit(&random) < chance_of_less(simulated_judge, MIN(r, s), MAX(r, s))) ==
           (r < s);
}
