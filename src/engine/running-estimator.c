#include "engine/running-estimator.h"

AnyRunningEstimator any_running_estimator_start(const AnyEstimator *estimator, AnySorter *sorter,
                                                const guint16 *rank)
{
    return (AnyRunningEstimator){estimator, estimator->start(estimator, sorter, rank), rank,
                                 sorter->n};
}

const AnyItem *any_running_estimator_estimate(const AnyRunningEstimator *running_estimator)
{
    return running_estimator->estimator->estimate(running_estimator->state);
}

guint32 any_running_estimator_error(const AnyRunningEstimator *running_estimator, AnyMetric metric)
{
    if (metric == ANY_METRIC_FOOTRULE && running_estimator->estimator->footrule)
        return running_estimator->estimator->footrule(running_estimator->state);
    return any_metric_measure(metric, any_running_estimator_estimate(running_estimator),
                              running_estimator->rank, running_estimator->n);
}
