#include "engine/statistics/noisy-order-sampler.h"

#include "base/random.h"

#include <math.h>

/* A chain that crossed a blurred answer only in short steps would hardly move. */
#define LONG_STEP 3.0

typedef struct {
    AnyItem other;
    gint16 sign; /* 1 if the other was called greater, -1 if smaller, 0 for a tie */
} Link;

struct AnyNoisyOrderSampler {
    const AnyNoisyBeliefs *noisy_beliefs;
    AnyNoise noise;
    guint *starts; /* of each item's links */
    Link *links;
    double *values;
    AnyItem *sorted;
    AnyRandom random;
};

/* About Gaussian, with a deviation of 1. */
static double draw(AnyRandom *random)
{
    const guint64 bits = any_random_next(random);
    double sum = 0;
    for (guint shift = 0; shift < 64; shift += 16)
        sum += (double)(bits >> shift & G_MAXUINT16) / G_MAXUINT16 - 0.5;
    return sum * sqrt(3);
}

AnyNoisyOrderSampler *any_noisy_order_sampler_new(const AnyNoisyBeliefs *noisy_beliefs,
                                                  AnyNoise noise)
{
    const guint n = noisy_beliefs->n;
    AnyNoisyOrderSampler *self = g_new(AnyNoisyOrderSampler, 1);
    *self = (AnyNoisyOrderSampler){noisy_beliefs,
                                   noise,
                                   g_new0(guint, n + 1),
                                   g_new0(Link, 2 * noisy_beliefs->count + 1),
                                   g_new0(double, n),
                                   g_memdup2(noisy_beliefs->sorted, n * sizeof(AnyItem)),
                                   any_random_stream(0, n, 0)};
    for (guint x = 0, count = 0; x < n; self->starts[++x] = count) {
        self->values[x] = noisy_beliefs->nodes[x].settled.mean;
        for (guint end = 0; end < 2; end++)
            for (guint32 i = noisy_beliefs->nodes[x].edges[end]; i;
                 i = noisy_beliefs->statements[i].edge.next[end])
                self->links[count++] = (Link){noisy_beliefs->statements[i].edge.ends[!end],
                                              (gint16)(noisy_beliefs->statements[i].is_tie ? 0
                                                       : end == ANY_LOWER                  ? 1
                                                                                           : -1)};
    }
    return self;
}

void any_noisy_order_sampler_free(AnyNoisyOrderSampler *chain)
{
    g_free(chain->starts);
    g_free(chain->links);
    g_free(chain->values);
    g_free(chain->sorted);
    g_free(chain);
}

static inline double chance_of(const AnyNoisyOrderSampler *self, Link link, double t)
{
    const AnyNoisyBeliefs *noisy_beliefs = self->noisy_beliefs;
    return link.sign ? any_noise_chance(noisy_beliefs->gaussian, self->noise.slips, link.sign * t)
                     : any_gaussian_bell(noisy_beliefs->gaussian, t);
}

static void move(AnyNoisyOrderSampler *self, AnyItem x)
{
    const AnyNoisyBeliefs *noisy_beliefs = self->noisy_beliefs;
    const double old = self->values[x], sharpness = 1 / self->noise.blur;
    const double value =
        old + LONG_STEP * sqrt(noisy_beliefs->nodes[x].settled.variance) * draw(&self->random);
    double ratio = any_gaussian_bell(noisy_beliefs->gaussian, value) /
                   any_gaussian_bell(noisy_beliefs->gaussian, old);
    for (guint i = self->starts[x]; i < self->starts[x + 1]; i++) {
        const Link link = self->links[i];
        const double other = self->values[link.other];
        ratio *= chance_of(self, link, (other - value) * sharpness) /
                 chance_of(self, link, (other - old) * sharpness);
    }
    if (any_random_unit(&self->random) < ratio)
        self->values[x] = value;
}

const AnyItem *any_noisy_order_sampler_next(AnyNoisyOrderSampler *chain, guint sweeps)
{
    const guint n = chain->noisy_beliefs->n;
    AnyItem *sorted = chain->sorted;
    for (guint sweep = 0; sweep < sweeps; sweep++)
        for (guint x = 0; x < n; x++)
            move(chain, x);
    for (guint i = 1; i < n; i++) {
        const AnyItem x = sorted[i];
        guint p = i;
        for (; p > 0 && chain->values[sorted[p - 1]] > chain->values[x]; p--)
            sorted[p] = sorted[p - 1];
        sorted[p] = x;
    }
    return sorted;
}
