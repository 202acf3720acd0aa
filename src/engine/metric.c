#include "engine/metric.h"

#include <math.h>

const char *const any_metric_ids[] = {
    [ANY_METRIC_FOOTRULE] = "footrule",
    [ANY_METRIC_KENDALL] = "kendall",
    NULL,
};

gboolean any_metric_find(const char *id, AnyMetric *metric, GError **error)
{
    const int found =
        any_lookup(id, any_metric_ids, _("Unknown metric “%s”. Choose from: %s."), error);
    if (found < 0)
        return FALSE;
    *metric = found;
    return TRUE;
}

const char *any_metric_name(AnyMetric metric)
{
    return metric == ANY_METRIC_KENDALL ? _("Kendall’s tau") : _("Spearman’s footrule");
}

static guint32 footrule(const AnyItem *estimate, const guint16 *rank, guint n)
{
    guint32 sum = 0;
    for (int p = 0; p < (int)n; p++)
        sum += ABS(rank[estimate[p]] - p);
    return sum;
}

/* An item is inverted with all earlier items but those of smaller rank, which a Fenwick tree
 * counts. */
static guint32 kendall(const AnyItem *estimate, const guint16 *rank, guint n)
{
    g_autofree guint16 *tree = g_new0(guint16, n + 1);
    guint32 inversions = 0;
    for (guint p = 0; p < n; p++) {
        inversions += p;
        for (guint i = rank[estimate[p]]; i > 0; i &= i - 1)
            inversions -= tree[i];
        for (guint i = rank[estimate[p]] + 1U; i <= n; i += i & -i)
            tree[i]++;
    }
    return inversions;
}

guint32 any_metric_measure(AnyMetric metric, const AnyItem *estimate, const guint16 *rank, guint n)
{
    if (metric == ANY_METRIC_KENDALL)
        return kendall(estimate, rank, n);
    return footrule(estimate, rank, n);
}

double any_metric_percent(AnyMetric metric, double error, guint n)
{
    const guint greatest = metric == ANY_METRIC_KENDALL ? any_pair_count(n) : n * n / 2;
    return greatest ? 100 * error / greatest : 0;
}

double any_comparison_bound(guint n)
{
    double sum = 0;
    for (guint i = 2; i <= n; i++)
        sum += log2(i);
    return sum;
}
