/* The kernels for AVX-512 with VBMI2 and VPOPCNTDQ: Ice Lake, Zen 4 and later. */
#include "engine/kernels/x86-primitives.h"

static inline __m512i load(const void *memory)
{
    return _mm512_loadu_si512(memory);
}

/* Appends the bits of @word to @items without a branch for each. */
static inline guint list_bits(guint64 word, guint base, AnyItem *items, guint count)
{
    const __m512i indices = _mm512_set_epi64(
        0x3f3e3d3c3b3a3938, 0x3736353433323130, 0x2f2e2d2c2b2a2928, 0x2726252423222120,
        0x1f1e1d1c1b1a1918, 0x1716151413121110, 0x0f0e0d0c0b0a0908, 0x0706050403020100);
    const __m512i packed = _mm512_mask_compress_epi8(indices, word, indices);
    const __m512i offset = _mm512_set1_epi16((gint16)base);
    const guint bits = count_bits(word);
    _mm512_storeu_si512(items + count,
                        _mm512_cvtepu8_epi16(_mm512_castsi512_si256(packed)) | offset);
    if (G_UNLIKELY(bits > 32))
        _mm512_storeu_si512(items + count + 32,
                            _mm512_cvtepu8_epi16(_mm512_extracti64x4_epi64(packed, 1)) | offset);
    return count + bits;
}

static inline guint64 block_difference(guint64 *restrict out, const guint64 *x, const guint64 *y)
{
    const __m512i difference = _mm512_andnot_si512(load(y), load(x));
    _mm512_store_si512(out, difference);
    return _mm512_test_epi64_mask(difference, difference);
}

#define WORDS_PER_BIT 12

static inline guint row_add_bits(guint64 *restrict row, const guint64 *gained, gsize words)
{
    __m512i sums = _mm512_setzero_si512();
    for (gsize w = 0; w < words; w += 8) {
        const __m512i old = load(row + w), extra = load(gained + w);
        _mm512_store_si512(row + w, old | extra);
        sums += _mm512_popcnt_epi64(_mm512_andnot_si512(old, extra));
    }
    /* Each lane fits a byte. */
    return _mm_cvtsi128_si32(_mm_sad_epu8(_mm512_cvtepi64_epi8(sums), _mm_setzero_si128()));
}

static inline guint find_equal(const guint16 *values, guint count, guint16 wanted, AnyItem *items)
{
    const __m512i target = _mm512_set1_epi16((gint16)wanted);
    guint found = 0;
    for (guint i = 0; i < count; i += 64) {
        const guint64 matches =
            _mm512_kunpackd(_mm512_cmpeq_epi16_mask(load(values + i + 32), target),
                            _mm512_cmpeq_epi16_mask(load(values + i), target));
        found = list_bits(matches, i, items, found);
    }
    return found;
}

#define LANE_BITS 4
typedef guint32 Lanes __attribute__((vector_size(64)));

static inline Lanes lanes_min(Lanes x, Lanes y)
{
    return (Lanes)_mm512_min_epu32((__m512i)x, (__m512i)y);
}

static inline Lanes lanes_max(Lanes x, Lanes y)
{
    return (Lanes)_mm512_max_epu32((__m512i)x, (__m512i)y);
}

static inline Lanes lanes_abs(Lanes x)
{
    return (Lanes)_mm512_abs_epi32((__m512i)x);
}

typedef __mmask16 Mask;

static inline Mask lanes_less(Lanes x, Lanes y)
{
    return _mm512_cmplt_epi32_mask((__m512i)x, (__m512i)y);
}

static inline Lanes lanes_choose(Mask mask, Lanes yes, Lanes no)
{
    return (Lanes)_mm512_mask_blend_epi32(mask, (__m512i)no, (__m512i)yes);
}

static inline Lanes lanes_shift(Lanes low, Lanes high, int direction)
{
    return (Lanes)(direction > 0 ? _mm512_alignr_epi32((__m512i)high, (__m512i)low, 1)
                                 : _mm512_alignr_epi32((__m512i)high, (__m512i)low, 15));
}

static inline Lanes lanes_gather(const guint32 *table, Lanes indices)
{
    return (Lanes)_mm512_i32gather_epi32((__m512i)indices, table, 4);
}

/* Each lane is compared with the lane whose number differs in @bit. The lanes that have that bit
 * set take the greater value. */
static inline Lanes lanes_exchange(Lanes lanes, guint bit)
{
    static const __mmask16 lanes_with_bit[] = {0xaaaa, 0xcccc, 0xf0f0, 0xff00};
    const __m512i own = (__m512i)lanes;
    __m512i other;
    if (bit == 0)
        other = _mm512_shuffle_epi32(own, _MM_SHUFFLE(2, 3, 0, 1));
    else if (bit == 1)
        other = _mm512_shuffle_epi32(own, _MM_SHUFFLE(1, 0, 3, 2));
    else if (bit == 2)
        other = _mm512_shuffle_i32x4(own, own, _MM_SHUFFLE(2, 3, 0, 1));
    else
        other = _mm512_shuffle_i32x4(own, own, _MM_SHUFFLE(1, 0, 3, 2));
    return (Lanes)_mm512_mask_max_epu32(_mm512_min_epu32(own, other), lanes_with_bit[bit], own,
                                        other);
}

#define KERNELS any_kernels_avx512
#define KERNELS_ID "avx512"
#include "engine/kernels/kernel-set-template.h"
