#include "base/sort-by-key.h"

static int compare_keys(gconstpointer first, gconstpointer second, gpointer keys)
{
    const double x = ((const double *)keys)[*(const AnyItem *)first],
                 y = ((const double *)keys)[*(const AnyItem *)second];
    return (x > y) - (x < y);
}

void any_sort_into(const double *keys, guint count, AnyItem *sorted)
{
    for (guint i = 0; i < count; i++)
        sorted[i] = i;
    g_qsort_with_data(sorted, (int)count, sizeof *sorted, compare_keys, (gpointer)keys);
}

AnyItem *any_sort_by(const double *keys, guint count)
{
    AnyItem *sorted = g_new0(AnyItem, count + 1);
    any_sort_into(keys, count, sorted);
    return sorted;
}
