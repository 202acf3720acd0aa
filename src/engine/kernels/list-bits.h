/* list_bits() for the instruction sets that can count bits, but cannot list them with a vector. */

#define BITS_AT_ONCE 4

/* Most words have few bits. Writing a few items too many costs less than a branch for each. */
static inline guint list_bits(guint64 word, guint base, AnyItem *items, guint count)
{
    const guint total = count + count_bits(word);
    AnyItem *out = items + count;
    do {
#pragma GCC unroll 8
        for (guint i = 0; i < BITS_AT_ONCE; i++, word &= word - 1)
            *out++ = base + lowest_bit(word);
    } while (word);
    return total;
}
