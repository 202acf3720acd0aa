/* SplitMix64 (Steele, Lea and Flood). GRand is not used because an environment variable changes
 * its sequences, and stored results depend on these staying as they are. */
#pragma once

#include <glib.h>

typedef struct {
    guint64 state;
} AnyRandom;

static inline guint64 any_random_next(AnyRandom *random)
{
    random->state += 0x9e3779b97f4a7c15U;
    guint64 z = random->state;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebU;
    return z ^ (z >> 31);
}

/* An independent stream for each (seed, a, b). */
static inline AnyRandom any_random_stream(guint64 seed, guint32 a, guint32 b)
{
    AnyRandom random = {seed};
    random.state = any_random_next(&random) ^ ((guint64)a << 32 | b);
    random.state = any_random_next(&random);
    return random;
}

/* Uniform in 0..@bound-1, for a bound below 2^16; the bias is under 2^-32. */
static inline guint any_random_below(AnyRandom *random, guint bound)
{
    return (guint)((any_random_next(random) >> 16) * bound >> 48);
}

/* Uniform in [0, 1). */
static inline double any_random_unit(AnyRandom *random)
{
    return (double)(any_random_next(random) >> 11) * 0x1p-53;
}
