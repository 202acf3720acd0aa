#include "engine/linear-extensions/gibbs-sampler.h"

#include "base/random.h"

#include <string.h>

struct AnyGibbs {
    guint n;
    AnyItem *neighbours; /* for each item in turn: those below it, then those above it */
    guint *starts;       /* where each of those lists starts; the next start is its end */
    double *values;
    guint16 *bins;
    AnyItem *sorted;
    AnyRandom random;
};

/* The indices in `starts` of the two lists of item @x. */
static gsize below(gsize x)
{
    return 2 * x;
}

static gsize above(gsize x)
{
    return 2 * x + 1;
}

AnyGibbs *any_gibbs_new(guint n, const AnyPair *edges, guint n_edges, const double *start)
{
    AnyGibbs *self = g_new(AnyGibbs, 1);
    *self = (AnyGibbs){
        .n = n,
        .neighbours = g_new0(AnyItem, 2 * n_edges + 1),
        .starts = g_new0(guint, 2 * n + 1),
        .values = g_memdup2(start, n * sizeof *start),
        .bins = g_new(guint16, n + 1),
        .sorted = g_new0(AnyItem, n),
        .random = any_random_stream(0, n, 0),
    };
    for (const AnyPair *edge = edges; edge < edges + n_edges; edge++) {
        self->starts[below(edge->second)]++;
        self->starts[above(edge->first)]++;
    }
    for (guint i = 1; i <= 2 * n; i++)
        self->starts[i] += self->starts[i - 1];
    for (const AnyPair *edge = edges; edge < edges + n_edges; edge++) {
        self->neighbours[--self->starts[below(edge->second)]] = edge->first;
        self->neighbours[--self->starts[above(edge->first)]] = edge->second;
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
        for (guint i = self->starts[below(x)]; i < self->starts[below(x) + 1]; i++)
            low = MAX(low, values[self->neighbours[i]]);
        for (guint i = self->starts[above(x)]; i < self->starts[above(x) + 1]; i++)
            high = MIN(high, values[self->neighbours[i]]);
        const double value = low + (high - low) * any_random_unit(&self->random);
        if (value > low && value < high)
            values[x] = value;
    }
}

/* A counting sort into n bins, then an insertion sort. The values are spread evenly, so the first
 * leaves little for the second to do. */
static void sort_by_value(AnyGibbs *gibbs)
{
    const guint n = gibbs->n;
    const double *values = gibbs->values;
    AnyItem *sorted = gibbs->sorted;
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
}

const AnyItem *any_gibbs_next(AnyGibbs *gibbs, guint sweeps)
{
    for (guint i = 0; i < sweeps; i++)
        sweep(gibbs);
    sort_by_value(gibbs);
    return gibbs->sorted;
}
