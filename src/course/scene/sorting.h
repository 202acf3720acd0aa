/* How a scene sorts its list: the algorithms with their estimators, the judge and the metric. */
#pragma once

#include "view-model/runs.h"

/* A plain value. */
typedef struct {
    AnyCurve curves[ANY_MAX_LANES];
    guint n_curves;
    AnyMetric metric;
    AnyNoise noise;
} AnySorting;

/* Corsort with ρ, measured by the footrule, with a judge who never errs. */
AnySorting any_sorting_default(void);

/* Sets the curves from "corsort:rho,asort:native". For @carried, see script/name-lookup.h. */
gboolean any_sorting_parse_curves(AnySorting *sorting, const char *text, GHashTable *carried,
                                  GError **error);

/* Whether it has from @least to @most curves, each of which can sort @n items. */
gboolean any_sorting_check(const AnySorting *sorting, guint least, guint most, guint n,
                           GError **error);

/* For a scene in which no algorithm questions a judge. */
gboolean any_sorting_check_no_noise(const AnySorting *sorting, GError **error);
