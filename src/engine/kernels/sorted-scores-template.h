/* The kernels of sorted-scores.h, which explains keys and tags.
 *
 * The keys always rise between their sentinels. If has_positions is set, each item's position says
 * where its key is. After an answer, the keys of the items that gained ancestors slide left, and
 * those of the items that gained descendants slide right. Each key that is passed moves by one
 * place, so its distance from its true rank changes by exactly one. Counting the keys that move
 * away from their rank therefore gives the footrule's change. */

/* Unequal values of ρ differ by at least 1 / (n + 1)², and equal fractions divide alike. So 31 bits
 * are exact enough for any order, and 21 for one of ANY_NETWORK_ITEMS, where floats will do. */
#define LONG_SCORE_BITS 31
#define SHORT_SCORE_BITS 21

/* The score of an item with @d and @a, scaled to lie strictly between 0 and 2^@bits. */
static inline guint32 scaled_score(const AnySortedScores *scores, int d, int a, guint bits)
{
    if (scores->score == ANY_SCORE_DELTA)
        return (guint32)(d - a + scores->order->n) << (bits - scores->bin_bits);
    if (bits == SHORT_SCORE_BITS)
        return (gint32)((float)d * (float)(1U << bits) / (float)(d + a));
    return (gint32)((double)d * (double)(1U << bits) / (double)(d + a));
}

/* Fills @keys for @count @items, or for all items if that is NULL. */
static inline void make_keys(const AnySortedScores *scores, const AnyItem *items, guint count,
                             guint64 *restrict keys)
{
    const guint16 *d = scores->order->d, *a = scores->order->a;
    const guint32 *tags = scores->tags;
    for (gsize i = 0; i < count; i++) {
        const gsize x = items ? items[i] : i;
        keys[i] = any_score_key(scaled_score(scores, d[x], a[x], LONG_SCORE_BITS), tags[x]);
    }
}

static inline guint bin_of(guint64 key, guint bin_bits)
{
    return any_score_key_score(key) >> (LONG_SCORE_BITS - bin_bits);
}

/* A counting sort into about 2n bins, then an insertion sort. Scores either spread evenly or tie,
 * so the first leaves little for the second to do. */
static void sort_scores(AnySortedScores *scores)
{
    const guint n = scores->order->n, bins = 1U << scores->bin_bits, bin_bits = scores->bin_bits;
    guint64 *restrict keys = scores->keys, *restrict unsorted = scores->unsorted;
    guint16 *restrict counts = scores->bin_counts;
    make_keys(scores, NULL, n, unsorted);
    memset(counts, 0, bins * sizeof *counts);
    for (guint x = 0; x < n; x++)
        counts[bin_of(unsorted[x], bin_bits)]++;
    for (guint bin = 0, total = 0; bin < bins; bin++) {
        const guint count = counts[bin];
        counts[bin] = total;
        total += count;
    }
    for (guint x = 0; x < n; x++)
        keys[counts[bin_of(unsorted[x], bin_bits)]++] = unsorted[x];
    for (guint p = 1; p < n; p++) {
        const guint64 key = keys[p];
        guint64 *hole = keys + p;
        if (hole[-1] < key)
            continue;
        for (; hole[-1] > key; hole--)
            hole[0] = hole[-1];
        *hole = key;
    }
    gint32 footrule = 0;
    for (int p = 0; p < (int)n; p++)
        footrule += ABS(p - (int)any_score_key_rank(keys[p]));
    scores->footrule = footrule;
    scores->has_positions = FALSE;
}

/* Shifts eight keys by one, against @direction. Returns how many get further from their place. */
static inline gssize shift_eight(guint64 *keys, guint16 *positions, gssize from, gssize direction)
{
    typedef gint64 Eight __attribute__((vector_size(64), aligned(8), may_alias));
    const Eight moved = *(const Eight *)(keys + from);
    const Eight places = from + (Eight){0, 1, 2, 3, 4, 5, 6, 7};
    for (gssize i = 0; i < 8; i++)
        positions[any_score_key_item(keys[from + i])] = from + i - direction;
    *(Eight *)(keys + from - direction) = moved;
    /* A vector comparison gives -1 where it holds. */
    const Eight away =
        direction > 0 ? any_score_key_rank(moved) >= places : any_score_key_rank(moved) <= places;
    return -(away[0] + away[1] + away[2] + away[3] + away[4] + away[5] + away[6] + away[7]);
}

/* Whether @x comes before @y on the way in @direction. */
static inline gboolean comes_before(guint64 x, guint64 y, gssize direction)
{
    return direction > 0 ? x < y : x > y;
}

/* Slides @key from its item's place in @direction (1 or -1). Returns the footrule's change. */
static inline gssize slide(guint64 *keys, guint16 *positions, guint64 key, gssize direction)
{
    const gssize start = positions[any_score_key_item(key)], rank = any_score_key_rank(key);
    gssize p = start, away = 0; /* how many others are pushed further from their place */
    if (comes_before(key, keys[p + direction], direction)) {
        keys[p] = key;
        return 0;
    }
    for (; comes_before(keys[p + 8 * direction], key, direction); p += 8 * direction) {
        const gssize leftmost = direction > 0 ? p + 1 : p - 8;
        away += shift_eight(keys, positions, leftmost, direction);
    }
    for (; comes_before(keys[p + direction], key, direction); p += direction) {
        const guint64 other = keys[p + direction];
        keys[p] = other;
        positions[any_score_key_item(other)] = p;
        const gssize other_rank = any_score_key_rank(other);
        away += direction > 0 ? other_rank > p : other_rank < p;
    }
    keys[p] = key;
    positions[any_score_key_item(key)] = p;
    const gssize passed = direction * (p - start);
    return 2 * away - passed + ABS(p - rank) - ABS(start - rank);
}

static void repair_scores(AnySortedScores *scores)
{
    const AnyOrder *order = scores->order;
    if (!scores->has_positions)
        for (guint p = 0; p < order->n; p++)
            scores->positions[any_score_key_item(scores->keys[p])] = p;
    scores->has_positions = TRUE;
    /* In these directions, tied items that move together do not pass each other. */
    guint64 *keys = scores->keys, *new_keys = scores->unsorted;
    guint16 *positions = scores->positions;
    const guint n_below = order->n_changed_below, count = n_below + order->n_changed_above;
    gssize change = 0;
    make_keys(scores, order->changed, count, new_keys);
    for (guint i = 0; i < n_below; i++)
        change += slide(keys, positions, new_keys[i], -1);
    for (guint i = count; i-- > n_below;)
        change += slide(keys, positions, new_keys[i], 1);
    scores->footrule += change;
}
