/* A list of numbers to sort. Immutable and reference-counted, so threads can share it. */
#pragma once

#include "engine/list-shape.h"

typedef struct {
    guint n;
    char **labels;      /* each value as a JSON number, or its name; NULL-terminated */
    guint16 *rank;      /* each item's place in the sorted list; equal values keep input order */
    guint16 *n_at_most; /* how many values are less than or equal to each item's */
    gboolean is_named;
} AnyList;

/* Every function that returns a list gives the caller a reference. */

/* The first list that a benchmark with the same seed would use. */
AnyList *any_list_generate(AnyShape shape, guint n, guint64 seed);

/* Takes ownership of @labels, which must be JSON numbers. */
AnyList *any_list_new_take(char **labels);

/* A copy of @list that goes by @names, one for each item. */
AnyList *any_list_named(const AnyList *list, char *const *names);

AnyList *any_list_ref(const AnyList *list);
void any_list_unref(AnyList *list);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyList, any_list_unref)
