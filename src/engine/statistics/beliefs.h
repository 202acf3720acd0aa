/* A Gaussian belief about each item's hidden value, kept by expectation propagation (Minka), as in
 * TrueSkill (Herbrich, Minka and Graepel) but without noise. The prior is N(0, 1), and each edge of
 * the Hasse diagram is a hard constraint that holds one Gaussian message to each of its ends. */
#pragma once

#include "engine/order/order.h"
#include "engine/statistics/gaussian.h"

#include <math.h>

/* A Gaussian by its precision, and its precision times its mean: a product of two is their sum. */
typedef struct {
    double precision, precision_mean;
} AnyMessage;

/* The ends of an edge, as indexes of the arrays below. */
enum {
    ANY_LOWER,
    ANY_UPPER,
    ANY_EDGE_ENDS,
};

typedef struct {
    AnyMessage messages[ANY_EDGE_ENDS];
    AnyItem ends[ANY_EDGE_ENDS];
    guint32 next[ANY_EDGE_ENDS]; /* the next edge with the same item at that end; 0 for none */
} AnyBeliefEdge;

typedef struct {
    double mean, variance;
} AnyBelief;

typedef struct {
    AnyMessage total;             /* the prior times all its messages */
    AnyBelief cached;             /* its belief when its edges were last updated */
    guint32 edges[ANY_EDGE_ENDS]; /* the first edge that has this item at that end; 0 for none */
    guint8 queued, moved;
} AnyBeliefNode;

#define ANY_PRIOR_NODE ((AnyBeliefNode){.total.precision = 1, .cached.variance = 1})

static inline AnyBelief any_belief_of_node(const AnyBeliefNode *node)
{
    const double variance = 1 / node->total.precision;
    return (AnyBelief){node->total.precision_mean * variance, variance};
}

/* Whether its mean is more than @tolerance deviations away from the cached one. */
static inline gboolean any_belief_has_moved(const AnyBeliefNode *node, double tolerance)
{
    const double shift = node->total.precision_mean - node->cached.mean * node->total.precision;
    return shift * shift > tolerance * tolerance * node->total.precision;
}

/* How much narrowing a belief would lower the error: its variance times the spread of its rank. */
static inline double any_belief_weight(const AnyGaussian *gaussian, AnyBelief belief)
{
    const double inverse = 1 / sqrt(1 + belief.variance);
    return belief.variance * sqrt(belief.variance) * inverse *
           any_gaussian_bell(gaussian, belief.mean * inverse);
}

/* Puts edge number @index at the head of its two items' lists. The caller stores the result. */
static inline AnyBeliefEdge any_belief_edge_link(AnyPair less, guint32 index, AnyBeliefNode *nodes)
{
    const AnyBeliefEdge edge = {
        .ends = {[ANY_LOWER] = less.first, [ANY_UPPER] = less.second},
        .next = {[ANY_LOWER] = nodes[less.first].edges[ANY_LOWER],
                 [ANY_UPPER] = nodes[less.second].edges[ANY_UPPER]},
    };
    nodes[less.first].edges[ANY_LOWER] = index;
    nodes[less.second].edges[ANY_UPPER] = index;
    return edge;
}

/* The item that is not at that @end. */
static inline AnyItem any_belief_edge_other(const AnyBeliefEdge *edge, guint end)
{
    return edge->ends[end == ANY_LOWER ? ANY_UPPER : ANY_LOWER];
}

/* Replaces the message to one @end, in the edge and in that item's belief. */
static inline void any_belief_edge_send(AnyBeliefEdge *edge, guint end, AnyMessage message,
                                        AnyBeliefNode *nodes)
{
    AnyMessage *total = &nodes[edge->ends[end]].total;
    total->precision += message.precision - edge->messages[end].precision;
    total->precision_mean += message.precision_mean - edge->messages[end].precision_mean;
    edge->messages[end] = message;
}

/* Read its fields freely. */
typedef struct AnyBeliefs {
    AnyArena *arena;
    const AnyOrder *order;
    const AnyGaussian *gaussian;
    AnyBeliefNode *nodes;
    AnyBeliefEdge *edges;                  /* from 1 */
    guint32 n_edges, capacity, first_free; /* free edges are linked by next[ANY_LOWER] */
    AnyItem *queue;
    guint queue_mask;

    AnyItem *sorted; /* by cached mean */
    guint16 *places; /* of each item in sorted */
    AnyItem *moved;  /* the items whose cached belief the latest fact changed */
    guint n_moved;
} AnyBeliefs;

/* For an empty order. It belongs to @arena. */
AnyBeliefs *any_beliefs_new(AnyArena *arena, const AnyOrder *order);

/* Call with each fact that was new to the order, just after adding it there. */
void any_beliefs_learn(AnyBeliefs *beliefs, AnyPair less);

static inline AnyBelief any_beliefs_of(const AnyBeliefs *beliefs, AnyItem x)
{
    return any_belief_of_node(&beliefs->nodes[x]);
}

/* About how far the rank of @x may be off, as a share of all ranks; 0 once its place is known. */
double any_beliefs_rank_spread(const AnyBeliefs *beliefs, AnyItem x);
