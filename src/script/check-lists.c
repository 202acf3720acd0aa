#include "script/check-lists.h"

/* The digits of @index, in the factorial base, pick among the values that are left. */
void any_check_list_permutation(AnyCheckList *list, guint n, guint index, guint count)
{
    gboolean is_taken[ANY_CHECK_PERMUTED] = {0};
    list->n = n;
    list->has_ties = FALSE;
    for (guint p = 0; p < n; p++, index %= count) {
        count /= n - p;
        guint rank = 0;
        for (guint skipped = 0; is_taken[rank] || skipped++ < index / count;)
            rank++;
        is_taken[rank] = TRUE;
        list->values[p] = rank + 1;
    }
}

gboolean any_check_list_with_ties(AnyCheckList *list, guint n, guint index)
{
    guint used = 0, largest = 0;
    list->n = n;
    list->has_ties = TRUE;
    for (guint p = n; p > 0; p--, index /= n) {
        list->values[p - 1] = index % n + 1;
        used |= 1U << (index % n);
        largest = MAX(largest, list->values[p - 1]);
    }
    return largest < n && used == (1U << largest) - 1;
}

void any_check_list_generate(AnyCheckList *list, AnyShape shape, guint n, guint index,
                             guint distinct)
{
    guint16 rank[ANY_CHECK_LARGEST];
    list->n = n;
    list->has_ties = distinct > 0;
    any_shape_fill(shape, n, 1, index, list->values, rank);
    for (guint p = 0; list->has_ties && p < n; p++)
        list->values[p] = rank[p] * distinct / n + 1;
}

void any_check_list_rank(const AnyCheckList *list, guint16 *rank)
{
    guint16 next[ANY_CHECK_LARGEST + 1] = {0};
    guint largest = 0;
    for (guint p = 0; p < list->n; p++) {
        next[list->values[p]]++;
        largest = MAX(largest, list->values[p]);
    }
    for (guint value = 1; value <= largest; value++)
        next[value] += next[value - 1];
    for (guint p = 0; p < list->n; p++)
        rank[p] = next[list->values[p] - 1]++;
}
