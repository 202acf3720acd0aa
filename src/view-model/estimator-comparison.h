/* Every estimator on one partial order, each with its expected error. */
#pragma once

#include "engine/linear-extensions/extensions.h"
#include "engine/running-estimator.h"
#include "files/named-order.h"

#define ANY_MAX_VERDICTS 8

typedef struct {
    const AnyEstimator *estimator;
    AnyItem *estimate;
    double expected_error;
} AnyVerdict;

typedef struct {
    AnyNamedOrder *named;
    AnyExtensions *extensions; /* counted if the order is narrow enough, else sampled */
    AnyVerdict verdicts[ANY_MAX_VERDICTS];
    guint n_verdicts;
} AnyAssessment;

/* Takes ownership of @named, even if it fails. The caller frees the result. */
AnyAssessment *any_assessment_new(AnyNamedOrder *named, const AnyStop *stop, GError **error);
void any_assessment_free(AnyAssessment *assessment);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyAssessment, any_assessment_free)

/* Adds the verdict of one script. Any other @estimator, or NULL, changes nothing. */
gboolean any_assessment_add(AnyAssessment *assessment, const AnyEstimator *estimator,
                            const AnyStop *stop, GError **error);

/* NULL for an estimator that needs an algorithm. */
const AnyVerdict *any_assessment_find(const AnyAssessment *assessment,
                                      const AnyEstimator *estimator);

/* "408 linear extensions", or that they were sampled; translated. The caller frees it. */
char *any_assessment_describe(const AnyAssessment *assessment);
