#include "engine/running-estimator.h"

AnyGauge any_gauge_start(const AnyEstimator *estimator, AnySorter *sorter, const guint16 *rank)
{
    return (AnyGauge){estimator, estimator->start(estimator, sorter, rank), rank, sorter->n};
}

const AnyItem *any_gauge_estimate(const AnyGauge *gauge)
{
    return gauge->estimator->estimate(gauge->state);
}

guint32 any_gauge_error(const AnyGauge *gauge, AnyMetric metric)
{
    if (metric == ANY_METRIC_FOOTRULE && gauge->estimator->footrule)
        return gauge->estimator->footrule(gauge->state);
    return any_metric_measure(metric, any_gauge_estimate(gauge), gauge->rank, gauge->n);
}
