#include "engine/statistics/noisy-order-sampler.h"

#include "base/random.h"

#include <math.h>

/* A chain that crossed a blurred answer only in short steps would hardly move. */
#define LONG_STEP 3.0

/* An answer, as one of its items sees it. */
typedef struct {
    AnyItem other;
    gint16 sign; /* 1 if the other was called greater, -1 if smaller, 0 for a tie */
} Link;

struct AnyNoisyOrderSampler {
    const AnyNoisyBeliefs *beliefs;
    AnyNoise noise;
    guint *starts; /* of each item's links */
    Link *links;
    double *values;
    AnyItem *sorted;
    AnyRandom random;
};

/* A sum of four uniform numbers, which is about Gaussian with a deviation of 1. */
static double draw(AnyRandom *random)
{
    const guint64 bits = any_random_next(random);
    double sum = 0;
    for (guint shift = 0; shift < 64; shift += 16)
        sum += (double)(bits >> shift & G_MAXUINT16) / G_MAXUINT16 - 0.5;
    return sum * sqrt(3);
}

static Link link_from(const AnyNoisyAnswer *answer, guint end)
{
    Link link = {.other = any_belief_edge_other(&answer->edge, end)};
    if (!answer->is_tie)
        link.sign = end == ANY_LOWER ? 1 : -1;
    return link;
}

AnyNoisyOrderSampler *any_noisy_order_sampler_new(const AnyNoisyBeliefs *beliefs, AnyNoise noise)
{
    const guint n = beliefs->n;
    AnyNoisyOrderSampler *self = g_new(AnyNoisyOrderSampler, 1);
    *self = (AnyNoisyOrderSampler){
        .beliefs = beliefs,
        .noise = noise,
        .starts = g_new0(guint, n + 1),
        .links = g_new0(Link, 2 * beliefs->count + 1),
        .values = g_new0(double, n),
        .sorted = g_memdup2(beliefs->sorted, n * sizeof(AnyItem)),
        .random = any_random_stream(0, n, 0),
    };
    guint n_links = 0;
    for (guint x = 0; x < n; x++) {
        self->values[x] = beliefs->nodes[x].cached.mean;
        for (guint end = 0; end < ANY_EDGE_ENDS; end++)
            for (guint32 i = beliefs->nodes[x].edges[end]; i;
                 i = beliefs->answers[i].edge.next[end])
                self->links[n_links++] = link_from(&beliefs->answers[i], end);
        self->starts[x + 1] = n_links;
    }
    return self;
}

void any_noisy_order_sampler_free(AnyNoisyOrderSampler *sampler)
{
    g_free(sampler->starts);
    g_free(sampler->links);
    g_free(sampler->values);
    g_free(sampler->sorted);
    g_free(sampler);
}

static inline double chance_of(const AnyNoisyOrderSampler *self, Link link, double t)
{
    const AnyNoisyBeliefs *beliefs = self->beliefs;
    return link.sign ? any_noise_chance(beliefs->gaussian, self->noise.slips, link.sign * t)
                     : any_gaussian_bell(beliefs->gaussian, t);
}

static void move(AnyNoisyOrderSampler *self, AnyItem x)
{
    const AnyNoisyBeliefs *beliefs = self->beliefs;
    const double old = self->values[x], sharpness = 1 / self->noise.blur;
    const double value =
        old + LONG_STEP * sqrt(beliefs->nodes[x].cached.variance) * draw(&self->random);
    double ratio =
        any_gaussian_bell(beliefs->gaussian, value) / any_gaussian_bell(beliefs->gaussian, old);
    for (guint i = self->starts[x]; i < self->starts[x + 1]; i++) {
        const Link link = self->links[i];
        const double other = self->values[link.other];
        ratio *= chance_of(self, link, (other - value) * sharpness) /
                 chance_of(self, link, (other - old) * sharpness);
    }
    if (any_random_unit(&self->random) < ratio)
        self->values[x] = value;
}

const AnyItem *any_noisy_order_sampler_next(AnyNoisyOrderSampler *sampler, guint sweeps)
{
    const guint n = sampler->beliefs->n;
    AnyItem *sorted = sampler->sorted;
    for (guint sweep = 0; sweep < sweeps; sweep++)
        for (guint x = 0; x < n; x++)
            move(sampler, x);
    for (guint i = 1; i < n; i++) {
        const AnyItem x = sorted[i];
        guint p = i;
        for (; p > 0 && sampler->values[sorted[p - 1]] > sampler->values[x]; p--)
            sorted[p] = sorted[p - 1];
        sorted[p] = x;
    }
    return sorted;
}
