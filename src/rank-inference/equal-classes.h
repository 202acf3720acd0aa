/* An answer model's estimate as classes of equal nodes, and their diagram.
 *
 * While the judge is trusted, the estimate is ep, which agrees with every answer. Robust EPsort's
 * own might not, and would then overrule an answer that nothing has contradicted. The two are the
 * same once the order is total. With a distrusted judge, the estimate is Robust EPsort's. */
#pragma once

#include "rank-inference/answer-model.h"

typedef struct {
    AnyItem bottom; /* one of its nodes */
    AnyItem vertex; /* in the diagram. These keep the order of the nodes, so they seldom change */
    guint size;
    guint rank; /* the best of its places, from 1 */
} AnyEqualClass;

/* It owns its arrays. */
typedef struct {
    guint count;
    AnyEqualClass *all; /* the worst first */
    guint16 *class_of;  /* for each node: its index in all */
} AnyEqualClasses;

void any_equal_classes_init(AnyEqualClasses *classes, AnyAnswerModel *model);
void any_equal_classes_clear(AnyEqualClasses *classes);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyEqualClasses, any_equal_classes_clear)

/* With a distrusted judge, @diagram has only the answers that agree with the estimate. */
void any_equal_classes_init_diagram(const AnyEqualClasses *classes, const AnyAnswerModel *model,
                                    AnyDiagram *diagram);
