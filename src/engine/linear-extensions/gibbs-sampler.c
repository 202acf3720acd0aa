#include "engine/linear-extensions/gibbs-sampler.h"

#include "base/random.h"

#include <string.h>

struct AnyGibbs {
    guint n;
    guint *starts; /* in neighbours: 2x for those below x, 2x + 1 for those above */
    AnyItem *neighbours;
    double *values;
    guint16 *bins;
    AnyItem *sorted;
    AnyRandom random;
};

AnyGibbs *any_gibbs_new(guint n, const AnyPair *edges, guint n_edges, const double *start)
{
    AnyGibbs *self = g_new(AnyGibbs, 1);
    *self = (AnyGibbs){n,
                       g_new0(guint, 2 * n + 1),
                       g_new0(AnyItem, 2 * n_edges + 1),
                       g_memdup2(start, n * sizeof *start),
                       g_new(guint16, n + 1),
                       g_new0(AnyItem, n),
                       any_random_stream(0, n, 0)};
    for (const AnyPair *edge = edges; edge < edges + n_edges; edge++) {
        self->starts[2 * (gsize)edge->second]++;
        self->starts[2 * edge->first + 1]++;
    }
    for (guint i = 1; i <= 2 * n; i++)
        self->starts[i] += self->starts[i - 1];
    for (const AnyPair *edge = edges; edge < edges + n_edges; edge++) {
        self->neighbours[--self->starts[2 * (gsize)edge->second]] = edge->first;
        self->neighbours[--self->starts[2 * edge->first + 1]] = edge->second;
    }
    return self;
}

void any_gibbs_free(AnyGibbs *gibbs)
{
    g_free(gibbs->starts);
    g_free(gibbs->neighbours);
    g_free(gibbs->values);
    g_free(gibbs->bins);
    g_free(gibbs->sorted);
    g_free(gibbs);
}

static void sweep(AnyGibbs *self)
{
    double *values = self->values;
    for (gsize x = 0; x < self->n; x++) {
        double low = 0, high = 1;
        for (guint i = self->starts[2 * x]; i < self->starts[2 * x + 1]; i++)
            low = MAX(low, values[self->neighbours[i]]);
        for (guint i = self->starts[2 * x + 1]; i < self->starts[2 * x + 2]; i++)
            high = MIN(high, values[self->neighbours[i]]);
        const double value = low + (high - low) * any_random_unit(&self->random);
        if (value > low && value < high)
            values[x] = value;
    }
}

const AnyItem *any_gibbs_next(AnyGibbs *gibbs, guint sweeps)
{
    const guint n = gibbs->n;
    const double *values = gibbs->values;
    AnyItem *sorted = gibbs->sorted;
    for (guint i = 0; i < sweeps; i++)
        sweep(gibbs);

    /* The values are spread evenly, so n bins leave little to insert. */
    memset(gibbs->bins, 0, (n + 1) * sizeof *gibbs->bins);
    for (guint x = 0; x < n; x++)
        gibbs->bins[(guint)(values[x] * n)]++;
    for (guint bin = 1; bin <= n; bin++)
        gibbs->bins[bin] += gibbs->bins[bin - 1];
    for (guint x = 0; x < n; x++)
        sorted[--gibbs->bins[(guint)(values[x] * n)]] = x;
    for (guint i = 1; i < n; i++) {
        const AnyItem x = sorted[i];
        guint p = i;
        for (; p > 0 && values[sorted[p - 1]] > values[x]; p--)
            sorted[p] = sorted[p - 1];
        sorted[p] = x;
    }
    return sorted;
}
