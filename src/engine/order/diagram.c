#include "engine/order/diagram.h"

#include <string.h>

void any_diagram_init(AnyDiagram *diagram, const AnyOrder *order, const AnyPair *edges,
                      guint n_edges)
{
    *diagram = (AnyDiagram){
        .n = order->n,
        .d = g_memdup2(order->d, order->n * sizeof(guint16)),
        .a = g_memdup2(order->a, order->n * sizeof(guint16)),
        .edges = g_memdup2(edges, n_edges * sizeof(AnyPair)),
        .n_edges = n_edges,
    };
}

/* Does @row |= @other, and returns how many bits were new. */
static guint merge_row(guint64 *row, const guint64 *other, gsize words)
{
    guint gained = 0;
    for (gsize w = 0; w < words; w++) {
        const guint64 added = other[w] & ~row[w];
        row[w] |= added;
        gained += added ? __builtin_popcountll(added) : 0;
    }
    return gained;
}

/* Finds the edges and d. @rows has a row for each place, with a bit for each lower place that was
 * answered to be smaller; it ends with all descendants. An item's answers are taken from the
 * nearest place down, and one that the nearer ones imply is no edge. */
static void find_covers(AnyDiagram *diagram, const AnyItem *sorted, guint64 *rows, gsize words)
{
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(AnyPair));
    g_autofree guint64 *asked = g_new0(guint64, words);
    for (gsize q = 0; q < diagram->n; q++) {
        guint64 *row = rows + q * words;
        memcpy(asked, row, words * sizeof *row);
        memset(row, 0, words * sizeof *row);
        row[any_word_of(q)] = any_bit(q);
        diagram->d[sorted[q]] = 1;
        for (gsize w = any_word_of(q) + 1; w-- > 0;)
            while (asked[w] & ~row[w]) {
                const gsize p = (w + 1) * ANY_WORD_BITS - 1 - __builtin_clzll(asked[w] & ~row[w]);
                diagram->d[sorted[q]] += merge_row(row, rows + p * words, w + 1);
                g_array_append_vals(edges, &(AnyPair){sorted[p], sorted[q]}, 1);
            }
    }
    diagram->n_edges = edges->len;
    diagram->edges = g_array_steal(edges, NULL);
}

/* Finds a from the edges that find_covers() listed. @rows is work space. */
static void count_ancestors(AnyDiagram *diagram, const guint16 *places, guint64 *rows, gsize words)
{
    memset(rows, 0, diagram->n * words * sizeof *rows);
    for (gsize p = 0; p < diagram->n; p++) {
        rows[p * words + any_word_of(p)] = any_bit(p);
        diagram->a[p] = 1;
    }
    for (guint e = diagram->n_edges; e-- > 0;) {
        const AnyPair edge = diagram->edges[e];
        diagram->a[edge.first] +=
            merge_row(rows + places[edge.first] * words, rows + places[edge.second] * words, words);
    }
}

void any_diagram_init_from_estimate(AnyDiagram *diagram, guint n, const guint16 *places,
                                    const AnyPair *answers, guint count)
{
    const gsize words = any_word_of(n) + 1;
    g_autofree guint64 *rows = g_new0(guint64, n * words); /* a row and a bit for each place */
    g_autofree AnyItem *sorted = g_new0(AnyItem, n);
    *diagram = (AnyDiagram){.n = n, .d = g_new0(guint16, n), .a = g_new0(guint16, n)};
    for (guint x = 0; x < n; x++)
        sorted[places[x]] = x;
    for (guint i = 0; i < count; i++) {
        const gsize p = places[answers[i].first], q = places[answers[i].second];
        rows[q * words + any_word_of(p)] |= p < q ? any_bit(p) : 0;
    }
    find_covers(diagram, sorted, rows, words);
    count_ancestors(diagram, places, rows, words);
}

void any_diagram_clear(AnyDiagram *diagram)
{
    g_clear_pointer(&diagram->d, g_free);
    g_clear_pointer(&diagram->a, g_free);
    g_clear_pointer(&diagram->edges, g_free);
}

gboolean any_diagram_equal(const AnyDiagram *x, const AnyDiagram *y)
{
    return x->n_edges == y->n_edges &&
           (x->n_edges == 0 || memcmp(x->edges, y->edges, x->n_edges * sizeof *x->edges) == 0);
}

AnyPair *any_diagram_rising_edges(const AnyDiagram *diagram)
{
    /* d grows along every edge, so a counting sort by the d of each edge's lower end will do. */
    g_autofree guint *starts = g_new0(guint, diagram->n + 2);
    AnyPair *edges = g_new0(AnyPair, diagram->n_edges + 1);
    for (guint e = 0; e < diagram->n_edges; e++)
        starts[diagram->d[diagram->edges[e].first] + 1]++;
    for (guint d = 1; d <= diagram->n; d++)
        starts[d] += starts[d - 1];
    for (guint e = 0; e < diagram->n_edges; e++) {
        const guint d = diagram->d[diagram->edges[e].first];
        edges[starts[d]++] = diagram->edges[e];
    }
    return edges;
}

/* The root of @x in a union-find forest. It halves the path on the way. */
static AnyItem find_root(AnyItem *parents, AnyItem x)
{
    while (parents[x] != x) {
        parents[x] = parents[parents[x]];
        x = parents[x];
    }
    return x;
}

AnyItem *any_diagram_components(const AnyDiagram *diagram, const AnyPair *without)
{
    AnyItem *parts = g_new0(AnyItem, diagram->n);
    for (guint x = 0; x < diagram->n; x++)
        parts[x] = x;
    for (const AnyPair *edge = diagram->edges; edge < diagram->edges + diagram->n_edges; edge++) {
        if (any_pair_has(without, edge->first) && any_pair_has(without, edge->second))
            continue;
        const AnyItem x = find_root(parts, edge->first);
        const AnyItem y = find_root(parts, edge->second);
        parts[MAX(x, y)] = MIN(x, y);
    }
    for (guint x = 0; x < diagram->n; x++)
        parts[x] = parts[parts[x]];
    return parts;
}

AnyItemRelation *any_diagram_relations(const AnyDiagram *diagram, AnyItem item)
{
    g_autofree AnyPair *edges = any_diagram_rising_edges(diagram);
    AnyItemRelation *relations = g_new0(AnyItemRelation, diagram->n);
    relations[item] = ANY_ITEM_RELATION_SELF;
    for (guint i = 0; i < diagram->n_edges; i++)
        if (relations[edges[i].first] != ANY_ITEM_RELATION_NONE)
            relations[edges[i].second] = ANY_ITEM_RELATION_ANCESTOR;
    for (guint i = diagram->n_edges; i-- > 0;)
        if (edges[i].second == item || relations[edges[i].second] == ANY_ITEM_RELATION_DESCENDANT)
            relations[edges[i].first] = ANY_ITEM_RELATION_DESCENDANT;
    return relations;
}

int any_diagram_delta_range(const AnyDiagram *diagram)
{
    int range = 2;
    for (guint x = 0; x < diagram->n; x++)
        range = MAX(range, ABS(any_diagram_delta(diagram, x)));
    return range;
}
