/* A partial order as it is drawn: its Hasse diagram, and each item's scores. */
#pragma once

#include "engine/order/order.h"

/* It owns its arrays. */
typedef struct {
    guint n;
    guint16 *d, *a;
    AnyPair *edges; /* of the Hasse diagram, smaller end first */
    guint n_edges;
} AnyDiagram;

void any_diagram_init(AnyDiagram *diagram, const AnyOrder *order, const AnyPair *edges,
                      guint n_edges);

/* The diagram of those of the @count @answers that agree with an estimate. @places gives each
 * item's place in that estimate. */
void any_diagram_init_from_estimate(AnyDiagram *diagram, guint n, const guint16 *places,
                                    const AnyPair *answers, guint count);

void any_diagram_clear(AnyDiagram *diagram);

/* Whether they list the same edges. */
gboolean any_diagram_equal(const AnyDiagram *x, const AnyDiagram *y);

static inline guint any_diagram_information(const AnyDiagram *diagram, AnyItem x)
{
    return (guint)diagram->d[x] + diagram->a[x];
}

/* Whether @x is comparable with every other item. */
static inline gboolean any_diagram_is_placed(const AnyDiagram *diagram, AnyItem x)
{
    return any_diagram_information(diagram, x) > diagram->n;
}

static inline double any_diagram_rho(const AnyDiagram *diagram, AnyItem x)
{
    return (double)diagram->d[x] / any_diagram_information(diagram, x);
}

static inline int any_diagram_delta(const AnyDiagram *diagram, AnyItem x)
{
    return diagram->d[x] - diagram->a[x];
}

/* Its edges in an order in which one pass follows every path upwards. The caller frees them. */
AnyPair *any_diagram_rising_edges(const AnyDiagram *diagram);

/* The connected components: for each item, the lowest-numbered item that edges connect it with. It
 * leaves out the edge @without (nullable). The caller frees the array. */
AnyItem *any_diagram_components(const AnyDiagram *diagram, const AnyPair *without);

typedef enum {
    ANY_ITEM_RELATION_NONE,
    ANY_ITEM_RELATION_SELF,
    ANY_ITEM_RELATION_ANCESTOR,
    ANY_ITEM_RELATION_DESCENDANT,
} AnyItemRelation;

/* What each item is to @item. The caller frees the array. */
AnyItemRelation *any_diagram_relations(const AnyDiagram *diagram, AnyItem item);

/* The Δ that the top of the diagram, and the end of its colour scale, stand for. */
int any_diagram_delta_range(const AnyDiagram *diagram);
