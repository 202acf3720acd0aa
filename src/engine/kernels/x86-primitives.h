/* Primitives that AVX2 and AVX-512 share. */
#include "engine/kernels/corsort-delta-buckets.h"
#include "engine/kernels/sorted-scores.h"

#include <immintrin.h>

static inline guint count_bits(guint64 word)
{
    return __builtin_popcountll(word);
}

static inline void bucket_insert(AnyBucket *bucket, guint32 key)
{
    const __m256i slots = (__m256i)*bucket, keys = _mm256_set1_epi32((gint32)key);
    const __m256i before =
        _mm256_permutevar8x32_epi32(slots, _mm256_setr_epi32(0, 0, 1, 2, 3, 4, 5, 6));
    *bucket = (AnyBucket)_mm256_min_epu32(
        slots, _mm256_blend_epi32(_mm256_max_epu32(before, keys), keys, 1));
}

static inline void bucket_remove(AnyBucket *bucket, guint32 key)
{
    const __m256i slots = (__m256i)*bucket;
    const __m256i after =
        _mm256_permutevar8x32_epi32(slots, _mm256_setr_epi32(1, 2, 3, 4, 5, 6, 7, 7));
    *bucket = (AnyBucket)_mm256_blendv_epi8(slots, after, (__m256i)(*bucket >= key));
}
