/* A history's items as the nodes of its knowledge: those that are not removed, in a seeded shuffle.
 */
#pragma once

#include "rank-inference/answer-model.h"
#include "ranking/ranking-file.h"

#define ANY_NO_NODE G_MAXUINT16

/* It owns all three. */
typedef struct {
    AnyKnowledge *knowledge;
    AnyItem *items; /* for each node */
    AnyItem *nodes; /* for each item; a removed one has that of an equal, or ANY_NO_NODE */
} AnyRoster;

/* Learns the answers of a settled history. What a removed item showed about the others is kept. */
void any_roster_init(AnyRoster *roster, const AnyHistory *history, AnyRankingSettings settings);
void any_roster_clear(AnyRoster *roster);

static inline AnyPair any_roster_nodes(const AnyRoster *roster, AnyPair items)
{
    return (AnyPair){roster->nodes[items.first], roster->nodes[items.second]};
}

/* Adds an answer about two items that have nodes. */
static inline void any_roster_learn(const AnyRoster *roster, AnyAnswer answer)
{
    any_knowledge_learn(roster->knowledge,
                        any_roster_nodes(roster, (AnyPair){answer.worse, answer.better}),
                        answer.equal);
}
