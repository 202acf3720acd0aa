/* The answer model of a history. Its nodes are the items that are not removed, in a seeded
 * shuffle. */
#pragma once

#include "rank-inference/answer-model.h"
#include "ranking/ranking-file.h"

#define ANY_NO_NODE G_MAXUINT16

/* It owns all three. */
typedef struct {
    AnyAnswerModel *answer_model;
    AnyItem *items; /* for each node */
    AnyItem *nodes; /* for each item; a removed one has that of an equal, or ANY_NO_NODE */
} AnyHistoryModel;

/* Learns the answers of an up-to-date history. What a removed item showed about the others is kept.
 */
void any_history_model_init(AnyHistoryModel *history_model, const AnyHistory *history,
                            AnyRankingSettings settings);
void any_history_model_clear(AnyHistoryModel *history_model);

static inline AnyPair any_history_model_nodes(const AnyHistoryModel *history_model, AnyPair items)
{
    return (AnyPair){history_model->nodes[items.first], history_model->nodes[items.second]};
}

/* Adds an answer about two items that have nodes. */
static inline void any_history_model_learn(const AnyHistoryModel *history_model, AnyAnswer answer)
{
    any_answer_model_learn(
        history_model->answer_model,
        any_history_model_nodes(history_model, (AnyPair){answer.worse, answer.better}),
        answer.equal);
}
