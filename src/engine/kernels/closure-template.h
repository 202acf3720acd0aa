/* The kernels that keep an order closed under transitivity (the paper's Algorithm 4).
 *
 * Each item has two rows of bits: down(x), its descendants, and up(x), its ancestors. The rows are
 * always closed under transitivity, y is in up(x) exactly when x is in down(y), and d and a count
 * their bits.
 *
 * The new fact x < y changes two sets of items. The set `below`, down(x) \ down(y), gains
 * ancestors, and the set `above`, up(y) \ up(x), gains descendants. Each gains only items of the
 * other.
 *
 * For example, let p < q, p < s and r < s be known. For the answer q < r, `below` is {p, q} and
 * `above` is {r, s}. Then up(q) gains r and s, but up(p) gains only r. So what a row gains has to
 * be counted. */

/* A set of slots, both as a row and as a list. */
typedef struct {
    guint64 *row;
    AnyItem *list;
    guint count;
} SlotSet;

/* Sets the row @out to @x & ~@y, lists its bits in @items, and returns their count. */
static inline guint row_difference(guint64 *restrict out, const guint64 *x, const guint64 *y,
                                   gsize words, gsize block_stride, AnyItem *items)
{
    guint count = 0;
    for (gsize start = 0; start < words; start += ANY_WORD_BITS) {
        /* Knowing the non-empty words beforehand saves a branch that is hard to predict. */
        guint64 occupied = 0;
        for (gsize w = start; w < MIN(words, start + ANY_WORD_BITS); w += ANY_BLOCK_WORDS) {
            const gsize at = any_word_offset(w, block_stride);
            occupied |= block_difference(out + w, x + at, y + at) << (w - start);
        }
        for (; occupied; occupied &= occupied - 1) {
            const gsize w = start + __builtin_ctzll(occupied);
            count = list_bits(out[w], w * ANY_WORD_BITS, items, count);
        }
    }
    return count;
}

/* Every target gains something. If there is only @item to gain, each count grows by exactly 1. */
static inline void add_one_to_rows(guint64 *restrict column, guint16 *restrict counts,
                                   gsize row_stride, SlotSet targets, AnyItem item)
{
    const guint64 bit = any_bit(item);
#pragma GCC unroll 4
    for (guint i = 0; i < targets.count; i++) {
        column[targets.list[i] * row_stride] |= bit;
        counts[targets.list[i]]++;
    }
}

/* In a small order: adds the items of @gained to the row of each item of @targets. */
static inline void add_to_rows(guint64 *restrict rows, guint16 *restrict counts, gsize words,
                               SlotSet targets, SlotSet gained)
{
    if (gained.count == 1) {
        add_one_to_rows(rows + any_word_of(gained.list[0]), counts, words, targets, gained.list[0]);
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
                row_add_bits(rows + targets.list[i] * words, gained.row, words);
    }
}

/* A block with up to this many non-empty words is faster to add word by word. */
#define SPARSE_WORDS (12 / WORDS_PER_BIT)

/* add_to_rows() for a large order. It visits only the blocks in which something is gained. */
static inline void add_to_rows_by_blocks(const AnyOrder *order, guint64 *restrict rows,
                                         guint16 *restrict counts, SlotSet targets, SlotSet gained)
{
    const AnyItem *items = order->slot_items;
    if (gained.count == 1 && !order->is_arranged) {
        add_one_to_rows(rows + any_order_word(order, 0, gained.list[0]), counts, ANY_BLOCK_WORDS,
                        targets, gained.list[0]);
        return;
    }
    for (guint j = 0; j < gained.count;) {
        const gsize block = any_block_of(gained.list[j]);
        const guint64 *words = gained.row + block * ANY_BLOCK_WORDS;
        guint64 *blocks = rows + block * order->block_stride;
        guint occupied = 0;
        for (gsize w = 0; w < ANY_BLOCK_WORDS; w++) {
            j += count_bits(words[w]);
            occupied |= (guint)(words[w] != 0) << w;
        }
        if (count_bits(occupied) > SPARSE_WORDS) {
            for (guint i = 0; i < targets.count; i++)
                counts[items[targets.list[i]]] += row_add_bits(
                    blocks + (gsize)targets.list[i] * order->row_stride, words, ANY_BLOCK_WORDS);
            continue;
        }
        for (; occupied; occupied &= occupied - 1) {
            const gsize w = __builtin_ctz(occupied), row_stride = order->row_stride;
            const guint64 extra = words[w];
            for (guint i = 0; i < targets.count; i++) {
                guint64 *word = blocks + targets.list[i] * row_stride + w;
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
    const gsize x = small ? less.first * words : order->slots[less.first] * order->row_stride;
    const gsize y = small ? less.second * words : order->slots[less.second] * order->row_stride;
    const gsize block_stride = small ? ANY_BLOCK_WORDS : order->block_stride;
    SlotSet below = {.row = order->scratch, .list = order->changed};
    SlotSet above = {.row = order->scratch + words};
    below.count = row_difference(below.row, down + x, down + y, words, block_stride, below.list);
    order->n_changed_below = below.count;
    above.list = below.list + below.count;
    above.count = row_difference(above.row, up + y, up + x, words, block_stride, above.list);
    order->n_changed_above = above.count;
    if (small) {
        add_to_rows(up, order->a, words, below, above);
        add_to_rows(down, order->d, words, above, below);
        return;
    }
    add_to_rows_by_blocks(order, up, order->a, below, above);
    add_to_rows_by_blocks(order, down, order->d, above, below);
    /* Both lists hold slots so far, and the order's users expect items. */
    for (guint i = 0; i < below.count + above.count && order->is_arranged; i++)
        below.list[i] = order->slot_items[below.list[i]];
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
    const guint64 *above = order->ancestors + order->slots[less.first] * order->row_stride;
    const guint64 *below = order->descendants + order->slots[less.second] * order->row_stride;
    guint count = 0;
    for (gsize block = 0; block < order->words / ANY_BLOCK_WORDS; block++)
        for (gsize w = 0; w < ANY_BLOCK_WORDS; w++)
            count += count_bits(above[block * order->block_stride + w] &
                                below[block * order->block_stride + w]);
    return count;
}
