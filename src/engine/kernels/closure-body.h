/* The transitive closure, written once over the primitives of the file that includes it. */

/* Adds the items of @gained to the row of each item of @targets. */
static inline void spread(guint64 *restrict rows, guint16 *restrict counts, gsize words,
                          const AnyItem *targets, guint n_targets, const guint64 *gained,
                          const AnyItem *gained_items, guint n_gained)
{
    if (n_gained == 1) {
        /* Every target gains something, so it gains this item. */
        guint64 *column = rows + gained_items[0] / 64;
        const guint64 bit = G_GUINT64_CONSTANT(1) << (gained_items[0] % 64);
        for (guint i = 0; i < n_targets; i++) {
            column[targets[i] * words] |= bit;
            counts[targets[i]]++;
        }
    } else if (n_gained * WORDS_PER_BIT <= words) {
        for (guint i = 0; i < n_targets; i++) {
            guint64 *row = rows + targets[i] * words;
            guint added = 0;
            for (guint j = 0; j < n_gained; j++) {
                const guint x = gained_items[j];
                added += ~row[x / 64] >> (x % 64) & 1;
                row[x / 64] |= G_GUINT64_CONSTANT(1) << (x % 64);
            }
            counts[targets[i]] += added;
        }
    } else {
        for (guint i = 0; i < n_targets; i++)
            counts[targets[i]] += row_absorb(rows + targets[i] * words, gained, words);
    }
}

/* On learning x < y, only down(x) \ down(y) gain ancestors and only up(y) \ up(x) gain descendants,
 * and each of the two sets gains nothing outside the other. */
static inline __attribute__((always_inline)) void close_rows(AnyOrder *order, AnyPair less,
                                                             gsize words)
{
    guint64 *down = order->descendants, *up = order->ancestors;
    guint64 *fallen = order->scratch, *risen = fallen + words;
    const gsize x = less.first * words, y = less.second * words;
    const guint n_fallen = row_difference(fallen, down + x, down + y, words, order->fallen);
    order->risen = order->fallen + n_fallen;
    const guint n_risen = row_difference(risen, up + y, up + x, words, order->risen);
    order->n_fallen = n_fallen;
    order->n_risen = n_risen;
    spread(up, order->a, words, order->fallen, n_fallen, risen, order->risen, n_risen);
    spread(down, order->d, words, order->risen, n_risen, fallen, order->fallen, n_fallen);
}

static void close_order(AnyOrder *order, AnyPair less)
{
    /* A constant width lets the compiler unroll the common sizes. */
    if (order->words == 8)
        close_rows(order, less, 8);
    else if (order->words == 16)
        close_rows(order, less, 16);
    else
        close_rows(order, less, order->words);
}

static guint count_common(const guint64 *x, const guint64 *y, guint words)
{
    guint count = 0;
    for (guint w = 0; w < words; w++)
        count += count_bits(x[w] & y[w]);
    return count;
}
