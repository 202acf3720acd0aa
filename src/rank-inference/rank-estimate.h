/* The ranking that some knowledge suggests, and how sure it is. */
#pragma once

#include "rank-inference/next-question.h"

typedef struct {
    AnyItem vertex;  /* in the diagram, where equal nodes share one */
    guint rank;      /* from 1, the best; equal nodes share the best of their places */
    guint low, high; /* its true rank lies here about nine times in ten */
} AnyProspect;

/* It owns its array and its diagram. */
typedef struct {
    AnyProspect *prospects; /* for each node */
    AnyDiagram diagram;     /* of the answers that are believed */
    double expected_error;  /* the mean distance of a node from its true place */
    AnyStage stage;
    guint remaining; /* about how many questions are left; 0 once all is settled or spent */
    guint leaders;   /* how many of the best are in their places */
} AnyOutlook;

void any_outlook_init(AnyOutlook *outlook, AnyKnowledge *knowledge, AnyGoal goal);
void any_outlook_clear(AnyOutlook *outlook);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyOutlook, any_outlook_clear)
