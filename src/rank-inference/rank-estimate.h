/* The ranking that an answer model suggests, and how sure it is. */
#pragma once

#include "rank-inference/next-question.h"

typedef struct {
    AnyItem vertex;  /* in the diagram, where equal nodes share one */
    guint rank;      /* from 1, the best; equal nodes share the best of their places */
    guint low, high; /* its true rank lies here about nine times in ten */
} AnyNodeEstimate;

/* It owns its array and its diagram. */
typedef struct {
    AnyNodeEstimate *node_estimates; /* for each node */
    AnyDiagram diagram;              /* of the answers that are believed */
    double expected_error;           /* the mean distance of a node from its true place */
    AnyStage stage;
    guint remaining;   /* about how many questions are left; 0 if settled or at low gain */
    guint top_settled; /* how many of the best are in their places */
} AnyRankEstimate;

void any_rank_estimate_init(AnyRankEstimate *estimate, AnyAnswerModel *model, AnyGoal goal);
void any_rank_estimate_clear(AnyRankEstimate *estimate);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyRankEstimate, any_rank_estimate_clear)
