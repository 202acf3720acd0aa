/* An estimator at work on one sort. */
#pragma once

#include "engine/estimators/estimator.h"
#include "engine/metric.h"
#include "engine/sorter.h"

typedef struct {
    const AnyEstimator *estimator;
    gpointer state;
    const guint16 *rank;
    guint n;
} AnyRunningEstimator;

/* @sorter must have had no answer yet, and at most one native estimator may run on it. @rank has
 * the true ranks, and must outlive the result. It may be NULL if the error is never asked for. */
AnyRunningEstimator any_running_estimator_start(const AnyEstimator *estimator, AnySorter *sorter,
                                                const guint16 *rank);
const AnyItem *any_running_estimator_estimate(const AnyRunningEstimator *running);
guint32 any_running_estimator_error(const AnyRunningEstimator *running, AnyMetric metric);
