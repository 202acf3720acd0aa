/* The kernels for footrules that need no sort. Their loops run over whole vectors and mask what
 * lies past the end, so that compilers turn them into vector code. */

#define DISTANCE_LANES 32

static guint32 sum_distances(const guint16 *ranks, guint count, guint place)
{
    const gsize padded = (count + DISTANCE_LANES - 1) / DISTANCE_LANES * (gsize)DISTANCE_LANES;
    const gint16 end = (gint16)(place + count);
    guint16 at = place;
    gint32 negated_sum = 0;
    for (gsize i = 0; i < padded; i++, at++) {
        const gint16 distance = (gint16)abs((gint16)(ranks[i] - at));
        /* A vector comparison gives -1 or 0, and one instruction multiplies by that and adds. */
        const gint16 mask = (gint16) - ((gint16)at < end);
        negated_sum += distance * mask;
    }
    return -negated_sum;
}

#define CHAIN_LANES 16

static inline int padded_count(AnyRhoChain chain)
{
    return (chain.count + CHAIN_LANES - 1) / CHAIN_LANES * CHAIN_LANES;
}

/* Adds to the place of each item of @own how many items of @other come before it. That number is
 * the floor of a multiple of 1 / I, so floats with half of that as a margin are exact. The sign of
 * the margin settles ties. */
static inline void count_before(gint32 *restrict places, AnyRhoChain own, AnyRhoChain other,
                                gboolean other_is_earlier)
{
    const float ratio = (float)other.information / (float)own.information;
    const float margin = (other_is_earlier ? 0.5F : -0.5F) / (float)own.information;
    const float offset = (float)(1 - other.first_d) + margin;
    const int padded = padded_count(own);
    for (int i = 0; i < padded; i++) {
        const gint32 count = (gint32)((float)(own.first_d + i) * ratio + offset);
        places[i] += MIN(MAX(count, 0), other.count);
    }
}

/* Whether every item of @x has a smaller ρ than every item of @y. */
static inline gboolean is_wholly_before(AnyRhoChain x, AnyRhoChain y)
{
    return (x.first_d + x.count - 1) * y.information < y.first_d * x.information;
}

static guint32 chains_footrule(const AnyRhoChain *chains, guint count)
{
    guint32 footrule = 0;
    for (guint c = 0; c < count; c++) {
        const AnyRhoChain own = chains[c];
        const int padded = padded_count(own);
        _Alignas(64) gint32 offsets[ANY_NETWORK_ITEMS]; /* each item's place minus its true rank */
        int wholly_before = 0;
        for (int i = 0; i < padded; i++)
            offsets[i] = i - own.ranks[i];
        for (guint o = 0; o < count; o++) {
            const AnyRhoChain other = chains[o];
            if (is_wholly_before(other, own))
                wholly_before += other.count;
            else if (o != c && !is_wholly_before(own, other))
                count_before(offsets, own, other, o < c);
        }
        for (int i = 0; i < padded; i++)
            footrule += abs(offsets[i] + wholly_before) & -(i < own.count);
    }
    return footrule;
}
