/* The estimate of some knowledge as classes of equal nodes, and their diagram. */
#pragma once

#include "rank-inference/answer-model.h"

typedef struct {
    AnyItem bottom; /* one of its nodes */
    AnyItem vertex; /* in the diagram. These keep the order of the nodes, so they seldom change */
    guint size;
    guint rank; /* the best of its places, from 1 */
} AnyClass;

/* It owns its arrays. */
typedef struct {
    guint count;
    AnyClass *all;     /* the worst first */
    guint16 *class_of; /* each node */
} AnyClasses;

void any_classes_init(AnyClasses *classes, AnyKnowledge *knowledge);
void any_classes_clear(AnyClasses *classes);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyClasses, any_classes_clear)

/* Initialises @diagram. Of a doubted judge, it has the answers that agree with the estimate. */
void any_classes_draw(const AnyClasses *classes, const AnyKnowledge *knowledge,
                      AnyDiagram *diagram);
