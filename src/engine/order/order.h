/* The partial order that the answers so far imply, closed under transitivity. */
#pragma once

#include "base/arena.h"
#include "engine/order/bit-row.h"

typedef struct AnyOrder AnyOrder;

/* The paper's two scores. */
typedef enum {
    ANY_SCORE_RHO,
    ANY_SCORE_DELTA,
} AnyScore;

/* The two loops on which an order spends its time. Each set of kernels has its own. */
typedef struct {
    /* Adds a new fact to the order, with all that it implies. */
    void (*close)(AnyOrder *order, AnyPair less);
    /* How many items lie from less.first up to less.second, both included. */
    guint (*count_between)(const AnyOrder *order, AnyPair less);
} AnyClosure;

/* A kernel that fills an array of items may write this many beyond the last. */
#define ANY_KERNEL_SLACK 64

/* Read its fields freely; change it only through any_order_add(). As in the paper, an item counts
 * among its own descendants and ancestors. */
struct AnyOrder {
    guint n;

    /* A row of bits for each item, in blocks of 512 bits. any_order_word() finds a bit. */
    guint64 *descendants, *ancestors;
    guint words;          /* in a row */
    gsize row_stride;     /* in words, from one row to the next */
    gsize block_stride;   /* in words, from one block of a row to the next */
    AnyItem *slots;       /* for each item: the number of its row and of its column */
    gboolean is_arranged; /* the slots are not the items' own numbers */
    AnyItem *slot_items;  /* the item in each slot */
    guint16 *d, *a;       /* each item's number of descendants and of ancestors */
    guint version;        /* how many facts were new when they were added */

    /* The items that the latest new fact changed. First come those at or below its smaller item,
     * which gained ancestors. Then come those at or above its larger item, which gained
     * descendants. Each part is in the order of the slots. */
    AnyItem *changed;
    guint n_changed_below, n_changed_above;

    guint64 *scratch; /* two rows for the kernels */
    const AnyClosure *closure;
};

/* An order in which nothing is known. It belongs to @arena. */
AnyOrder *any_order_new(AnyArena *arena, guint n, const AnyClosure *closure);

/* The same with no rows, for a @closure that needs none. It takes every fact as new. */
void any_order_init_without_rows(AnyOrder *order, AnyArena *arena, guint n,
                                 const AnyClosure *closure);

/* Up to this size an order fits a processor's cache, and its rows lie one after another. */
#define ANY_SMALL_ORDER 1024

/* Lays out a large order that is still empty, so that items with near @places lie together in
 * memory. A new fact concerns items of nearby ranks, so a simulation that knows the ranks saves
 * most cache misses this way. It changes no result. */
void any_order_arrange(AnyOrder *order, const guint16 *places);

/* Learns that less.first < less.second, which must not contradict the order.
 * FALSE if that was implied already. */
gboolean any_order_add(AnyOrder *order, AnyPair less);

/* How many of the n(n-1)/2 pairs are comparable. */
guint any_order_known_pairs(const AnyOrder *order);

/* The d and a of each of the @count @members, in the order restricted to them. */
void any_order_restrict(const AnyOrder *order, const AnyItem *members, guint count, guint16 *d,
                        guint16 *a);

/* Whether @less, a known fact, is an edge of the Hasse diagram: nothing lies in between. */
gboolean any_order_is_cover(const AnyOrder *order, AnyPair less);

/* The memory that an order of @n items takes. */
gsize any_order_bytes(guint n);

/* The index of the word that holds the bit of @column in @row. Both are slots. */
static inline gsize any_order_word(const AnyOrder *order, gsize row, gsize column)
{
    return row * order->row_stride + any_word_offset(any_word_of(column), order->block_stride);
}

/* Whether x ⪯ y is known. */
static inline gboolean any_order_leq(const AnyOrder *order, AnyItem x, AnyItem y)
{
    const gsize row = order->slots[x], column = order->slots[y];
    return (gboolean)any_has_bit(order->ancestors[any_order_word(order, row, column)], column);
}

static inline gboolean any_order_comparable(const AnyOrder *order, AnyItem x, AnyItem y)
{
    return any_order_leq(order, x, y) || any_order_leq(order, y, x);
}

/* Δ = d − a */
static inline int any_order_delta(const AnyOrder *order, AnyItem x)
{
    return order->d[x] - order->a[x];
}

/* I = d + a, which is also the denominator of ρ = d / I. */
static inline guint any_order_information(const AnyOrder *order, AnyItem x)
{
    return (guint)order->d[x] + order->a[x];
}
