#include "base/sort-by-key.h"

static int compare_keys(gconstpointer first, gconstpointer second, gpointer data)
{
    const double *keys = data;
    const AnyItem *x = first, *y = second;
    return any_compare_doubles(keys[*x], keys[*y]);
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
