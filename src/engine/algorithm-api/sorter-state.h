/* What algorithms and estimators see of a sort in progress. engine/sorter.h drives it. */
#pragma once

#include "engine/algorithm-api/algorithm.h"
#include "engine/statistics/noisy-beliefs.h"

#include <string.h>

struct AnySorter {
    AnyArena *arena;
    const AnyAlgorithm *algorithm;
    gpointer state;
    guint n;
    guint k;         /* comparisons so far */
    AnyPair pair;    /* the open question, after any_sorter_ask() */
    AnyOrder *order; /* NULL unless the algorithm or the caller needs it */

    AnyBeliefs *beliefs;            /* NULL until any_sorter_beliefs() is called */
    AnyNoisyBeliefs *noisy_beliefs; /* NULL unless the algorithm weighs its answers */

    AnySimulation *simulation;                /* NULL if the answers come from outside */
    const AnySimulatedJudge *simulated_judge; /* NULL unless its judge errs */
    gboolean may_err; /* an answer may contradict the order, which then stays as it was */

    AnyLineSteps *line_steps; /* set only while an answer is being replayed line by line */

    struct AnyListRanks *list_ranks; /* NULL until an estimator wants it */

    AnyItem *list;              /* the working list; it starts in input order */
    guint moved_from, moved_to; /* it changed only within this range since the range was reset */
};

/* The beliefs that the sorter's algorithm and estimators share. The first call must come before any
 * answer, and the sorter must have an order. */
static inline const AnyBeliefs *any_sorter_beliefs(AnySorter *sorter)
{
    if (!sorter->beliefs)
        sorter->beliefs = any_beliefs_new(sorter->arena, sorter->order);
    return sorter->beliefs;
}

/* Records that the working list has changed between the positions @p and @q, both included. An
 * algorithm calls this if it writes to the list other than by the two functions below. */
static inline void any_sorter_mark_changed(AnySorter *sorter, guint p, guint q)
{
    sorter->moved_from = MIN(sorter->moved_from, MIN(p, q));
    sorter->moved_to = MAX(sorter->moved_to, MAX(p, q) + 1);
}

/* Moves the item at position @from to position @to. Those in between shift by one. */
static inline void any_sorter_move(AnySorter *sorter, guint from, guint to)
{
    AnyItem *list = sorter->list;
    const AnyItem item = list[from];
    if (to < from)
        memmove(list + to + 1, list + to, (from - to) * sizeof *list);
    else
        memmove(list + from, list + from + 1, (to - from) * sizeof *list);
    list[to] = item;
    any_sorter_mark_changed(sorter, from, to);
}

static inline void any_sorter_swap(AnySorter *sorter, guint p, guint q)
{
    const AnyItem item = sorter->list[p];
    sorter->list[p] = sorter->list[q];
    sorter->list[q] = item;
    any_sorter_mark_changed(sorter, p, q);
}

/* For algorithms, within tell(): adds a line step that says what @line has just done to the items
 * at the positions @p and @q. The @format takes their labels, and is marked with N_(). It may leave
 * the second label unused. This does nothing unless the answer is being replayed line by line. */
static inline void any_sorter_note(AnySorter *sorter, int line, const char *format, guint p,
                                   guint q)
{
    if (G_UNLIKELY(sorter->line_steps))
        any_line_steps_add_move(sorter->line_steps, line, format,
                                (AnyPair){sorter->list[p], sorter->list[q]}, sorter->list,
                                sorter->n);
}
