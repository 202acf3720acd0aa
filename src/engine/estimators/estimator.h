/* The table of estimators, which turn a sort in progress into a guess at the sorted list. */
#pragma once

#include "engine/algorithm-api/sorter-state.h"

typedef struct AnyEstimator AnyEstimator;

/* Its state lives in the sorter's arena. Texts are untranslated: pass them through _(). */
struct AnyEstimator {
    const char *id;
    const char *name;
    const char *summary;
    guint dash; /* the number of its line pattern in plots; 0 is solid */
    guint max_items;
    gboolean needs_order; /* FALSE for the algorithm's own list */

    const AnyScript *script; /* NULL for a built-in estimator */

    /* @rank (nullable) serves only to keep the footrule; estimates never depend on it. */
    gpointer (*start)(const AnyEstimator *estimator, AnySorter *sorter, const guint16 *rank);
    /* The items, smallest first; borrowed until the next answer. */
    const AnyItem *(*estimate)(gpointer state);
    /* Optional: the footrule of that estimate, faster than by measuring it. */
    guint32 (*footrule)(gpointer state);
};

/* NULL-terminated, in menu order. */
extern const AnyEstimator *const any_estimators[];
extern const AnyEstimator any_native, any_rho, any_delta, any_median, any_optimal, any_ep;

const AnyEstimator *any_estimator_find(const char *id, GError **error);
