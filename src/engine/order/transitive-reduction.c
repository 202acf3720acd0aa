#include "engine/order/transitive-reduction.h"

#include <string.h>

/* Every edge was once an answer, and an answer that stops being an edge never is one again.
 * So it is enough to keep the answers, and to drop those that are implied when the edges are
 * asked for or the answers pile up. */
struct AnyReduction {
    AnyArena *arena;
    const AnyOrder *order;
    AnyPair *edges;
    guint count, capacity;
    guint added_since_room; /* answers added since make_room() */
};

AnyReduction *any_reduction_new(AnyArena *arena, const AnyOrder *order)
{
    AnyReduction *reduction = any_arena_array(arena, AnyReduction, 1);
    *reduction = (AnyReduction){.arena = arena, .order = order, .capacity = 4 * order->n};
    reduction->edges = any_arena_array(arena, AnyPair, reduction->capacity);
    return reduction;
}

static void drop_implied(AnyReduction *reduction)
{
    guint kept = 0;
    for (guint i = 0; i < reduction->count; i++)
        if (any_order_is_cover(reduction->order, reduction->edges[i]))
            reduction->edges[kept++] = reduction->edges[i];
    reduction->count = kept;
}

/* Leaves room for n more answers. This happens at fixed steps, whoever looked at the edges in
 * between, so that a replay allocates just as the first pass did. */
static void make_room(AnyReduction *reduction)
{
    drop_implied(reduction);
    reduction->added_since_room = 0;
    if (reduction->count + reduction->order->n <= reduction->capacity)
        return;
    reduction->capacity *= 2;
    AnyPair *larger = any_arena_array(reduction->arena, AnyPair, reduction->capacity);
    memcpy(larger, reduction->edges, reduction->count * sizeof(AnyPair));
    reduction->edges = larger;
}

void any_reduction_add(AnyReduction *reduction, AnyPair less)
{
    reduction->edges[reduction->count++] = less;
    reduction->added_since_room++;
    if (reduction->added_since_room == reduction->order->n)
        make_room(reduction);
}

const AnyPair *any_reduction_edges(AnyReduction *reduction, guint *count)
{
    drop_implied(reduction);
    *count = reduction->count;
    return reduction->edges;
}
