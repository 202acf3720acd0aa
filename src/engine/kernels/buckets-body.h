/* Corsort's buckets, written once over the primitives of the file that includes it. */

static inline void rebucket_items(AnyBuckets *self, const AnyItem *items, guint count)
{
    const guint16 *d = self->order->d, *a = self->order->a;
    const guint n = self->order->n;
    const AnyTieBreak tie_break = self->tie_break;
    AnyBucket *buckets = self->buckets;
    guint32 *bounds = self->bounds;
    guint16 *homes = self->homes;
    for (guint i = 0; i < count; i++) {
        const AnyItem x = items[i];
        const guint from = homes[x], to = n + d[x] - a[x], information = d[x] + a[x];
        homes[x] = to;

        buckets[from].mix ^= x;
        bounds[from] = (bounds[from] & ~1U) | -(guint32)(--buckets[from].count < 2);

        const guint32 empty = -(guint32)(buckets[to].count++ == 0);
        const guint least = buckets[to].least | (empty & 0xffff);
        const guint32 bound = any_tie_break(tie_break, information, least) << 16 | empty;
        buckets[to].mix ^= x;
        buckets[to].least = MIN(least, information);
        bounds[to] = MIN(bounds[to], bound);
    }
}

static void rebucket(AnyBuckets *self)
{
    rebucket_items(self, self->order->fallen, self->order->n_fallen);
    rebucket_items(self, self->order->risen, self->order->n_risen);
}

/* Makes the bound of bucket @b exact. */
static void search_bucket(AnyBuckets *self, guint b)
{
    const AnyOrder *order = self->order;
    const AnyItem *members = self->members;
    const guint count = find_equal(self->homes, order->words * 64, b, self->members);
    guint least = G_MAXUINT, second = G_MAXUINT;
    for (guint i = 0; i < count; i++) {
        const guint key = any_order_information(order, members[i]) << 16 | members[i];
        second = MIN(second, MAX(least, key));
        least = MIN(least, key);
    }
    const AnyItem x = MIN((AnyItem)least, (AnyItem)second);
    AnyItem y = MAX((AnyItem)least, (AnyItem)second);
    if (self->tie_break == ANY_TIE_BREAK_MAX && y == (AnyItem)least) {
        /* Any partner with I up to the second least is as good, and one may come before y. */
        for (guint i = 0; members[i] < y; i++)
            if (members[i] > x && any_order_information(order, members[i]) == second >> 16)
                y = members[i];
    }
    self->buckets[b].least = least >> 16;
    self->buckets[b].second = y;
    self->bounds[b] = any_tie_break(self->tie_break, least >> 16, second >> 16) << 16 | x << 1 | 1;
}

/* No bucket holds two items. */
static gboolean closest_across(const AnyBuckets *self, AnyPair *pair)
{
    const AnyOrder *order = self->order;
    const AnyBucket *buckets = self->buckets;
    guint64 best = G_MAXUINT64;
    for (guint b = 0; b + 1 < self->count; b++) {
        if (!(buckets[b].count & buckets[b + 1].count))
            continue;
        const AnyItem x = buckets[b].mix, y = buckets[b + 1].mix;
        const guint64 information = any_tie_break(self->tie_break, any_order_information(order, x),
                                                  any_order_information(order, y));
        best = MIN(best, information << 32 | (guint64)MIN(x, y) << 16 | MAX(x, y));
    }
    *pair = (AnyPair){(AnyItem)(best >> 16), (AnyItem)best};
    return best != G_MAXUINT64;
}

static gboolean closest(AnyBuckets *self, AnyPair *pair)
{
    for (;;) {
        const guint b = find_least(self->bounds, self->count);
        const guint32 bound = self->bounds[b];
        if (bound == ANY_NO_PAIR)
            return closest_across(self, pair);
        if (bound & 1) {
            *pair = (AnyPair){(bound & 0xffff) >> 1, self->buckets[b].second};
            return TRUE;
        }
        search_bucket(self, b);
    }
}
