/* The scoreboard's sort and repair, written once for every instruction set. */

static inline guint64 rho_score(int d, int a)
{
    return (guint32)(gint32)((double)d * 0x1p31 / (double)(d + a));
}

/* Δ + n is below 2^bin_bits. */
static inline guint64 delta_score(int d, int a, guint n, guint bin_bits)
{
    return (guint32)(d - a + n) << (31 - bin_bits);
}

static inline guint64 key_of(const AnyScoreboard *board, AnyItem x)
{
    const AnyOrder *order = board->order;
    const guint64 score = board->score == ANY_SCORE_RHO
                              ? rho_score(order->d[x], order->a[x])
                              : delta_score(order->d[x], order->a[x], order->n, board->bin_bits);
    return score << 32 | board->tags[x];
}

static void make_keys(const AnyScoreboard *board, guint64 *restrict keys)
{
    const guint16 *d = board->order->d, *a = board->order->a;
    const guint32 *tags = board->tags;
    const guint n = board->order->n, bin_bits = board->bin_bits;
    if (board->score == ANY_SCORE_RHO)
        for (guint x = 0; x < n; x++)
            keys[x] = rho_score(d[x], a[x]) << 32 | tags[x];
    else
        for (guint x = 0; x < n; x++)
            keys[x] = delta_score(d[x], a[x], n, bin_bits) << 32 | tags[x];
}

/* Scores spread evenly or tie, so a stable distribution into 2n bins leaves little to insert. */
static void sort_board(AnyScoreboard *board)
{
    const guint n = board->order->n, bins = 1U << board->bin_bits, shift = 63 - board->bin_bits;
    guint64 *restrict keys = board->keys, *restrict unsorted = board->unsorted;
    guint16 *restrict counts = board->counts;
    make_keys(board, unsorted);
    memset(counts, 0, bins * sizeof *counts);
    for (guint x = 0; x < n; x++)
        counts[unsorted[x] >> shift]++;
    for (guint bin = 0, total = 0; bin < bins; bin++) {
        const guint count = counts[bin];
        counts[bin] = total;
        total += count;
    }
    for (guint x = 0; x < n; x++)
        keys[counts[unsorted[x] >> shift]++] = unsorted[x];
    for (guint p = 1; p < n; p++) {
        const guint64 key = keys[p];
        guint64 *hole = keys + p;
        if (hole[-1] < key)
            continue;
        for (; hole[-1] > key; hole--)
            hole[0] = hole[-1];
        *hole = key;
    }
    gint32 footrule = 0;
    for (int p = 0; p < (int)n; p++)
        footrule += ABS(p - (int)(keys[p] & 0xffff));
    board->footrule = footrule;
    board->has_positions = FALSE;
}

/* Slides the key of @x in @direction (1 or -1) to its new place; returns the footrule's change. */
static inline int slide(AnyScoreboard *board, AnyItem x, int direction)
{
    guint64 *keys = board->keys;
    guint16 *positions = board->positions;
    const guint64 key = key_of(board, x);
    const int rank = (int)(key & 0xffff);
    int p = positions[x], change = -ABS(p - rank);
    for (; direction > 0 ? keys[p + 1] < key : keys[p - 1] > key; p += direction) {
        const guint64 other = keys[p + direction];
        keys[p] = other;
        positions[any_key_item(other)] = p;
        change += (direction > 0 ? (int)(other & 0xffff) > p : (int)(other & 0xffff) < p) ? 1 : -1;
    }
    keys[p] = key;
    positions[x] = p;
    return change + ABS(p - rank);
}

static void repair_board(AnyScoreboard *board)
{
    const AnyOrder *order = board->order;
    if (!board->has_positions)
        for (guint p = 0; p < order->n; p++)
            board->positions[any_key_item(board->keys[p])] = p;
    board->has_positions = TRUE;
    /* In these directions, tied items that move together do not pass each other. */
    int change = 0;
    for (guint i = 0; i < order->n_fallen; i++)
        change += slide(board, order->fallen[i], -1);
    for (guint i = order->n_risen; i-- > 0;)
        change += slide(board, order->risen[i], 1);
    board->footrule += change;
}
