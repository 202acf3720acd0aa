/* What a judge's answers imply about n nodes, for rankings and the library.
 *
 * The engine knows only strict order. So equal nodes are joined into a class: a chain in that
 * order, to which every other node relates as a whole. A robust model also gives each answer to
 * Robust EPsort. Once that distrusts the judge, the order and the classes stay as they were. */
#pragma once

#include "engine/running-estimator.h"
#include "engine/statistics/robust-driver.h"

/* Read its fields freely. */
typedef struct {
    AnyArena *arena;
    AnySorter *sorter;                     /* it holds the order */
    AnyRunningEstimator running_estimator; /* ep, whose estimate agrees with the order */
    AnyRobustDriver *robust;               /* NULL if every answer is taken as true */
    guint n;
    AnyItem *bottoms;       /* for each node: the lowest of its class, which names the class */
    AnyItem *tops;          /* for each class: its highest node */
    guint n_strict;         /* answers that were new to the order, and not ties */
    guint n_contradictions; /* answers that the order ruled out */
} AnyAnswerModel;

/* @algorithm must keep only the order. With one that expects errors, the model is always robust. */
AnyAnswerModel *any_answer_model_new(const AnyAlgorithm *algorithm, guint n, gboolean is_robust);
void any_answer_model_free(AnyAnswerModel *model);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyAnswerModel, any_answer_model_free)

/* Adds that less.first < less.second or, with @is_tie, that they are equal. */
AnyAnswerKind any_answer_model_learn(AnyAnswerModel *model, AnyPair less, gboolean is_tie);

static inline gboolean any_answer_model_distrusts_judge(const AnyAnswerModel *model)
{
    return model->robust && model->robust->beliefs->is_distrusted;
}

/* What the order says that the first of two nodes is to the second. */
static inline AnyRankRelation any_answer_model_relation(const AnyAnswerModel *model, AnyPair nodes)
{
    return any_implied_relation(model->sorter->order, model->bottoms, nodes);
}
