/* The kernels for AVX2 with BMI2. */
#include "engine/kernels/x86-primitives.h"

static inline __m256i load(const void *memory)
{
    return _mm256_loadu_si256(memory);
}

static inline guint lowest_bit(guint64 word)
{
    return _tzcnt_u64(word);
}

#include "engine/kernels/list-bits.h"

static inline guint64 block_difference(guint64 *restrict out, const guint64 *x, const guint64 *y)
{
    guint empty = 0;
    for (gsize w = 0; w < ANY_BLOCK_WORDS; w += 4) {
        const __m256i difference = _mm256_andnot_si256(load(y + w), load(x + w));
        _mm256_store_si256((__m256i *)(out + w), difference);
        empty |= _mm256_movemask_pd((__m256d)_mm256_cmpeq_epi64(difference, _mm256_setzero_si256()))
                 << w;
    }
    return empty ^ G_MAXUINT8;
}

#define WORDS_PER_BIT 4

/* Bits are counted a nibble at a time, by table. */
static inline guint row_add_bits(guint64 *restrict row, const guint64 *gained, gsize words)
{
    const __m256i table =
        _mm256_broadcastsi128_si256(_mm_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4));
    const __m256i nibble = _mm256_set1_epi8(15), zero = _mm256_setzero_si256();
    __m256i sums = zero;
    for (gsize w = 0; w < words; w += 4) {
        const __m256i old = load(row + w), added = _mm256_andnot_si256(old, load(gained + w));
        _mm256_store_si256((__m256i *)(row + w), old | added);
        const __m256i low = _mm256_shuffle_epi8(table, added & nibble);
        const __m256i high = _mm256_shuffle_epi8(table, _mm256_srli_epi16(added, 4) & nibble);
        sums = _mm256_add_epi8(sums, _mm256_add_epi8(low, high));
    }
    sums = _mm256_sad_epu8(sums, zero);
    const __m128i half = _mm256_castsi256_si128(sums) + _mm256_extracti128_si256(sums, 1);
    return half[0] + half[1];
}

static inline guint find_equal(const guint16 *values, guint count, guint16 wanted, AnyItem *items)
{
    const __m256i target = _mm256_set1_epi16((gint16)wanted);
    guint found = 0;
    for (guint i = 0; i < count; i += 64) {
        guint64 matches = 0;
        for (guint j = 0; j < 64; j += 32) {
            const __m256i packed =
                _mm256_packs_epi16(_mm256_cmpeq_epi16(load(values + i + j), target),
                                   _mm256_cmpeq_epi16(load(values + i + j + 16), target));
            /* Packing interleaves the two vectors by quarters, which this undoes. */
            const __m256i in_order = _mm256_permute4x64_epi64(packed, _MM_SHUFFLE(3, 1, 2, 0));
            matches |= (guint64)(guint32)_mm256_movemask_epi8(in_order) << j;
        }
        found = list_bits(matches, i, items, found);
    }
    return found;
}

#define LANE_BITS 3
typedef guint32 Lanes __attribute__((vector_size(32)));

static inline Lanes lanes_min(Lanes x, Lanes y)
{
    return (Lanes)_mm256_min_epu32((__m256i)x, (__m256i)y);
}

static inline Lanes lanes_max(Lanes x, Lanes y)
{
    return (Lanes)_mm256_max_epu32((__m256i)x, (__m256i)y);
}

static inline Lanes lanes_abs(Lanes x)
{
    return (Lanes)_mm256_abs_epi32((__m256i)x);
}

typedef __m256i Mask;

static inline Mask lanes_less(Lanes x, Lanes y)
{
    return _mm256_cmpgt_epi32((__m256i)y, (__m256i)x);
}

static inline Lanes lanes_choose(Mask mask, Lanes yes, Lanes no)
{
    return (Lanes)_mm256_blendv_ps((__m256)no, (__m256)yes, (__m256)mask);
}

static inline Lanes lanes_shift(Lanes low, Lanes high, int direction)
{
    const __m256i middle = _mm256_permute2x128_si256((__m256i)low, (__m256i)high, 0x21);
    return (Lanes)(direction > 0 ? _mm256_alignr_epi8(middle, (__m256i)low, 4)
                                 : _mm256_alignr_epi8((__m256i)high, middle, 12));
}

static inline Lanes lanes_gather(const guint32 *table, Lanes indices)
{
    return (Lanes)_mm256_i32gather_epi32((const int *)table, (__m256i)indices, 4);
}

/* Each lane is compared with the lane whose number differs in @bit. The lanes that have that bit
 * set, which the blend's mask lists, take the greater value. */
static inline Lanes lanes_exchange(Lanes lanes, guint bit)
{
    const __m256i own = (__m256i)lanes;
    __m256i other;
    if (bit == 0)
        other = _mm256_shuffle_epi32(own, _MM_SHUFFLE(2, 3, 0, 1));
    else if (bit == 1)
        other = _mm256_shuffle_epi32(own, _MM_SHUFFLE(1, 0, 3, 2));
    else
        other = _mm256_permute2x128_si256(own, own, 1);
    const __m256i low = _mm256_min_epu32(own, other), high = _mm256_max_epu32(own, other);
    if (bit == 0)
        return (Lanes)_mm256_blend_epi32(low, high, 0xaa);
    if (bit == 1)
        return (Lanes)_mm256_blend_epi32(low, high, 0xcc);
    return (Lanes)_mm256_blend_epi32(low, high, 0xf0);
}

#define KERNELS any_kernels_avx2
#define KERNELS_ID "avx2"
#include "engine/kernels/kernel-set-template.h"
