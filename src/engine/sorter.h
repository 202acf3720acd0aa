/* One sort in progress: ask it for a pair, tell it the answer, leave it whenever you like. */
#pragma once

#include "engine/algorithm-api/sorter-state.h"

/* Starts a sort of @n items, from 1 to ANY_MAX_ITEMS. It belongs to @arena. With @with_order, it
 * keeps the partial order even if the algorithm does not need it. */
AnySorter *any_sorter_new_simulated(AnyArena *arena, const AnyAlgorithm *algorithm, guint n,
                                    gboolean with_order, AnySimulation *simulation);

/* The same with no simulation, so for built-in algorithms and estimators only. */
static inline AnySorter *any_sorter_new(AnyArena *arena, const AnyAlgorithm *algorithm, guint n,
                                        gboolean with_order)
{
    return any_sorter_new_simulated(arena, algorithm, n, with_order, NULL);
}

/* Sets sorter->pair to the next question; FALSE when the sort has ended. */
static inline gboolean any_sorter_ask(AnySorter *sorter)
{
    return sorter->algorithm->ask(sorter->state, &sorter->pair);
}

/* Adds the fact @less to the sorter's order and beliefs, unless it contradicts the order. */
static inline void any_sorter_add_fact(AnySorter *sorter, AnyPair less)
{
    if (G_UNLIKELY(sorter->may_err) && any_order_leq(sorter->order, less.second, less.first))
        return;
    const gboolean is_new = any_order_add(sorter->order, less);
    if (is_new && sorter->beliefs)
        any_beliefs_learn(sorter->beliefs, less);
}

/* Answers the open question. Returns the pair with its smaller item first. */
static inline AnyPair any_sorter_tell(AnySorter *sorter, gboolean first_is_less)
{
    const AnyPair pair = sorter->pair;
    /* This swaps by a mask, because a branch on the answer would be mispredicted half of the time.
     */
    const AnyItem swap = (pair.first ^ pair.second) & (first_is_less ? 0 : G_MAXUINT16);
    const AnyPair less = {pair.first ^ swap, pair.second ^ swap};
    if (sorter->order)
        any_sorter_add_fact(sorter, less);
    sorter->algorithm->tell(sorter->state, first_is_less);
    sorter->k++;
    return less;
}

/* Answers the open question from each item's true rank, or as the simulated judge would. */
static inline AnyPair any_sorter_answer(AnySorter *sorter, const guint16 *rank)
{
    if (G_UNLIKELY(sorter->simulated_judge))
        return any_sorter_tell(
            sorter, any_simulated_judge_is_less(sorter->simulated_judge, sorter->k, sorter->pair));
    return any_sorter_tell(sorter, rank[sorter->pair.first] < rank[sorter->pair.second]);
}

/* Fills an initialised @explanation. */
void any_sorter_explain(AnySorter *sorter, AnyExplanation *explanation);
