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

static int compare_lower_ends(gconstpointer first, gconstpointer second, gpointer diagram)
{
    const guint16 *d = ((const AnyDiagram *)diagram)->d;
    return d[((const AnyPair *)first)->first] - d[((const AnyPair *)second)->first];
}

AnyKin *any_diagram_kin(const AnyDiagram *diagram, AnyItem item)
{
    /* d grows along every edge, so one pass in its order follows all paths. */
    g_autofree AnyPair *edges = g_memdup2(diagram->edges, diagram->n_edges * sizeof(AnyPair));
    g_qsort_with_data(edges, (int)diagram->n_edges, sizeof *edges, compare_lower_ends,
                      (gpointer)diagram);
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

double any_diagram_known_share(const AnyDiagram *diagram)
{
    double pairs = 0;
    for (guint x = 0; x < diagram->n; x++)
        pairs += diagram->d[x] - 1;
    return diagram->n > 1 ? 2 * pairs / diagram->n / (diagram->n - 1) : 0;
}
