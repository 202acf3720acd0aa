#include "view-model/layout/large-layout.h"

#include "base/sort-by-key.h"
#include "view-model/layout/heights.h"

#include <math.h>

/* A band with this share of its pairs open, or more, takes the whole width. */
#define FULL_WIDTH_SHARE 0.2
/* The longest path is drawn straight once it holds this share of the items. */
#define STRAIGHT_PATH_SHARE 0.12

double any_large_layout_half_width(guint n)
{
    return 1.5 * sqrt(n);
}

/* How many items are not yet comparable with @item. */
static guint count_open_pairs(const AnyDiagram *diagram, AnyItem item)
{
    return diagram->n + 1 - any_diagram_information(diagram, item);
}

/* Spreads the @count @items evenly, in the order of their @targets. */
static void spread_band(const AnyItem *items, guint count, const double *targets,
                        const double *half_widths, float *places)
{
    g_autofree double *keys = g_new0(double, count);
    for (guint i = 0; i < count; i++)
        keys[i] = targets[items[i]];
    g_autofree AnyItem *sorted = any_sort_by(keys, count);
    for (guint i = 0; i < count; i++) {
        const AnyItem item = items[sorted[i]];
        places[item] = (float)(half_widths[item] * ((2.0 * i + 1) / count - 1));
    }
}

/* How far each item may be from the middle. That grows with the open pairs of the items within
 * @window of it in the order @by_height. The caller frees the array. */
static double *find_half_widths(const AnyDiagram *diagram, const AnyItem *by_height, guint window)
{
    const guint n = diagram->n;
    g_autofree double *open_before = g_new0(double, n + 1);
    for (guint p = 0; p < n; p++)
        open_before[p + 1] = open_before[p] + count_open_pairs(diagram, by_height[p]);
    double *half_widths = g_new0(double, n);
    for (guint p = 0; p < n; p++) {
        if (any_diagram_is_placed(diagram, by_height[p]))
            continue;
        const guint from = p - MIN(p, window);
        const guint to = MIN(p + window + 1, n);
        const double open_share = (open_before[to] - open_before[from]) / (to - from) / n;
        half_widths[by_height[p]] =
            any_large_layout_half_width(n) * sqrt(MIN(open_share / FULL_WIDTH_SHARE, 1));
    }
    return half_widths;
}

typedef struct {
    guint16 edges_up, edges_down;
    guint16 depth;    /* the length of the longest path that ends here */
    AnyItem previous; /* on that path */
} Node;

/* For each item, the item that names its column. Here the longest path is a column too if it holds
 * a good share of all items, as the sorted list of an insertion sort does. The caller frees the
 * array. */
static AnyItem *find_columns(const AnyDiagram *diagram)
{
    const guint n = diagram->n;
    g_autofree AnyPair *edges = any_diagram_rising_edges(diagram);
    g_autofree Node *nodes = g_new0(Node, n);
    AnyItem deepest = 0;
    for (const AnyPair *edge = edges; edge < edges + diagram->n_edges; edge++) {
        Node *lower = &nodes[edge->first];
        Node *upper = &nodes[edge->second];
        lower->edges_up++;
        upper->edges_down++;
        if (lower->depth >= upper->depth) {
            upper->depth = lower->depth + 1;
            upper->previous = edge->first;
        }
        if (upper->depth > nodes[deepest].depth)
            deepest = edge->second;
    }
    AnyItem *column_of = g_new0(AnyItem, n);
    for (guint x = 0; x < n; x++)
        column_of[x] = x;
    for (const AnyPair *edge = edges; edge < edges + diagram->n_edges; edge++)
        if (nodes[edge->first].edges_up == 1 && nodes[edge->second].edges_down == 1)
            column_of[edge->second] = column_of[edge->first];
    if (nodes[deepest].depth >= STRAIGHT_PATH_SHARE * n)
        for (AnyItem x = deepest; nodes[x].depth > 0; x = nodes[x].previous)
            column_of[nodes[x].previous] = column_of[deepest];
    return column_of;
}

typedef struct {
    float mean_place;
    guint n_items;
    gboolean has_placed_item;
} Column;

/* Gives the items of each column the mean of their @places. A column goes to the middle if one of
 * its items has found its rank. */
static void straighten_columns(const AnyDiagram *diagram, const AnyItem *column_of, float *places)
{
    g_autofree Column *columns = g_new0(Column, diagram->n);
    for (guint x = 0; x < diagram->n; x++) {
        Column *column = &columns[column_of[x]];
        column->n_items++;
        column->mean_place += (places[x] - column->mean_place) / (float)column->n_items;
        if (any_diagram_is_placed(diagram, x))
            column->has_placed_item = TRUE;
    }
    for (guint x = 0; x < diagram->n; x++) {
        const Column *column = &columns[column_of[x]];
        places[x] = column->has_placed_item ? 0 : column->mean_place;
    }
}

/* For each item, the mean of its own place and its neighbours'. The caller frees the array. */
static double *find_targets(const AnyDiagram *diagram, const float *places)
{
    double *targets = g_new0(double, diagram->n);
    g_autofree guint *n_neighbours = g_new0(guint, diagram->n);
    for (guint x = 0; x < diagram->n; x++)
        targets[x] = places[x];
    for (const AnyPair *edge = diagram->edges; edge < diagram->edges + diagram->n_edges; edge++) {
        targets[edge->first] += places[edge->second];
        targets[edge->second] += places[edge->first];
        n_neighbours[edge->first]++;
        n_neighbours[edge->second]++;
    }
    for (guint x = 0; x < diagram->n; x++)
        targets[x] /= n_neighbours[x] + 1;
    return targets;
}

/* Where the band ends that begins at @start in the order @by_height. */
static guint find_band_end(const AnyDiagram *diagram, const double *heights,
                           const AnyItem *by_height, guint start, guint max_size)
{
    /* A band holds no more items than could well be side by side. */
    const guint size = MIN(count_open_pairs(diagram, by_height[start]) / 2 + 1, max_size);
    /* Less than half a band is not left over. */
    if (start + 3 * size / 2 > diagram->n)
        return diagram->n;
    /* Items of one height share a band. */
    guint end = start + size;
    while (end < diagram->n && heights[by_height[end]] == heights[by_height[end - 1]])
        end++;
    return end;
}

void any_large_layout_improve(const AnyDiagram *diagram, guint rounds, float *places)
{
    const guint n = diagram->n;
    const guint max_band_size = (guint)any_large_layout_half_width(n);
    g_auto(AnyHeights) heights;
    any_heights_init(&heights, diagram, ANY_HEIGHT_PLACE);
    g_autofree AnyItem *by_height = any_sort_by(heights.values, n);
    g_autofree double *half_widths = find_half_widths(diagram, by_height, max_band_size / 3);
    g_autofree AnyItem *column_of = find_columns(diagram);
    for (guint round = 0; round < rounds; round++) {
        straighten_columns(diagram, column_of, places);
        g_autofree double *targets = find_targets(diagram, places);
        guint start = 0;
        while (start < n) {
            const guint end =
                find_band_end(diagram, heights.values, by_height, start, max_band_size);
            spread_band(by_height + start, end - start, targets, half_widths, places);
            start = end;
        }
    }
    straighten_columns(diagram, column_of, places);
}
