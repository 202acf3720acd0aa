/* The footrule of up to ANY_NETWORK_ITEMS scores, found from scratch by a bitonic sorting network.
 * It sorts short keys, which hold a score and an item in 32 bits.
 *
 * The keys fill rows of LANES. The low bits of a position choose the row and the high bits the
 * lane, so most steps compare whole rows and need no shuffle. With 4 rows, position 6 is row 2,
 * lane 1. After phase p, each run of 2^p positions is sorted.
 *
 * The including file defines Lanes, LANE_BITS, lanes_min(), lanes_max(), lanes_gather() and
 * lanes_exchange(vector, bit), which orders the lanes that differ in that bit. */

#define LANES (1 << LANE_BITS)
#define ITEM_BITS 10
#define MAX_ROWS (ANY_NETWORK_ITEMS / LANES)
/* With a sanitizer's checks, the unrolled network would take minutes to compile. */
#ifdef ANY_SANITIZED
#define INLINE static __attribute__((noinline))
#else
#define INLINE static inline __attribute__((always_inline))
#endif

/* Descending blocks are stored with their bits inverted, so that every exchange ascends. This is
 * the mask to apply at @position when @phase starts: all ones if its block changes direction. */
static inline guint32 flip_of(guint position, guint phase)
{
    const guint descends_now = position >> phase;
    const guint descended_before = phase > 1 ? position >> (phase - 1) : 0;
    return -(guint32)((descends_now ^ descended_before) & 1);
}

/* @number with @bits zeros put in above its @low lowest bits. */
static inline guint with_gap(guint number, guint low, guint bits)
{
    return number >> low << (low + bits) | (number & ((1U << low) - 1));
}

/* Makes the network's steps for @bits bits of the row number, from bit @low up, in registers. The
 * first pass of a phase gets its number as @opened_phase, and the others get 0. That pass also
 * inverts the blocks that change direction, and makes the steps between lanes. */
INLINE void network_pass(Lanes *rows, guint row_bits, guint low, guint bits, guint opened_phase)
{
    const guint count = 1U << bits;
    Lanes lane_flips = {0};
    for (guint lane = 0; lane < LANES && opened_phase >= row_bits; lane++)
        lane_flips[lane] = flip_of(lane << row_bits, opened_phase);
    for (guint group = 0; group < 1U << (row_bits - bits); group++) {
        const guint base = with_gap(group, low, bits);
        Lanes v[8];
#pragma GCC unroll 8
        for (guint i = 0; i < count; i++) {
            v[i] = rows[base + (i << low)];
            if (opened_phase)
                v[i] ^= lane_flips ^ flip_of(base + (i << low), opened_phase);
        }
#pragma GCC unroll 4
        for (guint bit = LANE_BITS; bit-- > 0;)
            if (opened_phase > row_bits + bit)
#pragma GCC unroll 8
                for (guint i = 0; i < count; i++)
                    v[i] = lanes_exchange(v[i], bit);
#pragma GCC unroll 3
        for (guint step = 1U << (bits - 1); step > 0; step /= 2)
#pragma GCC unroll 8
            for (guint i = 0; i < count; i++)
                if (!(i & step)) {
                    const Lanes smaller = lanes_min(v[i], v[i + step]);
                    v[i + step] = lanes_max(v[i], v[i + step]);
                    v[i] = smaller;
                }
#pragma GCC unroll 8
        for (guint i = 0; i < count; i++)
            rows[base + (i << low)] = v[i];
    }
}

/* A pass takes up to 3 bits, since 8 rows fit in registers. Its width must be a constant. */
INLINE void network_sort(Lanes *rows, guint row_bits)
{
#pragma GCC unroll 10
    for (guint phase = 1; phase <= row_bits + LANE_BITS; phase++) {
        const guint top = MIN(phase, row_bits), first = (top - 1) % 3 + 1;
        if (first == 1)
            network_pass(rows, row_bits, top - 1, 1, phase);
        else if (first == 2)
            network_pass(rows, row_bits, top - 2, 2, phase);
        else
            network_pass(rows, row_bits, top - 3, 3, phase);
        for (guint low = top - first; low > 0; low -= 3)
            network_pass(rows, row_bits, low - 3, 3, 0);
    }
}

/* An item's key is above 0 and below G_MAXINT32, which the tracker uses as sentinels. */
static inline guint32 short_key(guint32 score, int x)
{
    return score << ITEM_BITS | x;
}

#define short_key_item(key) ((key) & (ANY_NETWORK_ITEMS - 1))

static inline guint32 short_key_of(const AnySortedScores *scores, int x)
{
    return short_key(
        scaled_score(scores, scores->order->d[x], scores->order->a[x], SHORT_SCORE_BITS), x);
}

static guint32 network_footrule(const AnySortedScores *scores)
{
    /* The compiler knows that no store changes these copies. */
    const AnyOrder order = *scores->order;
    const AnySortedScores local = {
        .order = &order, .score = scores->score, .bin_bits = scores->bin_bits};
    const int n = (int)order.n;
    const guint row_bits = MAX(g_bit_storage(n - 1), LANE_BITS + 3) - LANE_BITS;
    Lanes rows[MAX_ROWS];
    guint32 *restrict keys = (guint32 *)rows;

    for (int x = 0; x < n; x++)
        keys[x] = short_key_of(&local, x);
    for (int x = n; x < LANES << row_bits; x++)
        keys[x] = short_key(G_MAXUINT32, x);
    if (LANES << row_bits == ANY_NETWORK_ITEMS)
        network_sort(rows, ITEM_BITS - LANE_BITS);
    else
        network_sort(rows, row_bits);

    Lanes places = {0}, sums = {0};
    for (guint lane = 0; lane < LANES; lane++)
        places[lane] = lane << row_bits;
    for (guint row = 0; row < 1U << row_bits; row++, places += 1) {
        const Lanes ranks = any_packed_low(lanes_gather(scores->tags, short_key_item(rows[row])));
        sums += lanes_max(ranks, places) - lanes_min(ranks, places);
    }
    guint32 footrule = 0;
    for (guint lane = 0; lane < LANES; lane++)
        footrule += sums[lane];
    return footrule;
}
