/* Tries a script on every order of up to 7 items, then on seeded lists of every shape. */
#pragma once

#include "engine/curve.h"
#include "engine/shape.h"
#include "script/script.h"

#define ANY_CHECK_PERMUTED 7
#define ANY_CHECK_LARGEST 40
#define ANY_CHECK_ROWS 6 /* all orders of 7 items, then the largest lists of each shape */

typedef struct {
    double comparisons;
    double error; /* the footrule in percent, as a mean over the first n log₂ n steps */
} AnyCheckScore;

typedef struct {
    AnyCheckScore own, corsort;
} AnyCheckRow;

typedef struct {
    AnyCurve curve; /* an estimator is tried on Corsort's questions, and an algorithm with ρ */
    guint lists;    /* that it passed */
    AnyCheckRow rows[ANY_CHECK_ROWS];
    guint n; /* of the smallest list that failed, or 0 */
    guint16 values[ANY_CHECK_LARGEST];
} AnyCheck;

/* FALSE if a list failed, or if @stop (nullable) asked to stop. */
gboolean any_check_script(AnyCheck *check, const AnyScript *script, const AnyStop *stop,
                          GError **error);
