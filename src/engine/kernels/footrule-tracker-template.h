/* The footrule tracker follows the footrule of sorted scores from answer to answer, in a form that
 * vectors can repair. It holds up to ANY_NETWORK_ITEMS short keys (see sorting-network-template.h)
 * in rising order, in rows of LANES. Beside each key is its item's offset from its true place.
 *
 * It does not record where an item's key is, so a key that is passed needs no update of its
 * own. An item has only a hint: the row to which its key last moved. Others may have pushed
 * it since, so a move first backs up from the hint until it is sure to start before the key.
 *
 * With rows of four, raising the key 3 to 8 turns [1 3 4 6][7 9 …] into [1 4 6 7][8 9 …]. From the
 * old key to the new, each lane takes its right-hand neighbour or the new key, whichever is less.
 * The offsets move along, and their absolute values are added up again.
 *
 * The including file defines Lanes, LANE_BITS, lanes_min(), lanes_max(), lanes_abs() and:
 *
 *   Mask, lanes_less(x, y)         where x < y, for values below 2^31
 *   lanes_choose(mask, yes, no)
 *   lanes_shift(low, high, 1)      the lanes of low from the second on, then the first of high
 *   lanes_shift(low, high, -1)     the last lane of low, then those of high but the last */

/* A sort is in its early part for this many facts an item. */
#define EARLY_FACTS_PER_ITEM 3
#define FEW_MOVES 8

static void start_tracker(AnySortedScores *scores)
{
    AnyFootruleTracker *tracker = scores->tracker;
    for (guint p = scores->order->n; p < ANY_NETWORK_ITEMS + ANY_TRACKER_MARGIN; p++)
        tracker->keys[ANY_TRACKER_MARGIN + p] = G_MAXINT32;
    for (guint p = 0; p < scores->order->n; p++) {
        const AnyItem x = any_score_key_item(scores->keys[p]);
        const guint32 key = short_key_of(scores, x);
        tracker->item_keys[x] = key;
        tracker->keys[ANY_TRACKER_MARGIN + p] = key;
        tracker->offsets[ANY_TRACKER_MARGIN + p] = any_score_key_rank(scores->keys[p]) - p;
        tracker->hints[x] = p / LANES;
    }
}

/* The row that starts one lane further in @direction. */
static inline Lanes lanes_beside(const Lanes *row, int direction)
{
    Lanes lanes;
    memcpy(&lanes, (const guint32 *)row + direction, sizeof lanes);
    return lanes;
}

/* Whether a key passes all of that row, on its way from @old to @key. */
static inline gboolean is_passed(const Lanes *row, guint32 old, guint32 key, int direction)
{
    return direction > 0 ? row[0][0] >= old && row[1][0] < key
                         : row[0][LANES - 1] <= old && row[-1][LANES - 1] > key;
}

/* Gives item @x its new key, which lies in @direction. The keys in between shift by one, a whole
 * vector at a time. Returns the footrule's change, spread over the lanes. */
INLINE Lanes move_key(AnyFootruleTracker *tracker, gsize x, guint32 key, guint32 rank,
                      int direction, gboolean is_far)
{
    Lanes *keys = (Lanes *)(tracker->keys + ANY_TRACKER_MARGIN);
    Lanes *offsets = (Lanes *)(tracker->offsets + ANY_TRACKER_MARGIN);
    const guint32 old = tracker->item_keys[x];
    gssize row = tracker->hints[x];
    /* Starting a row too early does no harm. */
    while (direction > 0 ? keys[row][0] > old : keys[row][LANES - 1] < old)
        row -= direction;

    Lanes own_offsets = {0}; /* the offset that @x would have in each lane of the row */
    Lanes change = {0};
    for (guint lane = 0; lane < LANES; lane++)
        own_offsets[lane] = -lane;
    own_offsets += rank - (guint32)row * LANES;
    const Lanes zeros = {0};
    const Lanes old_keys = zeros + old, new_keys = zeros + key;
    do {
        const Lanes here = keys[row], old_offsets = offsets[row];
        Lanes new_offsets;
        if (is_far && is_passed(keys + row, old, key, direction)) {
            new_offsets = lanes_beside(offsets + row, direction) + (guint32)direction;
            keys[row] = lanes_beside(keys + row, direction);
        } else if (direction > 0) {
            const Lanes next = lanes_shift(here, keys[row + 1], 1);
            const Mask moves = lanes_less(here, new_keys) ^ lanes_less(here, old_keys);
            new_offsets =
                lanes_choose(lanes_less(next, new_keys),
                             lanes_shift(old_offsets, offsets[row + 1], 1) + 1, own_offsets);
            new_offsets = lanes_choose(moves, new_offsets, old_offsets);
            keys[row] = lanes_choose(moves, lanes_min(next, new_keys), here);
        } else {
            const Lanes next = lanes_shift(keys[row - 1], here, -1);
            const Mask moves = lanes_less(new_keys, here) ^ lanes_less(old_keys, here);
            new_offsets =
                lanes_choose(lanes_less(new_keys, next),
                             lanes_shift(offsets[row - 1], old_offsets, -1) - 1, own_offsets);
            new_offsets = lanes_choose(moves, new_offsets, old_offsets);
            keys[row] = lanes_choose(moves, lanes_max(next, new_keys), here);
        }
        offsets[row] = new_offsets;
        change += lanes_abs(new_offsets) - lanes_abs(old_offsets);
        own_offsets -= (guint32)(direction * LANES);
        row += direction;
    } while (direction > 0 ? keys[row][0] < key : keys[row][LANES - 1] > key);
    tracker->item_keys[x] = key;
    tracker->hints[x] = row - direction;
    return change;
}

INLINE Lanes move_keys(const AnySortedScores *scores, gboolean are_far)
{
    const AnyItem *items = scores->order->changed;
    const guint32 *tags = scores->tags;
    const gsize n_below = scores->order->n_changed_below,
                count = n_below + scores->order->n_changed_above;
    AnyFootruleTracker *tracker = scores->tracker;
    guint32 new_keys[ANY_NETWORK_ITEMS];
    for (gsize i = 0; i < count; i++)
        new_keys[i] = short_key_of(scores, items[i]);
    Lanes change = {0};
    for (gsize i = 0; i < n_below; i++)
        change +=
            move_key(tracker, items[i], new_keys[i], any_packed_low(tags[items[i]]), -1, are_far);
    for (gsize i = count; i-- > n_below;)
        change +=
            move_key(tracker, items[i], new_keys[i], any_packed_low(tags[items[i]]), 1, are_far);
    return change;
}

/* Early in a sort, an answer changes few items and moves them far. */
static void repair_tracker(AnySortedScores *scores)
{
    const AnyOrder *order = scores->order;
    const gboolean is_early = order->version < EARLY_FACTS_PER_ITEM * order->n;
    Lanes change;
    /* Each call has a constant argument, and so gets a loop of its own. */
    if (is_early && order->n_changed_below + order->n_changed_above <= FEW_MOVES)
        change = move_keys(scores, TRUE);
    else
        change = move_keys(scores, FALSE);
    guint32 sum = 0;
    for (guint lane = 0; lane < LANES; lane++)
        sum += change[lane];
    scores->footrule += (gint32)sum;
}
