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
        board->tags[x] = x << 16 | (rank && x < n ? rank[x] : x);
    board->kernels->sort(board);
    board->version = order->version;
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
    board->tally->version = board->version;
}

void any_scoreboard_update(AnyScoreboard *board)
{
    const AnyOrder *order = board->order;
    /* The changes of an arranged order come in no useful sequence, and many tied items would keep
     * passing each other. */
    const gboolean many = order->arranged && order->n_fallen + order->n_risen > order->n / 16;
    if (order->version == board->version + 1 && !many)
        board->kernels->repair(board);
    else if (order->version != board->version)
        board->kernels->sort(board);
    board->version = order->version;
}

static guint32 footrule_by_tally(AnyScoreboard *board)
{
    const AnyOrder *order = board->order;
    AnyTally *tally = board->tally;
    if (order->version == tally->version + 1) {
        board->kernels->repair_tally(board);
    } else if (order->version != tally->version) {
        any_scoreboard_update(board);
        board->kernels->start_tally(board);
    }
    tally->version = order->version;
    return tally->footrule;
}

guint32 any_scoreboard_footrule(AnyScoreboard *board)
{
    const AnyOrder *order = board->order;
    /* Keys or a tally pay off only for a caller who asks after every answer. */
    const gboolean skipped = order->version > MAX(board->measured, board->version) + 1;
    board->measured = order->version;
    if (skipped && has_vectors(board))
        return board->kernels->measure(board);
    if (board->tally && order->version != board->version)
        return footrule_by_tally(board);
    any_scoreboard_update(board);
    return board->footrule;
}
