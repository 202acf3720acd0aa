#include "engine/kernels/scoreboard.h"

#define SENTINELS 8

AnyScoreboard *any_scoreboard_new(AnyArena *arena, const AnyOrder *order, AnyScore score,
                                  const guint16 *rank)
{
    const guint n = order->n, bin_bits = g_bit_storage(n) + 1, n_tags = MAX(n, ANY_NETWORK_ITEMS);
    AnyScoreboard *board = any_arena_array(arena, AnyScoreboard, 1);
    *board = (AnyScoreboard){
        .order = order,
        .kernels = any_kernels_get(),
        .score = score,
        .version = order->version,
        .keys_fresh = TRUE,
        .keys = any_arena_array(arena, guint64, n + 2 * SENTINELS) + SENTINELS,
        .tags = any_arena_array(arena, guint32, n_tags),
        .positions = any_arena_array(arena, guint16, n),
        .unsorted = any_arena_array(arena, guint64, n),
        .counts = any_arena_array(arena, guint16, MAX(1U << bin_bits, 32)),
        .bin_bits = bin_bits,
    };
    for (guint p = n; p < n + SENTINELS; p++)
        board->keys[p] = G_MAXINT64;
    /* The sorting network pads the list with items that are in their place. */
    for (guint x = 0; x < n_tags; x++)
        board->tags[x] = any_halves(x, rank && x < n ? rank[x] : x);
    board->kernels->sort(board);
    return board;
}

static gboolean has_vectors(const AnyScoreboard *board)
{
    return board->kernels->measure && board->order->n <= ANY_NETWORK_ITEMS;
}

void any_scoreboard_keep_tally(AnyScoreboard *board, AnyArena *arena)
{
    if (!has_vectors(board))
        return;
    board->tally = any_arena_array(arena, AnyTally, 1);
    board->kernels->start_tally(board);
    board->tally_fresh = TRUE;
}

void any_scoreboard_update(AnyScoreboard *board)
{
    const AnyOrder *order = board->order;
    /* The changes of an arranged order come in no useful sequence, and many tied items would keep
     * passing each other. */
    const gboolean many = order->arranged && order->n_fallen + order->n_risen > order->n / 16;
    const guint age = order->version - board->version;
    if (age == 1 && board->keys_fresh && !many)
        board->kernels->repair(board);
    else if (age > 0 || !board->keys_fresh)
        board->kernels->sort(board);
    board->keys_fresh = TRUE;
    board->tally_fresh &= age == 0;
    board->version = order->version;
}

guint32 any_scoreboard_footrule(AnyScoreboard *board)
{
    const guint age = board->order->version - board->version;
    /* Keys or a tally pay off only for a caller who asks after every answer. */
    if (age > 1 && has_vectors(board)) {
        board->footrule = board->kernels->measure(board);
        board->keys_fresh = board->tally_fresh = FALSE;
    } else if (age == 1 && board->tally_fresh) {
        board->kernels->repair_tally(board);
        board->keys_fresh = FALSE;
    } else if (age > 0) {
        any_scoreboard_update(board);
        if (board->tally)
            board->kernels->start_tally(board);
        board->tally_fresh = board->tally != NULL;
    }
    board->version = board->order->version;
    return board->footrule;
}
