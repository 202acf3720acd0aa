/* Everything that is known after k comparisons: what one picture shows. */
#pragma once

#include "engine/algorithm-api/explanation.h"
#include "engine/order/diagram.h"

/* It owns its arrays, and borrows the labels of its trace. */
typedef struct {
    guint k;
    AnyDiagram diagram;
    AnyDiagram before; /* as it was without comparison k */
    AnyItem *estimate; /* smallest first */
    /* Each item's standard deviation in rank, as a share of all ranks. NULL without beliefs. */
    double *spreads;
    guint32 error;
    guint known;                    /* comparable pairs */
    guint newly_known;              /* how many of them comparison k added; 0 if it was implied */
    gboolean omits_doubted_answers; /* the diagram omits the answers that the algorithm now takes as
                                       wrong */
    gboolean has_next;
    AnyPair next;
    gboolean next_implied; /* the order already tells its answer */
    AnyExplanation explanation;
} AnyStep;

static inline gboolean any_step_is_sorted(const AnyStep *step)
{
    return step->known == any_pair_count(step->diagram.n);
}

void any_step_free(AnyStep *step);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyStep, any_step_free)
