/* block_difference() for the instruction sets that have nothing better than plain C. */

static inline guint64 block_difference(guint64 *restrict out, const guint64 *x, const guint64 *y)
{
    guint64 occupied = 0;
    for (gsize w = 0; w < ANY_BLOCK_WORDS; w++) {
        out[w] = x[w] & ~y[w];
        occupied |= (guint64)(out[w] != 0) << w;
    }
    return occupied;
}
