#include "engine/order/order.h"

static guint words_for(guint n)
{
    return (any_block_of(n - 1) + 1) * ANY_BLOCK_WORDS;
}

void any_order_init_without_rows(AnyOrder *order, AnyArena *arena, guint n,
                                 const AnyClosure *closure)
{
    const gsize words = words_for(n);
    *order = (AnyOrder){
        .n = n,
        .words = words,
        .slots = any_arena_array(arena, AnyItem, n),
        .slot_items = any_arena_array(arena, AnyItem, n),
        .d = any_arena_array(arena, guint16, words * ANY_WORD_BITS),
        .a = any_arena_array(arena, guint16, words * ANY_WORD_BITS),
        .changed = any_arena_array(arena, AnyItem, n + ANY_KERNEL_SLACK),
        .scratch = any_arena_array(arena, guint64, 2 * words),
        .closure = closure,
    };
    /* While both strides are 0, every row is this empty block. */
    order->descendants = order->scratch;
    order->ancestors = order->scratch;
    for (guint x = 0; x < n; x++) {
        order->slots[x] = order->slot_items[x] = x;
        order->d[x] = order->a[x] = 1;
    }
}

AnyOrder *any_order_new(AnyArena *arena, guint n, const AnyClosure *closure)
{
    AnyOrder *order = any_arena_array(arena, AnyOrder, 1);
    any_order_init_without_rows(order, arena, n, closure);
    if (n <= ANY_SMALL_ORDER) {
        /* The rows lie one after another. */
        order->row_stride = order->words;
        order->block_stride = ANY_BLOCK_WORDS;
    } else {
        /* The first blocks of all rows lie together, then the second blocks, and so on. */
        order->row_stride = ANY_BLOCK_WORDS;
        order->block_stride = ANY_BLOCK_WORDS * (gsize)n;
    }
    order->descendants = any_arena_array(arena, guint64, (gsize)n * order->words);
    order->ancestors = any_arena_array(arena, guint64, (gsize)n * order->words);
    for (guint x = 0; x < n; x++) {
        const gsize word = any_order_word(order, x, x);
        order->descendants[word] = order->ancestors[word] = any_bit(x);
    }
    return order;
}

void any_order_arrange(AnyOrder *order, const guint16 *places)
{
    g_assert(order->version == 0);
    if (order->n <= ANY_SMALL_ORDER)
        return;
    order->is_arranged = TRUE;
    for (guint x = 0; x < order->n; x++) {
        order->slots[x] = places[x];
        order->slot_items[places[x]] = x;
    }
}

gboolean any_order_add(AnyOrder *order, AnyPair less)
{
    if (any_order_leq(order, less.first, less.second))
        return FALSE;
    order->closure->close(order, less);
    order->version++;
    return TRUE;
}

guint any_order_known_pairs(const AnyOrder *order)
{
    guint sum = 0;
    for (guint x = 0; x < order->n; x++)
        sum += order->d[x];
    return sum - order->n;
}

void any_order_restrict(const AnyOrder *order, const AnyItem *members, guint count, guint16 *d,
                        guint16 *a)
{
    g_autofree guint64 *others = g_new0(guint64, order->words);
    for (guint slot = 0; slot < order->n; slot++)
        others[any_word_of(slot)] |= any_bit(slot);
    for (guint i = 0; i < count; i++) {
        const guint slot = order->slots[members[i]];
        others[any_word_of(slot)] &= ~any_bit(slot);
        d[i] = order->d[members[i]];
        a[i] = order->a[members[i]];
    }
    for (gsize w = 0; w < order->words; w++)
        for (guint i = 0; i < count && others[w]; i++) {
            const gsize word = any_order_word(order, order->slots[members[i]], ANY_WORD_BITS * w);
            d[i] -= __builtin_popcountll(order->descendants[word] & others[w]);
            a[i] -= __builtin_popcountll(order->ancestors[word] & others[w]);
        }
}

gboolean any_order_is_cover(const AnyOrder *order, AnyPair less)
{
    return order->closure->count_between(order, less) == 2;
}

gsize any_order_bytes(guint n)
{
    /* An item has two rows, and an entry in five arrays of 16 bits. */
    return (gsize)n * (words_for(n) * sizeof(guint64) * 2 + 5 * sizeof(guint16));
}
