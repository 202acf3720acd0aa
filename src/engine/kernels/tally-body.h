/* A tally follows the footrule of a scoreboard of up to ANY_NETWORK_ITEMS from answer to answer, in
 * a form that vectors can repair. It holds the short keys (see network-body.h) in rising order, and
 * beside each the true rank of its item, in rows of LANES.
 *
 * It does not know where an item's key is, so the keys that one passes need no update of their own.
 * An item has only a hint: the row where its key last landed. Others may have pushed it since, so a
 * move first backs up from the hint until it is sure to start before the key.
 *
 * With rows of four, raising the key 3 to 8 turns [1 3 4 6][7 9 …] into [1 4 6 7][8 9 …]. From the
 * old key on, each lane takes its right-hand neighbour or the new key, whichever is less, but never
 * less than it had. The ranks move along, and their distances from their places are summed anew.
 *
 * The including file defines Lanes, LANE_BITS, lanes_min(), lanes_max() and:
 *
 *   lanes_if_less(x, y, yes, no)   in each lane, x < y ? yes : no, for values below 2^31
 *   lanes_straddle(low, high, 1)   the lanes of low from the second on, then the first of high
 *   lanes_straddle(low, high, -1)  the last lane of low, then those of high but the last */

static inline Lanes lanes_distance(Lanes x, Lanes y)
{
    return lanes_max(x, y) - lanes_min(x, y);
}

static void start_tally(AnyScoreboard *board)
{
    AnyTally *tally = board->tally;
    for (guint p = board->order->n; p < ANY_NETWORK_ITEMS + ANY_TALLY_MARGIN; p++)
        tally->keys[ANY_TALLY_MARGIN + p] = G_MAXINT32;
    for (guint p = 0; p < board->order->n; p++) {
        const AnyItem x = any_key_item(board->keys[p]);
        tally->keys[ANY_TALLY_MARGIN + p] = tally->item_keys[x] = short_key_of(board, x);
        tally->ranks[ANY_TALLY_MARGIN + p] = any_key_rank(board->keys[p]);
        tally->hints[x] = p / LANES;
    }
}

/* Gives item @x its new key, which lies in @direction. The keys in between shift by one, a whole
 * vector at a time. Returns the footrule's change, spread over the lanes. */
INLINE Lanes move_key(AnyTally *tally, guint x, guint32 key, guint32 rank, int direction)
{
    Lanes *keys = (Lanes *)(tally->keys + ANY_TALLY_MARGIN),
          *ranks = (Lanes *)(tally->ranks + ANY_TALLY_MARGIN);
    const guint32 old = tally->item_keys[x];
    gssize row = tally->hints[x];
    /* Starting a row too early does no harm. */
    while (direction > 0 ? keys[row][0] > old : keys[row][LANES - 1] < old)
        row -= direction;

    Lanes places = {0}, change = {0};
    for (guint lane = 0; lane < LANES; lane++)
        places[lane] = lane;
    places += (guint32)row * LANES;
    const Lanes olds = old + change, news = key + change, own_rank = rank + change;
    do {
        const Lanes here = keys[row], was = ranks[row];
        Lanes now;
        if (direction > 0) {
            const Lanes next = lanes_straddle(here, keys[row + 1], 1);
            now = lanes_if_less(next, news, lanes_straddle(was, ranks[row + 1], 1), own_rank);
            now = lanes_if_less(here, olds, was, lanes_if_less(news, here, was, now));
            keys[row] = lanes_if_less(here, olds, here, lanes_max(here, lanes_min(next, news)));
        } else {
            const Lanes next = lanes_straddle(keys[row - 1], here, -1);
            now = lanes_if_less(news, next, lanes_straddle(ranks[row - 1], was, -1), own_rank);
            now = lanes_if_less(olds, here, was, lanes_if_less(here, news, was, now));
            keys[row] = lanes_if_less(olds, here, here, lanes_min(here, lanes_max(next, news)));
        }
        ranks[row] = now;
        change += lanes_distance(now, places) - lanes_distance(was, places);
        places += (guint32)(direction * LANES);
        row += direction;
    } while (direction > 0 ? keys[row][0] < key : keys[row][LANES - 1] > key);
    tally->item_keys[x] = key;
    tally->hints[x] = row - direction;
    return change;
}

static void repair_tally(AnyScoreboard *board)
{
    const AnyItem *items = board->order->fallen;
    const guint n_fallen = board->order->n_fallen, count = n_fallen + board->order->n_risen;
    AnyTally *tally = board->tally;
    guint32 fresh[ANY_NETWORK_ITEMS];
    for (guint i = 0; i < count; i++)
        fresh[i] = short_key_of(board, items[i]);
    Lanes change = {0};
    for (guint i = 0; i < n_fallen; i++)
        change += move_key(tally, items[i], fresh[i], any_low_half(board->tags[items[i]]), -1);
    for (guint i = count; i-- > n_fallen;)
        change += move_key(tally, items[i], fresh[i], any_low_half(board->tags[items[i]]), 1);
    guint32 sum = 0;
    for (guint lane = 0; lane < LANES; lane++)
        sum += change[lane];
    board->footrule += (gint32)sum;
}
