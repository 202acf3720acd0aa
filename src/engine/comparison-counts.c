/* The loops here take no branch on an answer, which no processor could predict. They add
 * truth values instead. */
#include "engine/comparison-counts.h"

#include "engine/algorithms/binary-search.h"

#include <string.h>

/* Sorts @values into @sorted, which starts as a copy of them. */
static guint count_merges(guint16 *values, guint16 *sorted, gsize n)
{
    if (n < 2)
        return 0;
    const gsize middle = (n + 1) / 2;
    const guint count = count_merges(sorted, values, middle) +
                        count_merges(sorted + middle, values + middle, n - middle);
    gsize left = 0, right = middle, taken = 0;
    while (left < middle && right < n) {
        const guint16 x = values[left], y = values[right];
        sorted[taken++] = MIN(x, y);
        left += x < y;
        right += x > y;
    }
    const guint16 *rest = values + (left < middle ? left : right);
    for (gsize i = taken; i < n; i++)
        sorted[i] = *rest++;
    return count + taken;
}

/* Only the shorter side is a recursive call, so ordered input cannot fill the stack. */
static guint count_partitions(guint16 *values, guint16 *spare, gsize n)
{
    guint count = 0;
    while (n > 1) {
        const guint16 pivot = values[0];
        gsize smaller = 0, greater = 0;
        for (gsize i = 1; i < n; i++) {
            const guint16 value = values[i];
            /* It is written to both sides, and only the side that advances keeps it. */
            spare[greater] = value;
            values[smaller] = value;
            smaller += value < pivot;
            greater += value > pivot;
        }
        count += n - 1;
        if (smaller < greater) {
            count += count_partitions(values, spare + greater, smaller);
            guint16 *const vacant = values;
            values = spare;
            spare = vacant;
        } else {
            count += count_partitions(spare, values + smaller, greater);
        }
        n = MAX(smaller, greater);
    }
    return count;
}

static guint count_insertions(guint16 *values, gsize n)
{
    guint count = 0;
    for (gsize i = 1; i < n; i++) {
        const guint16 value = values[i];
        AnySearch search = any_search_among(i);
        while (any_search_narrow(&search, value < values[any_search_probe(&search)]))
            continue;
        memmove(values + search.high + 1, values + search.high, (i - search.high) * sizeof *values);
        values[search.high] = value;
        count += search.probes;
    }
    return count;
}

static guint16 *copy_ranks(AnyArena *arena, const guint16 *rank, guint n)
{
    guint16 *copy = any_arena_array(arena, guint16, n);
    memcpy(copy, rank, n * sizeof *rank);
    return copy;
}

guint any_count_comparisons(AnyFamily family, const guint16 *rank, guint n, AnyArena *arena)
{
    guint16 *values = copy_ranks(arena, rank, n);
    guint16 *spare = copy_ranks(arena, rank, n);
    switch (family) {
    case ANY_FAMILY_MERGE:
        return count_merges(values, spare, n);
    case ANY_FAMILY_PARTITION:
        return count_partitions(values, spare, n);
    case ANY_FAMILY_INSERTION:
        return count_insertions(values, n);
    case ANY_FAMILY_NONE:
        break;
    }
    g_assert_not_reached();
}
