/* The kernels of corsort-delta-buckets.h, which explains keys, cutoffs and bounds.
 *
 * After an answer, update_buckets() moves each item whose Δ changed to its new bucket, and updates
 * the bounds of both. closest_pair() then takes the bucket with the least bound. In a large order
 * it looks at the groups first. A group's bound may be too low, and is corrected when it wins. */

/* A priority is at least this if one of its two slots is empty. */
#define NO_PAIR any_pack(G_MAXUINT16, 0)
#define CUTOFF_SLOT (ANY_BUCKET_SLOTS - 1)

/* The priority of the pair with the keys @x and @y. The pair with the least one is asked. */
static inline guint32 priority_of(AnyTieBreak tie_break, guint32 x, guint32 y)
{
    const guint32 information = any_tie_break(tie_break, any_packed_high(x), any_packed_high(y));
    return any_pack(MIN(information, G_MAXUINT16), MIN(any_packed_low(x), any_packed_low(y)));
}

static inline void update_bound(const AnyDeltaBuckets *self, AnyTieBreak tie_break, guint b)
{
    const guint32 first = self->buckets[b][0];
    self->first_keys[b] = first;
    const guint32 second = self->buckets[b][1];
    /* The second key has the larger I, so by the maximum only the lesser item remains to be found.
     */
    self->bounds[b] = tie_break == ANY_TIE_BREAK_MAX
                          ? MIN(second, second - any_packed_low(second) + any_packed_low(first))
                          : priority_of(tie_break, first, second);
}

static inline __attribute__((always_inline)) void
move_changed_items(const AnyDeltaBuckets *self, AnyTieBreak tie_break, gboolean large)
{
    const AnyDeltaBuckets local = *self; /* the compiler knows that no store changes a copy */
    const guint16 *d = self->order->d, *a = self->order->a;
    const AnyItem *items = self->order->changed;
    const guint n = self->order->n,
                count = self->order->n_changed_below + self->order->n_changed_above;
    for (guint i = 0; i < count; i++) {
        const guint x = items[i], from = local.item_buckets[x], to = n + d[x] - a[x];
        const guint32 key = any_pack(d[x] + a[x], x);
        bucket_remove(&local.buckets[from], local.keys[x]);
        bucket_insert(&local.buckets[to], key);
        update_bound(&local, tie_break, from);
        update_bound(&local, tie_break, to);
        if (large)
            local.group_bounds[to / ANY_GROUP_BUCKETS] =
                MIN(local.group_bounds[to / ANY_GROUP_BUCKETS], local.bounds[to]);
        local.item_buckets[x] = to;
        local.keys[x] = key;
    }
}

static void update_buckets(AnyDeltaBuckets *self)
{
    /* Constant arguments give the usual cases loops of their own. */
    const gboolean large = self->order->n > ANY_SMALL_ORDER;
    if (self->tie_break == ANY_TIE_BREAK_MAX && !large)
        move_changed_items(self, ANY_TIE_BREAK_MAX, FALSE);
    else if (self->tie_break == ANY_TIE_BREAK_MAX)
        move_changed_items(self, ANY_TIE_BREAK_MAX, TRUE);
    else
        move_changed_items(self, ANY_TIE_BREAK_SUM, large);
}

/* Fills bucket @b by a scan of the items. None of its items has an I below |Δ| + 2, so the scan can
 * end once the cutoff has that I. */
static void refill(AnyDeltaBuckets *self, guint b)
{
    const guint least = ABS((int)b - (int)self->order->n) + 2;
    AnyBucket bucket = ~(AnyBucket){0};
    for (guint start = 0; start < self->order->n && any_packed_high(bucket[CUTOFF_SLOT]) > least;
         start += ANY_BLOCK_BITS) {
        const guint count =
            find_equal(self->item_buckets + start, ANY_BLOCK_BITS, b, self->members);
        const guint32 *keys = self->keys + start;
        /* The first keys are likely to enter the bucket, and the later ones are not. */
        guint i = 0;
        for (; i < MIN(count, 2 * ANY_BUCKET_SLOTS); i++)
            bucket_insert(&bucket, keys[self->members[i]]);
        for (guint32 cutoff = bucket[CUTOFF_SLOT]; i < count; i++)
            if (G_UNLIKELY(keys[self->members[i]] < cutoff)) {
                bucket_insert(&bucket, keys[self->members[i]]);
                cutoff = bucket[CUTOFF_SLOT];
            }
    }
    self->buckets[b] = bucket;
    update_bound(self, self->tie_break, b);
}

