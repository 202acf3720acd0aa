/* The kernels for any processor. */
#include "engine/kernels/corsort-delta-buckets.h"
#include "engine/kernels/sorted-scores.h"

/* Adds up the bits in pairs, then nibbles, then bytes. */
static inline guint count_bits(guint64 word)
{
    word -= word >> 1 & 0x5555555555555555U;
    word = (word & 0x3333333333333333U) + (word >> 2 & 0x3333333333333333U);
    word = (word + (word >> 4)) & 0x0f0f0f0f0f0f0f0fU;
    return word * 0x0101010101010101U >> 56;
}

static inline guint list_bits(guint64 word, guint base, AnyItem *items, guint count)
{
    for (; word; word &= word - 1)
        items[count++] = base + __builtin_ctzll(word);
    return count;
}

#include "engine/kernels/scalar-block-difference.h"

#define WORDS_PER_BIT 1

static inline guint row_add_bits(guint64 *restrict row, const guint64 *gained, gsize words)
{
    guint count = 0;
    for (gsize w = 0; w < words; w++) {
        count += count_bits(gained[w] & ~row[w]);
        row[w] |= gained[w];
    }
    return count;
}

/* The first inner loop becomes vector code, and lets most groups of 32 values be skipped. */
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

static inline void bucket_insert(AnyBucket *bucket, guint32 key)
{
    guint32 *slots = (guint32 *)bucket;
    for (guint i = 0; i < ANY_BUCKET_SLOTS; i++) {
        const guint32 larger = MAX(slots[i], key);
        slots[i] = MIN(slots[i], key);
        key = larger;
    }
}

static inline void bucket_remove(AnyBucket *bucket, guint32 key)
{
    guint32 *slots = (guint32 *)bucket;
    /* From the key on, each slot takes the value of the next. */
    for (guint i = 0; i + 1 < ANY_BUCKET_SLOTS; i++)
        slots[i] += (slots[i + 1] - slots[i]) & -(guint32)(slots[i] >= key);
}

#define KERNELS any_kernels_portable
#define KERNELS_ID "portable"
#include "engine/kernels/kernel-set-template.h"
