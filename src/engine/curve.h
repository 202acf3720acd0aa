/* An algorithm with an estimator: one curve of a plot. */
#pragma once

#include "engine/running-estimator.h"

typedef struct {
    const AnyAlgorithm *algorithm;
    const AnyEstimator *estimator;
} AnyCurve;

/* What an algorithm goes with when no estimator is named. */
static inline const AnyEstimator *any_usual_estimator(const AnyAlgorithm *algorithm)
{
    return algorithm->expects_errors ? &any_native : &any_rho;
}

static inline gboolean any_curve_equal(AnyCurve x, AnyCurve y)
{
    return x.algorithm == y.algorithm && x.estimator == y.estimator;
}

/* Refuses a native estimate where there is none, or a list too long for the estimator. */
gboolean any_curve_check(AnyCurve curve, guint n, GError **error);

/* "corsort:rho", and a translated name such as "Corsort, ρ". The caller frees them. */
char *any_curve_id(AnyCurve curve);
char *any_curve_name(AnyCurve curve);
