/* One sort in progress: ask it for a pair, tell it the answer, leave it whenever you like. */
#pragma once

#include "engine/algorithm.h"
#include "engine/beliefs.h"

#include <string.h>

struct AnySorter {
    AnyArena *arena;
    const AnyAlgorithm *algorithm;
    gpointer state;
    guint n;
    guint k;         /* comparisons so far */
    AnyPair pair;    /* the open question, after any_sorter_ask() */
    AnyOrder *order; /* NULL unless the algorithm or the caller needs it */

    AnyBeliefs *beliefs; /* likewise */

    AnyItem *list;              /* the working list; it starts in input order */
    guint moved_from, moved_to; /* it changed only within this range since the range was reset */
};

/* Starts a sort of @n items, from 1 to ANY_MAX_ITEMS. It belongs to @arena. */
AnySorter *any_sorter_new(AnyArena *arena, const AnyAlgorithm *algorithm, guint n,
                          gboolean with_order);

/* Has a fresh sorter, which has an order, keep beliefs too. Its algorithm and estimators share
 * them. */
const AnyBeliefs *any_sorter_beliefs(AnySorter *sorter);

/* Sets sorter->pair to the next question; FALSE when the sort has ended. */
static inline gboolean any_sorter_ask(AnySorter *sorter)
{
    return sorter->algorithm->ask(sorter->state, &sorter->pair);
}

/* Answers the open question. Returns the pair with its smaller item first. */
static inline AnyPair any_sorter_tell(AnySorter *sorter, gboolean first_is_less)
{
    const AnyPair pair = sorter->pair;
    const AnyItem swap = (pair.first ^ pair.second) & (first_is_less ? 0 : G_MAXUINT16);
    const AnyPair less = {pair.first ^ swap, pair.second ^ swap};
    if (sorter->order && any_order_add(sorter->order, less) && sorter->beliefs)
        any_beliefs_learn(sorter->beliefs, less);
    sorter->algorithm->tell(sorter->state, first_is_less);
    sorter->k++;
    return less;
}

/* Answers the open question from each item's true rank. */
static inline AnyPair any_sorter_answer(AnySorter *sorter, const guint16 *rank)
{
    return any_sorter_tell(sorter, rank[sorter->pair.first] < rank[sorter->pair.second]);
}

/* Fills an initialised @explanation. */
void any_sorter_explain(AnySorter *sorter, AnyExplanation *explanation);

/* For algorithms: the two ways to change the working list. */

static inline void any_sorter_touch(AnySorter *sorter, guint p, guint q)
{
    sorter->moved_from = MIN(sorter->moved_from, MIN(p, q));
    sorter->moved_to = MAX(sorter->moved_to, MAX(p, q) + 1);
}

/* Moves the item at @from left to @to, or right; those in between shift by one. */
static inline void any_sorter_move(AnySorter *sorter, guint from, guint to)
{
    AnyItem *list = sorter->list;
    const AnyItem item = list[from];
    if (to < from)
        memmove(list + to + 1, list + to, (from - to) * sizeof *list);
    else
        memmove(list + from, list + from + 1, (to - from) * sizeof *list);
    list[to] = item;
    any_sorter_touch(sorter, from, to);
}

static inline void any_sorter_swap(AnySorter *sorter, guint p, guint q)
{
    const AnyItem item = sorter->list[p];
    sorter->list[p] = sorter->list[q];
    sorter->list[q] = item;
    any_sorter_touch(sorter, p, q);
}
