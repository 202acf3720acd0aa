/* The kernels for vectors of 128 bits: SSE4.2 with POPCNT, and NEON. Only the first few functions
 * differ between them. */
#include "engine/kernels/corsort-delta-buckets.h"
#include "engine/kernels/sorted-scores.h"

#include <string.h>

#define LANE_BITS 2
typedef guint32 Lanes __attribute__((vector_size(16), may_alias));
typedef gint32 Mask __attribute__((vector_size(16)));
typedef guint16 Shorts __attribute__((vector_size(16), may_alias));
typedef guint8 Bytes __attribute__((vector_size(16)));

#ifdef __aarch64__
#include <arm_neon.h>

#define KERNELS_ID "neon"
#define lanes_min(x, y) ((Lanes)vminq_u32((uint32x4_t)(x), (uint32x4_t)(y)))
#define lanes_max(x, y) ((Lanes)vmaxq_u32((uint32x4_t)(x), (uint32x4_t)(y)))
#define lanes_abs(x) ((Lanes)vabsq_s32((int32x4_t)(x)))
#define lanes_choose(mask, yes, no)                                                                \
    ((Lanes)vbslq_u32((uint32x4_t)(mask), (uint32x4_t)(yes), (uint32x4_t)(no)))
#define count_byte_bits(x) ((Bytes)vcntq_u8((uint8x16_t)(x)))
#define add_bytes(x) vaddlvq_u8((uint8x16_t)(x))

/* A bit for each lane of two comparisons. */
static inline guint64 gather_matches(Shorts low, Shorts high)
{
    const Shorts bits = {1, 2, 4, 8, 16, 32, 64, 128};
    return vaddvq_u16((uint16x8_t)((low & bits) | (high & bits << 8)));
}
#else
#include <nmmintrin.h>

#define KERNELS_ID "sse4"
#define lanes_min(x, y) ((Lanes)_mm_min_epu32((__m128i)(x), (__m128i)(y)))
#define lanes_max(x, y) ((Lanes)_mm_max_epu32((__m128i)(x), (__m128i)(y)))
#define lanes_abs(x) ((Lanes)_mm_abs_epi32((__m128i)(x)))
#define lanes_choose(mask, yes, no)                                                                \
    ((Lanes)_mm_blendv_ps((__m128)(no), (__m128)(yes), (__m128)(mask)))

static inline Bytes count_byte_bits(Lanes x)
{
    const __m128i table = _mm_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4);
    return (Bytes)_mm_shuffle_epi8(table, (__m128i)((Bytes)x & 15)) +
           (Bytes)_mm_shuffle_epi8(table, (__m128i)((Bytes)x >> 4));
}

static inline guint add_bytes(Bytes x)
{
    const __m128i halves = _mm_sad_epu8((__m128i)x, _mm_setzero_si128());
    return halves[0] + halves[1];
}

static inline guint64 gather_matches(Shorts low, Shorts high)
{
    return _mm_movemask_epi8(_mm_packs_epi16((__m128i)low, (__m128i)high));
}
#endif

static inline guint count_bits(guint64 word)
{
    return __builtin_popcountll(word);
}

/* The result for 0 is never used, but must be defined. */
static inline guint lowest_bit(guint64 word)
{
    return __builtin_ctzll(word | any_bit(ANY_WORD_BITS - 1));
}

#include "engine/kernels/list-bits.h"
#include "engine/kernels/scalar-block-difference.h"

#define WORDS_PER_BIT 3

static inline guint row_add_bits(guint64 *restrict row, const guint64 *gained, gsize words)
{
    Bytes sums = {0};
    for (gsize w = 0; w < words; w += 2) {
        const Lanes old = *(Lanes *)(row + w), extra = *(const Lanes *)(gained + w);
        *(Lanes *)(row + w) = old | extra;
        sums += count_byte_bits(extra & ~old);
    }
    return add_bytes(sums);
}

static inline guint find_equal(const guint16 *values, guint count, guint16 wanted, AnyItem *items)
{
    guint found = 0;
    for (guint i = 0; i < count; i += 64) {
        guint64 matches = 0;
        for (guint j = 0; j < 64; j += 16) {
            const Shorts *two = (const Shorts *)(values + i + j);
            matches |= gather_matches((Shorts)(two[0] == wanted), (Shorts)(two[1] == wanted)) << j;
        }
        found = list_bits(matches, i, items, found);
    }
    return found;
}

static inline Mask lanes_less(Lanes x, Lanes y)
{
    return (Mask)x < (Mask)y;
}

static inline Lanes lanes_shift(Lanes low, Lanes high, int direction)
{
    return direction > 0 ? __builtin_shufflevector(low, high, 1, 2, 3, 4)
                         : __builtin_shufflevector(low, high, 3, 4, 5, 6);
}

static inline Lanes lanes_gather(const guint32 *table, Lanes indices)
{
    return (Lanes){table[indices[0]], table[indices[1]], table[indices[2]], table[indices[3]]};
}

static inline Lanes lanes_exchange(Lanes lanes, guint bit)
{
    const Lanes other = bit == 0 ? __builtin_shufflevector(lanes, lanes, 1, 0, 3, 2)
                                 : __builtin_shufflevector(lanes, lanes, 2, 3, 0, 1);
    const Lanes low = lanes_min(lanes, other), high = lanes_max(lanes, other);
    return bit == 0 ? __builtin_shufflevector(low, high, 0, 5, 2, 7)
                    : __builtin_shufflevector(low, high, 0, 1, 6, 7);
}

static inline void bucket_insert(AnyBucket *bucket, guint32 key)
{
    Lanes *halves = (Lanes *)bucket;
    const Lanes low = halves[0], high = halves[1], none = {0}, keys = none + key;
    halves[0] = lanes_min(low, lanes_max(lanes_shift(none, low, -1), keys));
    halves[1] = lanes_min(high, lanes_max(lanes_shift(low, high, -1), keys));
}

static inline void bucket_remove(AnyBucket *bucket, guint32 key)
{
    Lanes *halves = (Lanes *)bucket;
    const Lanes low = halves[0], high = halves[1];
    halves[0] = lanes_choose(low >= key, lanes_shift(low, high, 1), low);
    halves[1] = lanes_choose(high >= key, __builtin_shufflevector(high, high, 1, 2, 3, 3), high);
}

#define KERNELS any_kernels_simd128
#include "engine/kernels/kernel-set-template.h"
