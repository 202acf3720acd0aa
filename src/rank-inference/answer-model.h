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
    AnyRunningEstimator running_estimator;
    AnyNoisyBeliefs *noisy_beliefs; /* NULL unless it is robust */
    guint n, n_classes;
    AnyItem *bottoms;       /* for each node: the lowest of its class, which names the class */
    AnyItem *tops;          /* for each class */
    guint n_strict;         /* strict answers that were news */
    guint n_contradictions; /* answers that the order ruled out */
    guint quota;            /* it is not settled before the evidence has so many answers */
} AnyAnswerModel;

/* @algorithm must keep only the order. With one that expects errors, it is always robust. */
AnyAnswerModel *any_answer_model_new(const AnyAlgorithm *algorithm, guint n, gboolean is_robust);
void any_answer_model_free(AnyAnswerModel *model);

/* Adds that less.first < less.second or, with @is_tie, that they are level. */
void any_answer_model_learn(AnyAnswerModel *model, AnyPair less, gboolean is_tie);

/* Has robust knowledge ask about as many more questions as it has nodes, however sure it is. */
void any_answer_model_double_check(AnyAnswerModel *model);

static inline gboolean any_answer_model_distrusts_judge(const AnyAnswerModel *model)
{
    return model->noisy_beliefs && model->noisy_beliefs->is_doubted;
}

typedef enum {
    ANY_RELATION_OPEN,
    ANY_RELATION_BETTER,
    ANY_RELATION_WORSE,
    ANY_RELATION_EQUAL,
} AnyRankRelation;

/* What the order says that the first of two nodes is to the second. */
AnyRankRelation any_answer_model_relation(const AnyAnswerModel *model, AnyPair nodes);
