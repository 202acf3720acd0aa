#include "engine/linear-extensions/extensions.h"

#include "engine/linear-extensions/hungarian-method.h"

#include <string.h>

#define ROUNDING_TOLERANCE 1e-10

AnyExtensions *any_extensions_new(guint n, gboolean exact)
{
    AnyExtensions *extensions = g_new(AnyExtensions, 1);
    *extensions =
        (AnyExtensions){.n = n, .exact = exact, .counts = g_new0(long double, (gsize)n *n)};
    return extensions;
}

void any_extensions_free(AnyExtensions *extensions)
{
    g_free(extensions->counts);
    g_free(extensions);
}

guint any_extensions_median(const AnyExtensions *extensions, AnyItem x)
{
    const long double *counts = extensions->counts + (gsize)x * extensions->n;
    guint rank = 0;
    long double sum = counts[0];
    while (2 * sum < extensions->total && rank + 1 < extensions->n) {
        rank++;
        sum += counts[rank];
    }
    return rank;
}

static double expected_distance(const AnyExtensions *extensions, AnyItem x, guint place)
{
    long double sum = 0;
    for (guint rank = 0; rank < extensions->n; rank++)
        sum += extensions->counts[x * extensions->n + rank] * ABS((int)rank - (int)place);
    return (double)(sum / extensions->total);
}

double any_extensions_expected_error(const AnyExtensions *extensions, const AnyItem *estimate)
{
    double sum = 0;
    for (guint p = 0; p < extensions->n; p++)
        sum += expected_distance(extensions, estimate[p], p);
    return sum;
}

void any_extensions_by_median(const AnyExtensions *extensions, AnyItem *estimate)
{
    g_autofree guint *medians = g_new(guint, extensions->n);
    for (guint x = 0; x < extensions->n; x++) {
        medians[x] = any_extensions_median(extensions, x);
        guint p = x;
        for (; p > 0 && medians[estimate[p - 1]] > medians[x]; p--)
            estimate[p] = estimate[p - 1];
        estimate[p] = x;
    }
}

void any_extensions_optimal(const AnyExtensions *extensions, const AnyOrder *order,
                            AnyItem *estimate)
{
    const guint n = extensions->n;
    g_autofree double *costs = g_new(double, (gsize)n *n);
    for (guint x = 0; x < n; x++)
        for (guint p = 0; p < n; p++)
            costs[x * n + p] = expected_distance(extensions, x, p);
    /* Where the median ranks do as well, they are the more natural answer. */
    g_autofree AnyItem *assigned = g_new(AnyItem, n);
    any_hungarian_method(costs, n, assigned);
    any_extensions_by_median(extensions, estimate);
    if (any_extensions_expected_error(extensions, estimate) <
        any_extensions_expected_error(extensions, assigned) + ROUNDING_TOLERANCE)
        return;
    memcpy(estimate, assigned, n * sizeof *estimate);

    /* Among equally good assignments, some break the order. Swapping such a pair never costs more,
     * because the smaller item has the smaller rank in every extension. */
    for (guint p = 0; p < n; p++)
        for (guint q = p + 1; q < n; q++)
            if (any_order_leq(order, estimate[q], estimate[p])) {
                const AnyItem smaller = estimate[q];
                estimate[q] = estimate[p];
                estimate[p] = smaller;
            }
}
