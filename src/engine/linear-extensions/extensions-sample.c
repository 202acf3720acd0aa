/* Samples the linear extensions of an order that is too wide to count. */
#include "engine/linear-extensions/extensions.h"
#include "engine/linear-extensions/gibbs-sampler.h"

#define SWEEPS_PER_SAMPLE 8
#define WARM_UP_SWEEPS 4000

AnyExtensions *any_extensions_sample(const AnyOrder *order, const AnyStop *stop, GError **error)
{
    const guint n = order->n;
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(AnyPair));
    g_autofree double *rho = g_new0(double, n);
    for (guint x = 0; x < n; x++) {
        rho[x] = (double)order->d[x] / any_order_information(order, x);
        for (AnyPair less = {x, 0}; less.second < n; less.second++)
            if (any_order_leq(order, less.first, less.second) && any_order_is_cover(order, less))
                g_array_append_val(edges, less);
    }
    g_autoptr(AnyGibbs) gibbs = any_gibbs_new(n, (const AnyPair *)edges->data, edges->len, rho);
    g_autoptr(AnyExtensions) extensions = any_extensions_new(n, FALSE);
    for (guint sample = 0; sample < ANY_EXTENSION_SAMPLES; sample++) {
        if (any_stopped(stop, error))
            return NULL;
        const guint sweeps = sample == 0 ? WARM_UP_SWEEPS : SWEEPS_PER_SAMPLE;
        const AnyItem *sorted = any_gibbs_next(gibbs, sweeps);
        for (guint rank = 0; rank < n; rank++)
            extensions->counts[sorted[rank] * n + rank]++;
    }
    extensions->total = ANY_EXTENSION_SAMPLES;
    return g_steal_pointer(&extensions);
}
