/* What the answers imply. It drives the engine on a seeded shuffle of the
 * items that are not removed; "node" means an item's number there.
 *
 * The engine knows only strict order. Equal items are glued into a class: a chain to which every
 * other node relates as a whole. */
#pragma once

#include "engine/gauge.h"
#include "ranking/ranking-file.h"

#define ANY_NO_NODE G_MAXUINT16

typedef struct {
    AnyArena *arena;
    AnySorter *sorter;
    AnyGauge gauge;
    guint n, n_classes;
    AnyItem *items;         /* for each node */
    AnyItem *nodes;         /* for each item of the history; a removed one has that of an equal, or
                               ANY_NO_NODE */
    AnyItem *bottoms;       /* for each node: the lowest of its class, which names the class */
    AnyItem *tops;          /* for each class */
    guint n_strict;         /* strict answers that were news */
    guint n_contradictions; /* answers that were ignored; only an edited file has any */
} AnyKnowledge;

/* From a settled history. What a removed item showed about the others is kept. */
AnyKnowledge *any_knowledge_new(const AnyHistory *history, AnyRankingSettings settings);
void any_knowledge_free(AnyKnowledge *knowledge);

/* Adds an answer about two items that are not removed. */
void any_knowledge_learn(AnyKnowledge *knowledge, AnyAnswer answer);

typedef enum {
    ANY_RELATION_OPEN,
    ANY_RELATION_BETTER,
    ANY_RELATION_WORSE,
    ANY_RELATION_EQUAL,
} AnyRelation;

/* What the first of two such items is known to be to the second. */
AnyRelation any_knowledge_relation(const AnyKnowledge *knowledge, AnyPair items);

static inline gboolean any_knowledge_is_open(const AnyKnowledge *knowledge, AnyPair items)
{
    return any_knowledge_relation(knowledge, items) == ANY_RELATION_OPEN;
}
