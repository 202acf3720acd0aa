/* Footrules that need no sort, in a form that compilers turn into vectors. */

#define DISTANCE_LANES 32

static guint32 sum_distances(const guint16 *ranks, guint count, guint place)
{
    const gsize whole = (count + DISTANCE_LANES - 1) / DISTANCE_LANES * (gsize)DISTANCE_LANES;
    const gint16 end = (gint16)(place + count);
    guint16 at = place;
    gint32 sum = 0;
    for (gsize i = 0; i < whole; i++, at++) {
        const gint16 distance = (gint16)abs((gint16)(ranks[i] - at)),
                     counts = (gint16) - ((gint16)at < end);
        sum += distance * counts;
    }
    return -sum;
}

#define CHAIN_LANES 16

/* Adds to the place of each item of @own how many of @other come before it. That is a floor of a
 * multiple of 1 / whole, so floats with half of that as a margin are exact. */
static inline void count_before(gint32 *restrict places, AnyRhoChain own, AnyRhoChain other,
                                gboolean is_earlier)
{
    const float ratio = (float)other.whole / (float)own.whole;
    const float offset = (float)(1 - other.first) + (is_earlier ? 0.5F : -0.5F) / (float)own.whole;
    const int whole = (own.count + CHAIN_LANES - 1) / CHAIN_LANES * CHAIN_LANES;
    for (int i = 0; i < whole; i++) {
        const gint32 count = (gint32)((float)(own.first + i) * ratio + offset);
        places[i] += MIN(MAX(count, 0), other.count);
    }
}

static guint32 chains_footrule(const AnyRhoChain *chains, guint count)
{
    guint32 footrule = 0;
    for (guint c = 0; c < count; c++) {
        const AnyRhoChain own = chains[c];
        const int whole = (own.count + CHAIN_LANES - 1) / CHAIN_LANES * CHAIN_LANES;
        _Alignas(64) gint32 places[ANY_NETWORK_ITEMS];
        int below = 0;
        for (int i = 0; i < whole; i++)
            places[i] = i - own.ranks[i];
        for (guint o = 0; o < count; o++) {
            const AnyRhoChain other = chains[o];
            if ((other.first + other.count - 1) * own.whole < own.first * other.whole)
                below += other.count;
            else if (o != c && other.first * own.whole <= (own.first + own.count - 1) * other.whole)
                count_before(places, own, other, o < c);
        }
        for (int i = 0; i < whole; i++)
            footrule += abs(places[i] + below) & -(i < own.count);
    }
    return footrule;
}
