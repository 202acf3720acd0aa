/* Everything that is known after k comparisons: what one picture shows. */
#pragma once

#include "engine/explanation.h"
#include "engine/order.h"

/* A partial order as it is drawn. It owns its arrays. */
typedef struct {
    guint n;
    guint16 *d, *a;
    AnyPair *edges; /* of the Hasse diagram, oldest first, smaller end first */
    guint n_edges;
} AnyDiagram;

void any_diagram_init(AnyDiagram *diagram, const AnyOrder *order, const AnyPair *edges,
                      guint n_edges);
void any_diagram_clear(AnyDiagram *diagram);

static inline double any_diagram_rho(const AnyDiagram *diagram, AnyItem x)
{
    return (double)diagram->d[x] / (diagram->d[x] + diagram->a[x]);
}

static inline int any_diagram_delta(const AnyDiagram *diagram, AnyItem x)
{
    return diagram->d[x] - diagram->a[x];
}

typedef enum {
    ANY_KIN_NONE,
    ANY_KIN_SELF,
    ANY_KIN_ANCESTOR,
    ANY_KIN_DESCENDANT,
} AnyKin;

/* What each item is to @item. The caller frees the array. */
AnyKin *any_diagram_kin(const AnyDiagram *diagram, AnyItem item);

/* It owns its arrays, and borrows the labels of its trace. */
typedef struct {
    guint k;
    AnyDiagram diagram;
    AnyItem *estimate; /* smallest first */
    double *spreads;   /* if the run keeps beliefs: each item's deviation in rank, as a share of all
                          ranks */
    guint32 error;
    guint known;   /* comparable pairs */
    guint settled; /* how many of them comparison k added; 0 if it was implied */
    gboolean has_next;
    AnyPair next;
    gboolean next_implied;
    AnyExplanation explanation;
} AnyStep;

void any_step_free(AnyStep *step);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyStep, any_step_free)
