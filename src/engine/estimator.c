#include "engine/estimator.h"

const AnyEstimator *const any_estimators[] = {&any_native,  &any_rho, &any_delta, &any_median,
                                              &any_optimal, &any_ep,  NULL};

const AnyEstimator *any_estimator_find(const char *id, GError **error)
{
    const char *ids[G_N_ELEMENTS(any_estimators)] = {NULL};
    for (guint i = 0; any_estimators[i]; i++)
        ids[i] = any_estimators[i]->id;
    const int found = any_lookup(id, ids, _("Unknown estimator “%s”. Choose from: %s."), error);
    return found < 0 ? NULL : any_estimators[found];
}

guint any_estimator_index(const AnyEstimator *estimator)
{
    guint i = 0;
    while (any_estimators[i] && any_estimators[i] != estimator)
        i++;
    return i;
}

AnyGauge any_gauge_start(const AnyEstimator *estimator, AnySorter *sorter, const guint16 *rank)
{
    return (AnyGauge){estimator, estimator->start(sorter, rank), rank, sorter->n};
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
