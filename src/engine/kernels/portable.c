/* The kernels for any processor. */
#include "engine/kernels/kernels.h"

static inline guint count_bits(guint64 word)
{
    word -= word >> 1 & 0x5555555555555555U;
    word = (word & 0x3333333333333333U) + (word >> 2 & 0x3333333333333333U);
    word = (word + (word >> 4)) & 0x0f0f0f0f0f0f0f0fU;
    return word * 0x0101010101010101U >> 56;
}

#include "engine/kernels/scalar.h"

#define WORDS_PER_BIT 1

static inline guint row_absorb(guint64 *restrict row, const guint64 *gained, gsize words)
{
    guint count = 0;
    for (gsize w = 0; w < words; w++) {
        count += count_bits(gained[w] & ~row[w]);
        row[w] |= gained[w];
    }
    return count;
}

static inline guint find_equal(const guint16 *values, guint count, guint16 wanted, AnyItem *items)
{
    guint found = 0;
    for (guint start = 0; start < count; start += 32) {
        guint16 matches = 0;
        for (guint i = 0; i < 32; i++)
            matches += values[(gsize)start + i] == wanted;
        for (guint i = start; matches && i < start + 32; i++) {
            items[found] = i;
            found += values[i] == wanted;
        }
    }
    return found;
}

static inline guint find_least(const guint32 *values, guint count)
{
    guint32 least = G_MAXUINT32;
    for (guint i = 0; i < count; i++)
        least = MIN(least, values[i]);
    guint i = 0;
    while (values[i] != least)
        i++;
    return i;
}

#define KERNELS any_kernels_portable
#define KERNELS_ID "portable"
#include "engine/kernels/bodies.h"
