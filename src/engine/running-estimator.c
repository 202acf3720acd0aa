#include "engine/running-estimator.h"

AnyRunningEstimator any_running_estimator_start(const AnyEstimator *estimator, AnySorter *sorter,
                                                const guint16 *rank)
{
    gpointer state = estimator->start(estimator, sorter, rank);
    return (AnyRunningEstimator){
        .estimator = estimator, .state = state, .rank = rank, .n = sorter->n};
}

const AnyItem *any_running_estimator_estimate(const AnyRunningEstimator *running)
{
    return running->estimator->estimate(running->state);
}

guint32 any_running_estimator_error(const AnyRunningEstimator *running, AnyMetric metric)
{
    if (metric == ANY_METRIC_FOOTRULE && running->estimator->footrule)
        return running->estimator->footrule(running->state);
    return any_metric_measure(metric, any_running_estimator_estimate(running), running->rank,
                              running->n);
}
