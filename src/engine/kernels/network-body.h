/* The footrule of a scoreboard of up to ANY_NETWORK_ITEMS, by a bitonic sorting network on 32-bit
 * keys. The low bits of a position choose the vector and the high bits the lane, so most steps need
 * no shuffle. The including file defines Lanes, LANE_BITS, lanes_min(), lanes_max(), lanes_gather()
 * and lanes_exchange(vector, bit), which orders the lanes that differ in that bit. */

#define LANES (1 << LANE_BITS)
#define ITEM_BITS 10
#define MAX_ROWS (ANY_NETWORK_ITEMS / LANES)
/* With a sanitizer's checks, the unrolled network would take minutes to compile. */
#ifdef ANY_SANITIZED
#define INLINE static __attribute__((noinline))
#else
#define INLINE static inline __attribute__((always_inline))
#endif

/* Descending blocks are stored inverted, so every exchange ascends. Which ones are changes with
 * each phase, by the Gray code of the position. */
static inline guint32 flip_of(guint position, guint phase)
{
    return -(guint32)((position >> phase ^ (phase > 1 ? position >> (phase - 1) : 0)) & 1);
}

/* The steps on @bits bits of the row, from @low up, in registers. A phase's first pass also flips,
 * and makes the steps between lanes. */
INLINE void network_pass(Lanes *rows, guint row_bits, guint low, guint bits, guint opened_phase)
{
    const guint count = 1U << bits;
    Lanes lane_flips = {0};
    for (guint lane = 0; lane < LANES && opened_phase >= row_bits; lane++)
        lane_flips[lane] = flip_of(lane << row_bits, opened_phase);
    for (guint group = 0; group < 1U << (row_bits - bits); group++) {
        const guint base = group >> low << (low + bits) | (group & ((1U << low) - 1));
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

/* 21 bits tell any two values of ρ apart at this size, and equal fractions divide alike. No key is
 * 0, nor as great as G_MAXINT32. */
static inline guint32 short_key(const AnyOrder *order, AnyScore score, int x)
{
    const int d = order->d[x], a = order->a[x];
    const int value =
        score == ANY_SCORE_RHO ? (int)((float)d * 0x1p21F / (float)(d + a)) : d - a + (int)order->n;
    return (guint32)value << ITEM_BITS | x;
}

static guint32 measure_board(const AnyScoreboard *board)
{
    const AnyOrder order = *board->order; /* so that stores cannot seem to change it */
    const int n = (int)order.n;
    const guint row_bits = MAX(g_bit_storage(n - 1), LANE_BITS + 3) - LANE_BITS;
    Lanes rows[MAX_ROWS];
    guint32 *restrict keys = (guint32 *)rows;

    /* One loop for each score, so that both become vector code. */
    if (board->score == ANY_SCORE_RHO)
        for (int x = 0; x < n; x++)
            keys[x] = short_key(&order, ANY_SCORE_RHO, x);
    else
        for (int x = 0; x < n; x++)
            keys[x] = short_key(&order, ANY_SCORE_DELTA, x);
    for (int x = n; x < LANES << row_bits; x++)
        keys[x] = G_MAXUINT32 << ITEM_BITS | x;
    if (LANES << row_bits == ANY_NETWORK_ITEMS)
        network_sort(rows, ITEM_BITS - LANE_BITS);
    else
        network_sort(rows, row_bits);

    Lanes places = {0}, sums = {0};
    for (guint lane = 0; lane < LANES; lane++)
        places[lane] = lane << row_bits;
    for (guint row = 0; row < 1U << row_bits; row++, places += 1) {
        const Lanes ranks = lanes_gather(board->tags, rows[row] & (ANY_NETWORK_ITEMS - 1)) & 0xffff;
        sums += lanes_max(ranks, places) - lanes_min(ranks, places);
    }
    guint32 footrule = 0;
    for (guint lane = 0; lane < LANES; lane++)
        footrule += sums[lane];
    return footrule;
}
