#include "engine/statistics/noisy-order-sampler.h"

#include "base/random.h"

#include <math.h>

/* A chain that crossed a blurred answer only in short steps would hardly move. */
#define LONG_STEP 3.0

typedef struct {
    AnyItem other;
    gint16 sign; /* 1 if the other was called greater, -1 if smaller, 0 for a tie */
} Link;

struct AnyChain {
    const AnyEvidence *evidence;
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

AnyChain *any_chain_new(const AnyEvidence *evidence, AnyNoise noise)
{
    const guint n = evidence->n;
    AnyChain *self = g_new(AnyChain, 1);
    *self = (AnyChain){evidence,
                       noise,
                       g_new0(guint, n + 1),
                       g_new0(Link, 2 * evidence->count + 1),
                       g_new0(double, n),
                       g_memdup2(evidence->sorted, n * sizeof(AnyItem)),
                       any_random_stream(0, n, 0)};
    for (guint x = 0, count = 0; x < n; self->starts[++x] = count) {
        self->values[x] = evidence->nodes[x].settled.mean;
        for (guint end = 0; end < 2; end++)
            for (guint32 i = evidence->nodes[x].edges[end]; i;
                 i = evidence->statements[i].edge.next[end])
                self->links[count++] = (Link){evidence->statements[i].edge.ends[!end],
                                              (gint16)(evidence->statements[i].is_tie ? 0
                                                       : end == ANY_LOWER             ? 1
                                                                                      : -1)};
    }
    return self;
}

void any_chain_free(AnyChain *chain)
{
    g_free(chain->starts);
    g_free(chain->links);
    g_free(chain->values);
    g_free(chain->sorted);
    g_free(chain);
}

static inline double chance_of(const AnyChain *self, Link link, double t)
{
    const AnyEvidence *evidence = self->evidence;
    return link.sign ? any_noise_chance(evidence->gaussian, self->noise.slips, link.sign * t)
                     : any_gaussian_bell(evidence->gaussian, t);
}

static void move(AnyChain *self, AnyItem x)
{
    const AnyEvidence *evidence = self->evidence;
    const double old = self->values[x], sharpness = 1 / self->noise.blur;
    const double value =
        old + LONG_STEP * sqrt(evidence->nodes[x].settled.variance) * draw(&self->random);
    double ratio =
        any_gaussian_bell(evidence->gaussian, value) / any_gaussian_bell(evidence->gaussian, old);
    for (guint i = self->starts[x]; i < self->starts[x + 1]; i++) {
        const Link link = self->links[i];
        const double other = self->values[link.other];
        ratio *= chance_of(self, link, (other - value) * sharpness) /
                 chance_of(self, link, (other - old) * sharpness);
    }
    if (any_random_unit(&self->random) < ratio)
        self->values[x] = value;
}

const AnyItem *any_chain_next(AnyChain *chain, guint sweeps)
{
    const guint n = chain->evidence->n;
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
