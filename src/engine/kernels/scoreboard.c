#include "engine/kernels/scoreboard.h"

#define SENTINELS 16

AnyScoreboard *any_scoreboard_new(AnyArena *arena, const AnyOrder *order, AnyScore score,
                                  const guint16 *rank)
{
    const guint n = order->n, bin_bits = g_bit_storage(n) + 1;
    AnyScoreboard *board = any_arena_array(arena, AnyScoreboard, 1);
    *board = (AnyScoreboard){
        .order = order,
        .score = score,
        .keys = any_arena_array(arena, guint64, n + 2 * SENTINELS) + SENTINELS,
        .tags = any_arena_array(arena, guint32, n),
        .positions = any_arena_array(arena, guint16, n),
        .unsorted = any_arena_array(arena, guint64, n),
        .counts = any_arena_array(arena, guint16, MAX(1U << bin_bits, 32)),
        .bin_bits = bin_bits,
    };
    for (guint p = n; p < n + SENTINELS; p++)
        board->keys[p] = G_MAXINT64;
    for (guint x = 0; x < n; x++)
        board->tags[x] = x << 16 | (rank ? rank[x] : 0);
    order->kernels->sort(board);
    board->version = order->version;
    return board;
}

void any_scoreboard_update(AnyScoreboard *board)
{
    const AnyOrder *order = board->order;
    if (order->version == board->version + 1)
        order->kernels->repair(board);
    else if (order->version != board->version)
        order->kernels->sort(board);
    board->version = order->version;
}
