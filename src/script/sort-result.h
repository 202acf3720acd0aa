/* Whether a script's sort() has sorted its list and, if not, what its author should look at. */
#pragma once

#include "engine/algorithm-api/simulation.h"

/* Entries of a list that are not items. */
#define ANY_ENTRY_NIL G_MAXUINT16
#define ANY_ENTRY_OTHER (G_MAXUINT16 - 1)

/* What sort() left when it returned. It borrows its arrays. */
typedef struct {
    const AnySimulation *simulation;
    guint n;
    AnyItem *entries;        /* list[1] to list[n + 1] */
    gboolean is_permutation; /* it holds each item once, and nothing else */
    gboolean uses_index_0;   /* list[0] holds an item */
    gboolean returns_other_table;
    guint questions;
    gboolean *compared_with_next; /* by rank: the item was compared with that of the next rank */
} AnySortResult;

typedef enum {
    ANY_SORT_NO_FAULT,
    ANY_SORT_NOT_PERMUTATION, /* it has lost, repeated or added an item */
    ANY_SORT_NOT_SORTED,
    ANY_SORT_UNSETTLED, /* it is sorted, but another order would have given the same answers */
} AnySortFault;

/* What is wrong with the @result of a run whose answers were all true. */
AnySortFault any_sort_result_fault(const AnySortResult *result);

/* Whether the items of a sorted list that are equal have kept their input order. */
gboolean any_sort_result_is_stable(const AnySortResult *result);

/* What is wrong and what to do, translated, for any @fault but ANY_SORT_NO_FAULT. If the run asked
 * nothing, @asks_on_other_lists tells a mistake in a loop from a sort that never asks. The caller
 * frees it. */
char *any_sort_result_explain(const AnySortResult *result, AnySortFault fault,
                              gboolean asks_on_other_lists);
