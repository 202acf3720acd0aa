/* Tries a script on every order of up to 7 items and on seeded lists of every shape, then on lists
 * as long as it can sort quickly, then on equal values. Which lists it tries depends on the
 * script's instructions, never on the clock. */
#pragma once

#include "script/check/check-one-list.h"

#define ANY_CHECK_SCORED_SIZE 40 /* the size at which each shape gets a row of scores */

/* The first row is for all permutations of ANY_CHECK_PERMUTED_SIZE items. Then comes one for each
 * of the any_shape_ids. */
#define ANY_CHECK_ROWS 6

typedef struct {
    AnyCheckScore own, corsort;
} AnyCheckRow;

typedef struct {
    AnyCurve curve; /* an estimator is tried on Corsort's questions, and an algorithm with ρ */
    guint lists;    /* that it passed */
    guint largest;  /* the size of the longest of those */
    AnyCheckRow rows[ANY_CHECK_ROWS];
    AnyCheckList failed;   /* the shortest that was found */
    gboolean tries_ties;   /* only sort() can meet equal items */
    AnyCheckList unstable; /* the first on which equal items changed their order */
} AnyCheck;

/* @effort, from 1, multiplies the work that is spent on long lists. FALSE if a list failed, or if
 * @stop (nullable) asked to stop. */
gboolean any_check_script(AnyCheck *check, const AnyScript *script, guint effort,
                          const AnyStop *stop, GError **error);
