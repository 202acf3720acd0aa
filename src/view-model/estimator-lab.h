/* What the estimator lab shows: a comparison of the estimators on one partial order, and the
 * layouts of its diagram. Any thread may make it. */
#pragma once

#include "view-model/estimator-comparison.h"
#include "view-model/layout/run-layout.h"
#include "view-model/layout/untangle.h"

typedef enum {
    ANY_LAB_UNTANGLED,
    ANY_LAB_INPUT_ORDER,
    ANY_N_LAB_LAYOUTS
} AnyLabLayout;

/* It owns all that it points to. */
typedef struct {
    AnyEstimatorComparison *estimator_comparison;
    float *places[ANY_N_LAB_LAYOUTS]; /* see AnyPlacedDiagram */
} AnyLab;

/* Reads the order @text. The first @n_start items stay near their places in @start, so that the
 * diagram is steady while the order is edited. */
AnyLab *any_lab_new(const char *text, const float *start, guint n_start, const AnyStop *stop,
                    GError **error);
void any_lab_free(AnyLab *lab);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyLab, any_lab_free)

/* Borrowed. An order has no true ranks, so ANY_LAYOUT_SORTED gives the input order. */
AnyPlacedDiagram any_lab_placed_diagram(const AnyLab *lab, AnyLayout layout);
