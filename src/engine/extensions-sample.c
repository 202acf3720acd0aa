/* Gibbs sampling: each item has a value in [0, 1], redrawn uniformly between those of its
 * neighbours in the Hasse diagram. In the long run, sorting the values gives a uniform linear
 * extension. */
#include "engine/extensions.h"
#include "engine/random.h"

#define SWEEPS_A_SAMPLE 8
#define WARM_UP_SAMPLES 500

typedef struct {
    guint first, lower, upper; /* its neighbours start at `first`: the lower ones, then the upper */
} Neighbours;

static GArray *list_neighbours(const AnyOrder *order, Neighbours *items)
{
    GArray *all = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint x = 0; x < order->n; x++) {
        items[x] = (Neighbours){all->len, 0, 0};
        for (guint upper = 0; upper < 2; upper++)
            for (guint y = 0; y < order->n; y++) {
                const AnyPair less = upper ? (AnyPair){x, y} : (AnyPair){y, x};
                if (!any_order_leq(order, less.first, less.second) ||
                    !any_order_is_cover(order, less))
                    continue;
                g_array_append_val(all, y);
                ++*(upper ? &items[x].upper : &items[x].lower);
            }
    }
    return all;
}

static void sweep(double *values, guint n, const Neighbours *items, const GArray *all,
                  AnyRandom *random)
{
    for (guint x = 0; x < n; x++) {
        double low = 0, high = 1;
        guint i = items[x].first;
        for (const guint end = i + items[x].lower; i < end; i++)
            low = MAX(low, values[g_array_index(all, guint, i)]);
        for (const guint end = i + items[x].upper; i < end; i++)
            high = MIN(high, values[g_array_index(all, guint, i)]);
        const double value = low + (high - low) * any_random_unit(random);
        if (value > low && value < high)
            values[x] = value;
    }
}

AnyExtensions *any_extensions_sample(const AnyOrder *order, const AnyStop *stop, GError **error)
{
    const guint n = order->n;
    g_autofree Neighbours *items = g_new0(Neighbours, n);
    g_autoptr(GArray) all = list_neighbours(order, items);
    g_autofree double *values = g_new0(double, n);
    for (guint x = 0; x < n; x++)
        values[x] = (double)order->d[x] / any_order_information(order, x);

    g_autoptr(AnyExtensions) extensions = any_extensions_new(n, FALSE);
    g_autofree AnyItem *sorted = g_new0(AnyItem, n);
    AnyRandom random = any_random_stream(0, n, 0);
    for (int sample = -WARM_UP_SAMPLES; sample < ANY_EXTENSION_SAMPLES; sample++) {
        if (any_stopped(stop, error))
            return NULL;
        for (guint i = 0; i < SWEEPS_A_SAMPLE; i++)
            sweep(values, n, items, all, &random);
        for (guint x = 0; x < n; x++) {
            guint p = x;
            for (; p > 0 && values[sorted[p - 1]] > values[x]; p--)
                sorted[p] = sorted[p - 1];
            sorted[p] = x;
        }
        for (guint rank = 0; rank < n && sample >= 0; rank++)
            extensions->counts[sorted[rank] * n + rank]++;
    }
    extensions->total = ANY_EXTENSION_SAMPLES;
    return g_steal_pointer(&extensions);
}
