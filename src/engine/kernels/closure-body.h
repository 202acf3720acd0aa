/* The transitive closure, written once over the primitives of the file that includes it.
 *
 * Each item has two rows of bits: down(x), all that is known to be at most x, and up(x), all that
 * is known to be at least x. Invariant: the rows are closed under transitivity, y is in up(x)
 * exactly when x is in down(y), and d and a count their bits.
 *
 * On learning x < y, only the fallen, down(x) \ down(y), gain ancestors, and only the risen,
 * up(y) \ up(x), gain descendants. Each of the two sets gains nothing outside the other.
 *
 * With p < q, p < s and r < s known, the answer q < r makes p and q fall, and r and s rise. Then
 * up(q) gains r and s, but up(p) only r: what a row gains has to be counted. */

/* A set of slots, both as a row and as a list. */
typedef struct {
    guint64 *row;
    AnyItem *list;
    guint count;
} Change;

/* @out := @x & ~@y. Lists its bits, and returns their count. */
static inline guint row_difference(guint64 *restrict out, const guint64 *x, const guint64 *y,
                                   gsize words, gsize stride, AnyItem *items)
{
    guint count = 0;
    for (gsize start = 0; start < words; start += ANY_WORD_BITS) {
        /* Knowing the non-empty words beforehand saves a branch that is hard to predict. */
        guint64 occupied = 0;
        for (gsize w = start; w < MIN(words, start + ANY_WORD_BITS); w += ANY_BLOCK_WORDS) {
            const gsize at = any_word_offset(w, stride);
            occupied |= block_difference(out + w, x + at, y + at) << (w - start);
        }
        for (; occupied; occupied &= occupied - 1) {
            const gsize w = start + __builtin_ctzll(occupied);
            count = list_bits(out[w], w * ANY_WORD_BITS, items, count);
        }
    }
    return count;
}

/* Every target gains something, so if there is only @item to gain, it gains that. */
static inline void spread_one(guint64 *restrict column, guint16 *restrict counts, gsize pitch,
                              Change targets, AnyItem item)
{
    const guint64 bit = any_bit(item);
#pragma GCC unroll 4
    for (guint i = 0; i < targets.count; i++) {
        column[targets.list[i] * pitch] |= bit;
        counts[targets.list[i]]++;
    }
}

/* In a small order: adds the items of @gained to the row of each item of @targets. */
static inline void spread(guint64 *restrict rows, guint16 *restrict counts, gsize words,
                          Change targets, Change gained)
{
    if (gained.count == 1) {
        spread_one(rows + any_word_of(gained.list[0]), counts, words, targets, gained.list[0]);
    } else if ((gsize)gained.count * WORDS_PER_BIT <= words) {
        for (guint i = 0; i < targets.count; i++) {
            guint64 *row = rows + targets.list[i] * words;
            guint added = 0;
            for (guint j = 0; j < gained.count; j++) {
                const guint x = gained.list[j];
                added += any_has_bit(~row[any_word_of(x)], x);
                row[any_word_of(x)] |= any_bit(x);
            }
            counts[targets.list[i]] += added;
        }
    } else {
        for (guint i = 0; i < targets.count; i++)
            counts[targets.list[i]] +=
                row_absorb(rows + targets.list[i] * words, gained.row, words);
    }
}

/* In a large order: the same, but only in the blocks where something is gained. A block with few
 * such words goes word by word. */
#define SPARSE_WORDS (12 / WORDS_PER_BIT)
static inline void spread_by_blocks(const AnyOrder *order, guint64 *restrict rows,
                                    guint16 *restrict counts, Change targets, Change gained)
{
    const AnyItem *items = order->slot_items;
    if (gained.count == 1 && !order->arranged) {
        spread_one(rows + any_order_word(order, 0, gained.list[0]), counts, ANY_BLOCK_WORDS,
                   targets, gained.list[0]);
        return;
    }
    for (guint j = 0; j < gained.count;) {
        const gsize block = any_block_of(gained.list[j]);
        const guint64 *words = gained.row + block * ANY_BLOCK_WORDS;
        guint64 *lines = rows + block * order->stride;
        guint occupied = 0;
        for (gsize w = 0; w < ANY_BLOCK_WORDS; w++) {
            j += count_bits(words[w]);
            occupied |= (guint)(words[w] != 0) << w;
        }
        if (count_bits(occupied) > SPARSE_WORDS) {
            for (guint i = 0; i < targets.count; i++)
                counts[items[targets.list[i]]] += row_absorb(
                    lines + (gsize)targets.list[i] * order->pitch, words, ANY_BLOCK_WORDS);
            continue;
        }
        for (; occupied; occupied &= occupied - 1) {
            const gsize w = __builtin_ctz(occupied), pitch = order->pitch;
            const guint64 extra = words[w];
            for (guint i = 0; i < targets.count; i++) {
                guint64 *word = lines + targets.list[i] * pitch + w;
                counts[items[targets.list[i]]] += count_bits(extra & ~*word);
                *word |= extra;
            }
        }
    }
}

static inline __attribute__((always_inline)) void close_rows(AnyOrder *order, AnyPair less,
                                                             gsize words, gboolean small)
{
    guint64 *down = order->descendants, *up = order->ancestors;
    const gsize x = small ? less.first * words : order->slots[less.first] * order->pitch;
    const gsize y = small ? less.second * words : order->slots[less.second] * order->pitch;
    const gsize stride = small ? ANY_BLOCK_WORDS : order->stride;
    Change fallen = {order->scratch, order->fallen, 0}, risen = {order->scratch + words, NULL, 0};
    order->n_fallen = fallen.count =
        row_difference(fallen.row, down + x, down + y, words, stride, fallen.list);
    order->risen = risen.list = fallen.list + fallen.count;
    order->n_risen = risen.count =
        row_difference(risen.row, up + y, up + x, words, stride, risen.list);
    if (small) {
        spread(up, order->a, words, fallen, risen);
        spread(down, order->d, words, risen, fallen);
        return;
    }
    spread_by_blocks(order, up, order->a, fallen, risen);
    spread_by_blocks(order, down, order->d, risen, fallen);
    for (guint i = 0; i < fallen.count + risen.count && order->arranged; i++)
        fallen.list[i] = order->slot_items[fallen.list[i]];
}

static void close_order(AnyOrder *order, AnyPair less)
{
    /* A constant width lets the compiler unroll the small sizes. */
    G_STATIC_ASSERT(ANY_SMALL_ORDER == 16 * ANY_WORD_BITS);
    if (order->words == 8)
        close_rows(order, less, 8, TRUE);
    else if (order->words == 16)
        close_rows(order, less, 16, TRUE);
    else
        close_rows(order, less, order->words, FALSE);
}

static guint count_between(const AnyOrder *order, AnyPair less)
{
    const guint64 *above = order->ancestors + order->slots[less.first] * order->pitch;
    const guint64 *below = order->descendants + order->slots[less.second] * order->pitch;
    guint count = 0;
    for (gsize block = 0; block < order->words / ANY_BLOCK_WORDS; block++)
        for (gsize w = 0; w < ANY_BLOCK_WORDS; w++)
            count +=
                count_bits(above[block * order->stride + w] & below[block * order->stride + w]);
    return count;
}
