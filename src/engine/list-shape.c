#include "engine/list-shape.h"

#include "base/random.h"

const char *const any_shape_ids[] = {"random",        "sorted",       "reversed",
                                     "nearly-sorted", "few-distinct", NULL};

gboolean any_shape_find(const char *id, AnyShape *shape, GError **error)
{
    const int found =
        any_lookup(id, any_shape_ids, _("Unknown shape “%s”. Choose from: %s."), error);
    if (found >= 0)
        *shape = found;
    return found >= 0;
}

const char *any_shape_name(AnyShape shape)
{
    static const char *const names[] = {N_("Random"), N_("Sorted"), N_("Reversed"),
                                        N_("Nearly sorted"), N_("Few distinct")};
    return _(names[shape]);
}

static void swap(guint16 *values, guint p, guint q)
{
    const guint16 value = values[p];
    values[p] = values[q];
    values[q] = value;
}

void any_shape_fill(AnyShape shape, guint n, guint64 seed, guint index, guint16 *values,
                    guint16 *rank)
{
    AnyRandom random = any_random_stream(seed, n, index);
    for (guint p = 0; p < n; p++)
        values[p] = shape == ANY_SHAPE_REVERSED       ? n - p
                    : shape == ANY_SHAPE_FEW_DISTINCT ? 1 + any_random_below(&random, 5)
                                                      : p + 1;
    if (shape == ANY_SHAPE_RANDOM)
        for (guint p = n; p > 1; p--)
            swap(values, p - 1, any_random_below(&random, p));
    if (shape == ANY_SHAPE_NEARLY_SORTED && n > 1)
        for (guint i = 0; i <= n / 10; i++) {
            const guint p = any_random_below(&random, n - 1);
            const guint q = p + 1 + any_random_below(&random, 3);
            swap(values, p, MIN(q, n - 1));
        }

    /* A counting sort, so equal values keep input order. */
    const guint top = MAX(n, 5);
    g_autofree guint16 *next = g_new0(guint16, top + 1);
    for (guint p = 0; p < n; p++)
        next[values[p]]++;
    for (guint value = 1; value <= top; value++)
        next[value] += next[value - 1];
    for (guint p = 0; p < n; p++)
        rank[p] = next[values[p] - 1]++;
}
