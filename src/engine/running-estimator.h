/* An estimator at work on a sort whose true order is known. */
#pragma once

#include "engine/estimators/estimator.h"
#include "engine/metric.h"
#include "engine/sorter.h"

typedef struct {
    const AnyEstimator *estimator;
    gpointer state;
    const guint16 *rank;
    guint n;
} AnyGauge;

/* @sorter must be fresh, and have at most one native gauge. @rank must outlive the gauge. */
AnyGauge any_gauge_start(const AnyEstimator *estimator, AnySorter *sorter, const guint16 *rank);
const AnyItem *any_gauge_estimate(const AnyGauge *gauge);
guint32 any_gauge_error(const AnyGauge *gauge, AnyMetric metric);
