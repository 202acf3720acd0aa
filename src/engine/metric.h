/* Distances between an estimate and the sorted list. */
#pragma once

#include "base/base.h"

typedef enum {
    ANY_METRIC_FOOTRULE, /* Spearman's: the sum of each item's distance from its place */
    ANY_METRIC_KENDALL,  /* Kendall's tau: the number of pairs in the wrong order */
} AnyMetric;

/* Indexed by AnyMetric; NULL-terminated. */
extern const char *const any_metric_ids[];

gboolean any_metric_find(const char *id, AnyMetric *metric, GError **error);

/* Translated; static. */
const char *any_metric_name(AnyMetric metric);

/* @estimate lists the items, smallest first; @rank gives each item's true place. */
guint32 any_metric_measure(AnyMetric metric, const AnyItem *estimate, const guint16 *rank, guint n);

/* @error in percent of the greatest possible: floor(n²/2), or n(n-1)/2 for Kendall. */
double any_metric_percent(AnyMetric metric, double error, guint n);

/* log2(n!): no algorithm needs fewer comparisons on average. */
double any_comparison_bound(guint n);
