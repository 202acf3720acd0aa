/* How a scene sorts its list: the algorithms with their estimators, the judge and the metric. */
#pragma once

#include "view-model/runs.h"

/* A plain value. */
typedef struct {
    AnyCurve curves[ANY_MAX_LANES];
    guint n_curves;
    AnyMetric metric;
    AnyNoise noise;
} AnySortSettings;

/* Corsort with ρ, measured by the footrule, with a judge who never errs. */
AnySortSettings any_sort_settings_default(void);

/* Sets the curves from "corsort:rho,asort:native". For @carried, see script/name-lookup.h. */
gboolean any_sort_settings_parse_curves(AnySortSettings *sort_settings, const char *text,
                                        GHashTable *carried, GError **error);

/* Whether it has from @least to @most curves, each of which can sort @n items. */
gboolean any_sort_settings_check(const AnySortSettings *sort_settings, guint least, guint most,
                                 guint n, GError **error);

/* For a scene in which no algorithm questions a judge. */
gboolean any_sort_settings_check_no_noise(const AnySortSettings *sort_settings, GError **error);
