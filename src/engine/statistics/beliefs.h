/* A Gaussian belief about each item's hidden value, kept by expectation propagation (Minka), as in
 * TrueSkill (Herbrich, Minka and Graepel) but without noise. The prior is N(0, 1), and each edge of
 * the Hasse diagram is a hard constraint that holds one Gaussian message to each of its ends. */
#pragma once

#include "engine/order/order.h"
#include "engine/statistics/gaussian.h"

/* A Gaussian by its precision, and its precision times its mean: a product of two is their sum. */
typedef struct {
    double precision, precision_mean;
} AnyMessage;

enum {
    ANY_LOWER,
    ANY_UPPER
};

typedef struct {
    AnyMessage messages[2]; /* to its lower and its upper end */
    AnyItem ends[2];
    guint32 next[2]; /* the next edge with the same item at that end; 0 for none */
} AnyBeliefEdge;

typedef struct {
    double mean, variance;
} AnyBelief;

typedef struct {
    AnyMessage total; /* the prior times all its messages */
    AnyBelief cached; /* its belief when its edges were last updated */
    guint32 edges[2]; /* the first edge of which it is the lower end, and the upper */
    guint8 queued, moved;
} AnyBeliefNode;

/* Read its fields freely. */
typedef struct AnyBeliefs {
    AnyArena *arena;
    const AnyOrder *order;
    const AnyGaussian *gaussian;
    AnyBeliefNode *nodes;
    AnyBeliefEdge *edges;                  /* from 1 */
    guint32 n_edges, capacity, first_free; /* spare ones are linked by next[0] */
    AnyItem *queue;
    guint queue_mask;

    AnyItem *sorted; /* by settled mean */
    guint16 *places;
    AnyItem *moved; /* whose settled belief the latest news changed */
    guint n_moved;
} AnyBeliefs;

/* For an empty order. It belongs to @arena. */
AnyBeliefs *any_beliefs_new(AnyArena *arena, const AnyOrder *order);

/* Call with each fact that was news to the order, just after adding it there. */
void any_beliefs_learn(AnyBeliefs *beliefs, AnyPair less);

static inline AnyBelief any_beliefs_of(const AnyBeliefs *beliefs, AnyItem x)
{
    const double variance = 1 / beliefs->nodes[x].total.precision;
    return (AnyBelief){beliefs->nodes[x].total.precision_mean * variance, variance};
}

/* About how far the rank of @x may be off, as a share of all ranks; 0 once its place is known. */
double any_beliefs_rank_spread(const AnyBeliefs *beliefs, AnyItem x);
