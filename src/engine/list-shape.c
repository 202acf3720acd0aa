#include "engine/list-shape.h"

#include "base/random.h"

#define FEW_VALUES 5

/* A nearly sorted list has a swap for every so many items, between places up to so far apart. */
#define ITEMS_PER_SWAP 10
#define MAX_SWAP_DISTANCE 3

const char *const any_shape_ids[] = {
    [ANY_SHAPE_RANDOM] = "random",
    [ANY_SHAPE_SORTED] = "sorted",
    [ANY_SHAPE_REVERSED] = "reversed",
    [ANY_SHAPE_NEARLY_SORTED] = "nearly-sorted",
    [ANY_SHAPE_FEW_DISTINCT] = "few-distinct",
    NULL,
};

gboolean any_shape_find(const char *id, AnyShape *shape, GError **error)
{
    const int found =
        any_lookup(id, any_shape_ids, _("Unknown shape “%s”. Choose from: %s."), error);
    if (found < 0)
        return FALSE;
    *shape = found;
    return TRUE;
}

const char *any_shape_name(AnyShape shape)
{
    static const char *const names[] = {
        [ANY_SHAPE_RANDOM] = N_("Random"),
        [ANY_SHAPE_SORTED] = N_("Sorted"),
        [ANY_SHAPE_REVERSED] = N_("Reversed"),
        [ANY_SHAPE_NEARLY_SORTED] = N_("Nearly sorted"),
        [ANY_SHAPE_FEW_DISTINCT] = N_("Few distinct"),
    };
    return _(names[shape]);
}

static void swap(guint16 *values, guint p, guint q)
{
    const guint16 value = values[p];
    values[p] = values[q];
    values[q] = value;
}

static void shuffle(guint16 *values, guint n, AnyRandom *random)
{
    for (guint p = n; p > 1; p--)
        swap(values, p - 1, any_random_below(random, p));
}

static void swap_a_few(guint16 *values, guint n, AnyRandom *random)
{
    if (n < 2)
        return;
    for (guint i = 0; i <= n / ITEMS_PER_SWAP; i++) {
        const guint p = any_random_below(random, n - 1);
        const guint q = p + 1 + any_random_below(random, MAX_SWAP_DISTANCE);
        swap(values, p, MIN(q, n - 1));
    }
}

/* This is a counting sort, so equal values keep input order. */
static void find_ranks(const guint16 *values, guint n, guint16 *rank)
{
    const guint greatest = MAX(n, FEW_VALUES);
    g_autofree guint16 *next = g_new0(guint16, greatest + 1);
    for (guint p = 0; p < n; p++)
        next[values[p]]++;
    for (guint value = 1; value <= greatest; value++)
        next[value] += next[value - 1];
    for (guint p = 0; p < n; p++)
        rank[p] = next[values[p] - 1]++;
}

void any_shape_fill(AnyShape shape, guint n, guint64 seed, guint index, guint16 *values,
                    guint16 *rank)
{
    AnyRandom random = any_random_stream(seed, n, index);
    for (guint p = 0; p < n; p++)
        values[p] = p + 1;
    switch (shape) {
    case ANY_SHAPE_RANDOM:
        shuffle(values, n, &random);
        break;
    case ANY_SHAPE_SORTED:
        break;
    case ANY_SHAPE_REVERSED:
        for (guint p = 0; p < n; p++)
            values[p] = n - p;
        break;
    case ANY_SHAPE_NEARLY_SORTED:
        swap_a_few(values, n, &random);
        break;
    case ANY_SHAPE_FEW_DISTINCT:
        for (guint p = 0; p < n; p++)
            values[p] = 1 + any_random_below(&random, FEW_VALUES);
        break;
    }
    find_ranks(values, n, rank);
}
