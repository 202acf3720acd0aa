#include "engine/order/diagram.h"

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

void any_diagram_clear(AnyDiagram *diagram)
{
    g_clear_pointer(&diagram->d, g_free);
    g_clear_pointer(&diagram->a, g_free);
    g_clear_pointer(&diagram->edges, g_free);
}

AnyPair *any_diagram_rising_edges(const AnyDiagram *diagram)
{
    /* d grows along every edge, so they are counted into its order. */
    g_autofree guint *starts = g_new0(guint, diagram->n + 2);
    AnyPair *edges = g_new0(AnyPair, diagram->n_edges + 1);
    for (guint e = 0; e < diagram->n_edges; e++)
        starts[diagram->d[diagram->edges[e].first] + 1]++;
    for (guint d = 1; d <= diagram->n; d++)
        starts[d] += starts[d - 1];
    for (guint e = 0; e < diagram->n_edges; e++)
        edges[starts[diagram->d[diagram->edges[e].first]]++] = diagram->edges[e];
    return edges;
}

AnyItem *any_diagram_parts(const AnyDiagram *diagram, const AnyPair *without)
{
    AnyItem *parts = g_new0(AnyItem, diagram->n);
    for (guint x = 0; x < diagram->n; x++)
        parts[x] = x;
    for (const AnyPair *edge = diagram->edges; edge < diagram->edges + diagram->n_edges; edge++) {
        AnyItem x = edge->first, y = edge->second;
        if (any_pair_has(without, x) && any_pair_has(without, y))
            continue;
        while (parts[x] != x)
            x = parts[x] = parts[parts[x]];
        while (parts[y] != y)
            y = parts[y] = parts[parts[y]];
        parts[MAX(x, y)] = MIN(x, y);
    }
    for (guint x = 0; x < diagram->n; x++)
        parts[x] = parts[parts[x]];
    return parts;
}

AnyKin *any_diagram_kin(const AnyDiagram *diagram, AnyItem item)
{
    g_autofree AnyPair *edges = any_diagram_rising_edges(diagram);
    AnyKin *kin = g_new0(AnyKin, diagram->n);
    kin[item] = ANY_KIN_SELF;
    for (guint i = 0; i < diagram->n_edges; i++)
        if (kin[edges[i].first] != ANY_KIN_NONE)
            kin[edges[i].second] = ANY_KIN_ANCESTOR;
    for (guint i = diagram->n_edges; i-- > 0;)
        if (edges[i].second == item || kin[edges[i].second] == ANY_KIN_DESCENDANT)
            kin[edges[i].first] = ANY_KIN_DESCENDANT;
    return kin;
}

int any_diagram_delta_range(const AnyDiagram *diagram)
{
    int range = 2;
    for (guint x = 0; x < diagram->n; x++)
        range = MAX(range, ABS(any_diagram_delta(diagram, x)));
    return range;
}
