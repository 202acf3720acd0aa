/* What a judge's answers imply about n nodes, for rankings and the library.
 *
 * The engine knows only strict order. Equal nodes are glued into a class: a chain to which every
 * other node relates as a whole. Robust knowledge also weighs each answer as evidence. Once the
 * judge has contradicted itself, only that evidence counts, and the order stays as it was. */
#pragma once

#include "engine/running-estimator.h"

typedef struct {
    AnyArena *arena;
    AnySorter *sorter;
    AnyGauge gauge;
    AnyEvidence *evidence; /* NULL unless it is robust */
    guint n, n_classes;
    AnyItem *bottoms;       /* for each node: the lowest of its class, which names the class */
    AnyItem *tops;          /* for each class */
    guint n_strict;         /* strict answers that were news */
    guint n_contradictions; /* answers that the order ruled out */
    guint quota;            /* it is not settled before the evidence has so many answers */
} AnyKnowledge;

/* @algorithm must keep only the order. With one that expects errors, it is always robust. */
AnyKnowledge *any_knowledge_new(const AnyAlgorithm *algorithm, guint n, gboolean is_robust);
void any_knowledge_free(AnyKnowledge *knowledge);

/* Adds that less.first < less.second or, with @is_tie, that they are level. */
void any_knowledge_learn(AnyKnowledge *knowledge, AnyPair less, gboolean is_tie);

/* Has robust knowledge ask about as many more questions as it has nodes, however sure it is. */
void any_knowledge_double_check(AnyKnowledge *knowledge);

static inline gboolean any_knowledge_is_doubted(const AnyKnowledge *knowledge)
{
    return knowledge->evidence && knowledge->evidence->is_doubted;
}

typedef enum {
    ANY_RELATION_OPEN,
    ANY_RELATION_BETTER,
    ANY_RELATION_WORSE,
    ANY_RELATION_EQUAL,
} AnyRelation;

/* What the order says that the first of two nodes is to the second. */
AnyRelation any_knowledge_relation(const AnyKnowledge *knowledge, AnyPair nodes);
