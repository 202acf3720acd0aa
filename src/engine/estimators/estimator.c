#include "engine/estimators/estimator.h"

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