/* @count is a multiple of 4. Reading four quarters at once keeps more vectors in flight. */
static inline guint32 least_of(const guint32 *values, gsize count)
{
    guint32 least = G_MAXUINT32;
    for (gsize i = 0, quarter = count / 4; i < quarter; i++) {
        const guint32 front = MIN(values[i], values[i + quarter]);
        const guint32 back = MIN(values[i + 2 * quarter], values[i + 3 * quarter]);
        least = MIN(least, MIN(front, back));
    }
    return least;
}

/* The index of the last value that equals @wanted. The mask lets the loop become vector code. */
static inline guint index_of(const guint32 *values, guint count, guint32 wanted)
{
    guint index = 0;
    for (guint i = 0; i < count; i++)
        index = MAX(index, i & -(guint)(values[i] == wanted));
    return index;
}

/* Finds the pair when no bucket holds two items. A bucket whose cutoff hides its only item would
 * have had a bound, and so has been filled again by now. */
static gboolean closest_in_adjacent_buckets(const AnyDeltaBuckets *self, AnyPair *pair)
{
    const guint32 *first_keys = self->first_keys;
    const AnyTieBreak tie_break = self->tie_break;
    guint32 *restrict adjacent_bounds = self->adjacent_bounds;
    for (gsize b = 0, count = self->count; b < count; b++)
        adjacent_bounds[b] = priority_of(tie_break, first_keys[b], first_keys[b + 1]);
    const guint32 best = least_of(adjacent_bounds, self->count);
    if (best >= NO_PAIR)
        return FALSE;
    const guint b = self->item_buckets[(AnyItem)best];
    const AnyItem below = adjacent_bounds[b - 1] == best ? first_keys[b - 1] : G_MAXUINT16;
    const AnyItem above = adjacent_bounds[b] == best ? first_keys[b + 1] : G_MAXUINT16;
    *pair = (AnyPair){best, MIN(below, above)};
    return TRUE;
}

/* The bucket that a priority most likely comes from: that of its item. */
static inline guint likely_bucket(const AnyDeltaBuckets *self, guint32 priority)
{
    return (AnyItem)priority < self->order->n ? self->item_buckets[(AnyItem)priority] : 0;
}

/* The bucket with the least bound. */
static guint best_bucket(AnyDeltaBuckets *self)
{
    if (self->order->n <= ANY_SMALL_ORDER) {
        const guint32 best = least_of(self->bounds, self->count);
        const guint likely = likely_bucket(self, best);
        return self->bounds[likely] == best ? likely : index_of(self->bounds, self->count, best);
    }
    const guint n_groups = any_bucket_group_count(self->count);
    for (;;) {
        const guint32 least_bound = least_of(self->group_bounds, n_groups);
        const guint likely = likely_bucket(self, least_bound);
        if (self->bounds[likely] == least_bound)
            return likely;
        const gsize group =
            least_bound < NO_PAIR ? index_of(self->group_bounds, n_groups, least_bound) : 0;
        const gsize start = ANY_GROUP_BUCKETS * group;
        self->group_bounds[group] = least_of(self->bounds + start, ANY_GROUP_BUCKETS);
        if (self->group_bounds[group] == least_bound || least_bound >= NO_PAIR)
            return start +
                   index_of(self->bounds + start, ANY_GROUP_BUCKETS, self->group_bounds[group]);
    }
}

static gboolean closest_pair(AnyDeltaBuckets *self, AnyPair *pair)
{
    for (;;) {
        const guint b = best_bucket(self);
        const guint32 best = self->bounds[b];
        if (best >= NO_PAIR)
            return closest_in_adjacent_buckets(self, pair);
        const guint32 *keys = (const guint32 *)&self->buckets[b];
        /* The pair depends on the first three keys, so they must lie below the cutoff. */
        if (keys[2] == keys[CUTOFF_SLOT] && keys[CUTOFF_SLOT] != ANY_NO_KEY) {
            refill(self, b);
            continue;
        }
        AnyItem second = MAX((AnyItem)keys[0], (AnyItem)keys[1]);
        /* If the third key has the I of the second, it gives the same maximum, and input order
         * decides. */
        if (self->tie_break == ANY_TIE_BREAK_MAX &&
            any_packed_high(keys[2]) == any_packed_high(keys[1]))
            second = MIN(second, (AnyItem)keys[2]);
        *pair = (AnyPair){best, second};
        return TRUE;
    }
}
