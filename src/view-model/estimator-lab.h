/* What the estimator lab shows: an assessment with its diagram laid out. Any thread may make it. */
#pragma once

#include "view-model/estimator-comparison.h"
#include "view-model/layout/run-layout.h"
#include "view-model/layout/untangle.h"

typedef struct {
    AnyEstimatorComparison *estimator_comparison;
    float *places[2]; /* untangled, and in input order */
} AnyLab;

/* Reads the order @text. The first @n_start items stay near their places in @start. */
AnyLab *any_lab_new(const char *text, const float *start, guint n_start, const AnyStop *stop,
                    GError **error);
void any_lab_free(AnyLab *lab);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyLab, any_lab_free)

AnyPlacedDiagram any_lab_placed_diagram(const AnyLab *lab, AnyLayout layout);
