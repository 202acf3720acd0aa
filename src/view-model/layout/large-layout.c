#include "view-model/layout/large-layout.h"

#include "view-model/layout/heights.h"

#include "base/sort-by-key.h"
#include <math.h>

/* A band with this share of its pairs open, or more, takes the whole width. */
#define FULL_WIDTH_SHARE 0.2
#define SPINE_SHARE 0.12

double any_large_layout_half_width(guint n)
{
    return 1.5 * sqrt(n);
}

/* Spreads the @count @items evenly, in the order of their @keys. */
static void spread_band(const AnyItem *items, guint count, const double *keys,
                        const double *reaches, float *places)
{
    g_autofree double *own = g_new0(double, count);
    for (guint i = 0; i < count; i++)
        own[i] = keys[items[i]];
    g_autofree AnyItem *sorted = any_sort_by(own, count);
    for (guint i = 0; i < count; i++)
        places[items[sorted[i]]] = (float)(reaches[items[sorted[i]]] * ((2.0 * i + 1) / count - 1));
}

/* How far each item may stand from the middle: by the open pairs of those that are about as high.
 */
static double *find_reaches(const AnyDiagram *diagram, const AnyItem *rising, guint window)
{
    const guint n = diagram->n;
    g_autofree double *sums = g_new0(double, n + 1);
    double *reaches = g_new0(double, n);
    for (guint p = 0; p < n; p++)
        sums[p + 1] = sums[p] + n + 1 - any_diagram_information(diagram, rising[p]);
    for (guint p = 0; p < n; p++) {
        const guint from = p - MIN(p, window), to = MIN(p + window + 1, n);
        const double open = (sums[to] - sums[from]) / (to - from) / n;
        reaches[rising[p]] =
            any_diagram_is_placed(diagram, rising[p])
                ? 0
                : any_large_layout_half_width(n) * sqrt(MIN(open / FULL_WIDTH_SHARE, 1));
    }
    return reaches;
}

/* For each item, the lowest of the chain that it stands in: a run of edges without a fork, or the
 * longest path if that holds a good share of all items, as a list that is inserted into does. */
static AnyItem *find_chains(const AnyDiagram *diagram)
{
    const guint n = diagram->n;
    g_autofree AnyPair *edges = any_diagram_rising_edges(diagram);
    g_autofree struct {
        guint16 ups, downs, depth;
        AnyItem under;
    } *nodes = g_malloc0_n(n, sizeof *nodes);
    AnyItem *chains = g_new0(AnyItem, n), top = 0;
    for (const AnyPair *edge = edges; edge < edges + diagram->n_edges; edge++) {
        nodes[edge->first].ups++;
        nodes[edge->second].downs++;
        if (nodes[edge->first].depth >= nodes[edge->second].depth) {
            nodes[edge->second].depth = nodes[edge->first].depth + 1;
            nodes[edge->second].under = edge->first;
        }
        top = nodes[edge->second].depth > nodes[top].depth ? edge->second : top;
    }
    for (guint x = 0; x < n; x++)
        chains[x] = x;
    for (const AnyPair *edge = edges; edge < edges + diagram->n_edges; edge++)
        if (nodes[edge->first].ups == 1 && nodes[edge->second].downs == 1)
            chains[edge->second] = chains[edge->first];
    if (nodes[top].depth >= SPINE_SHARE * n)
        for (AnyItem x = top; nodes[x].depth > 0; x = nodes[x].under)
            chains[nodes[x].under] = chains[top];
    return chains;
}

/* Gives the items of each chain the mean of their @places; a chain with a placed item is in the
 * middle. */
static void straighten(const AnyDiagram *diagram, const AnyItem *chains, float *places)
{
    g_autofree struct {
        float mean;
        guint size;
        gboolean is_placed;
    } *sums = g_malloc0_n(diagram->n, sizeof *sums);
    for (guint x = 0; x < diagram->n; x++) {
        sums[chains[x]].mean += (places[x] - sums[chains[x]].mean) / (float)++sums[chains[x]].size;
        sums[chains[x]].is_placed |= any_diagram_is_placed(diagram, x);
    }
    for (guint x = 0; x < diagram->n; x++)
        places[x] = sums[chains[x]].is_placed ? 0 : sums[chains[x]].mean;
}

void any_large_layout_improve(const AnyDiagram *diagram, guint rounds, float *places)
{
    const guint n = diagram->n, band = (guint)(1.5 * sqrt(n));
    g_auto(AnyHeights) heights;
    any_heights_init(&heights, diagram, ANY_HEIGHT_PLACE);
    g_autofree AnyItem *rising = any_sort_by(heights.values, n);
    g_autofree double *reaches = find_reaches(diagram, rising, band / 3);
    g_autofree double *keys = g_new0(double, n);
    g_autofree double *weights = g_new0(double, n);
    g_autofree AnyItem *chains = find_chains(diagram);
    for (guint round = 0; round < rounds; round++) {
        straighten(diagram, chains, places);
        for (guint x = 0; x < n; x++) {
            keys[x] = places[x];
            weights[x] = 1;
        }
        for (const AnyPair *edge = diagram->edges; edge < diagram->edges + diagram->n_edges;
             edge++) {
            keys[edge->first] += places[edge->second];
            keys[edge->second] += places[edge->first];
            weights[edge->first]++;
            weights[edge->second]++;
        }
        for (guint x = 0; x < n; x++)
            keys[x] /= weights[x];
        /* Items of one height share a band. */
        for (guint start = 0, end; start < n; start = end) {
            /* A band holds no more items than could well be side by side. */
            const guint size =
                CLAMP((n + 1 - any_diagram_information(diagram, rising[start])) / 2 + 1, 1, band);
            end = start + 3 * size / 2 > n ? n : start + size;
            while (end < n && heights.values[rising[end]] == heights.values[rising[end - 1]])
                end++;
            spread_band(rising + start, end - start, keys, reaches, places);
        }
    }
    straighten(diagram, chains, places);
}
