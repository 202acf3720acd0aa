#include "script/check/lists-to-check.h"

/* The rank that is not taken and has @skipped such ranks before it. */
static guint find_free_rank(const gboolean *is_taken, guint skipped)
{
    for (guint rank = 0;; rank++) {
        if (is_taken[rank])
            continue;
        if (skipped == 0)
            return rank;
        skipped--;
    }
}

/* The digits of @index, in the factorial base, pick among the values that are left. */
void any_check_list_permutation(AnyCheckList *list, guint n, guint index, guint count)
{
    gboolean is_taken[ANY_CHECK_PERMUTED_SIZE] = {0};
    list->n = n;
    list->has_ties = FALSE;
    for (guint p = 0; p < n; p++) {
        count /= n - p;
        const guint rank = find_free_rank(is_taken, index / count);
        index %= count;
        is_taken[rank] = TRUE;
        list->values[p] = rank + 1;
    }
}

/* The digits of @index, in base n, are the values. */
gboolean any_check_list_with_ties(AnyCheckList *list, guint n, guint index)
{
    guint used_digits = 0; /* a bit for each */
    guint largest = 0;
    list->n = n;
    list->has_ties = TRUE;
    for (guint p = n; p > 0; p--) {
        const guint digit = index % n;
        index /= n;
        list->values[p - 1] = digit + 1;
        used_digits |= 1U << digit;
        largest = MAX(largest, digit + 1);
    }
    const gboolean skips_none = used_digits == (1U << largest) - 1;
    return largest < n && skips_none;
}

void any_check_list_generate(AnyCheckList *list, AnyShape shape, guint n, guint index,
                             guint distinct)
{
    guint16 rank[ANY_CHECK_LARGEST_SIZE];
    list->n = n;
    list->has_ties = distinct > 0;
    any_shape_fill(shape, n, 1, index, list->values, rank);
    for (guint p = 0; list->has_ties && p < n; p++)
        list->values[p] = rank[p] * distinct / n + 1;
}

/* This is a counting sort. */
void any_check_list_rank(const AnyCheckList *list, guint16 *rank)
{
    guint16 next[ANY_CHECK_LARGEST_SIZE + 1] = {0};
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
