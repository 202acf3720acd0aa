/* The lists that a script is checked on. */
#pragma once

#include "engine/list-shape.h"

#define ANY_CHECK_PERMUTED_SIZE 7  /* up to this size, every permutation is tried */
#define ANY_CHECK_LARGEST_SIZE 513 /* the size of the longest list */

typedef struct {
    guint n;           /* 0 for no list */
    gboolean has_ties; /* less() is false both ways between its equal values */
    guint16 values[ANY_CHECK_LARGEST_SIZE];
} AnyCheckList;

/* Permutation number @index of the @count = n!, in the order of a dictionary. */
void any_check_list_permutation(AnyCheckList *list, guint n, guint index, guint count);

/* List number @index of the nⁿ that have values from 1 to n. FALSE unless some of its values are
 * equal and none is skipped, which gives each order with ties once. */
gboolean any_check_list_with_ties(AnyCheckList *list, guint n, guint index);

/* A seeded list. If @distinct is above 0, it has ties, and only so many different values. */
void any_check_list_generate(AnyCheckList *list, AnyShape shape, guint n, guint index,
                             guint distinct);

/* Each item's place in the sorted list. Equal values keep input order. */
void any_check_list_rank(const AnyCheckList *list, guint16 *rank);
