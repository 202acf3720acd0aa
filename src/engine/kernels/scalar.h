/* Primitives in plain C, for the sets that have nothing better. They need count_bits(). */

static inline guint list_bits(guint64 word, guint base, AnyItem *items, guint count)
{
    for (; word; word &= word - 1)
        items[count++] = base + __builtin_ctzll(word);
    return count;
}

static inline guint row_difference(guint64 *restrict out, const guint64 *x, const guint64 *y,
                                   gsize words, gsize stride, AnyItem *items)
{
    guint count = 0;
    for (gsize start = 0; start < words; start += ANY_WORD_BITS) {
        /* Knowing the non-empty words beforehand saves a branch that is hard to predict. */
        guint64 occupied = 0;
        for (gsize w = start; w < MIN(words, start + ANY_WORD_BITS); w++) {
            const gsize at = any_word_offset(w, stride);
            out[w] = x[at] & ~y[at];
            occupied |= (guint64)(out[w] != 0) << (w - start);
        }
        for (; occupied; occupied &= occupied - 1) {
            const gsize w = start + __builtin_ctzll(occupied);
            count = list_bits(out[w], w * ANY_WORD_BITS, items, count);
        }
    }
    return count;
}
