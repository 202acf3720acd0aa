/* Every estimator on one partial order, each with its expected error. */
#pragma once

#include "engine/linear-extensions/extensions.h"
#include "engine/running-estimator.h"
#include "files/named-order.h"

#define ANY_MAX_COMPARED_ESTIMATORS 8

typedef struct {
    const AnyEstimator *estimator;
    AnyItem *estimate; /* owned */
    double expected_error;
} AnyEstimatorResult;

/* It owns all that it points to. */
typedef struct {
    AnyNamedOrder *named;
    AnyExtensions *extensions; /* counted if the order is narrow enough, else sampled */
    AnyEstimatorResult results[ANY_MAX_COMPARED_ESTIMATORS];
    guint n_results;
} AnyEstimatorComparison;

/* Takes ownership of @named, even if it fails. The caller frees the result. */
AnyEstimatorComparison *any_estimator_comparison_new(AnyNamedOrder *named, const AnyStop *stop,
                                                     GError **error);
void any_estimator_comparison_free(AnyEstimatorComparison *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyEstimatorComparison, any_estimator_comparison_free)

/* Adds the result of an @estimator that is a script. Any other, or NULL, changes nothing. */
gboolean any_estimator_comparison_add(AnyEstimatorComparison *self, const AnyEstimator *estimator,
                                      const AnyStop *stop, GError **error);

/* Borrowed; NULL for an estimator that needs an algorithm. */
const AnyEstimatorResult *any_estimator_comparison_find(const AnyEstimatorComparison *self,
                                                        const AnyEstimator *estimator);

/* "408 linear extensions", or that they were sampled; translated. The caller frees it. */
char *any_estimator_comparison_describe(const AnyEstimatorComparison *self);
