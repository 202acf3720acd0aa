/* Runs a script that is being checked on one list. */
#pragma once

#include "engine/curve.h"
#include "script/check/lists-to-check.h"
#include "script/script.h"

/* How well a curve does, as a mean over several lists. */
typedef struct {
    double comparisons;
    double error; /* the footrule in percent, as a mean over the first n log₂ n steps */
} AnyCheckScore;

/* It borrows all that it points to. */
typedef struct {
    const AnyScript *script;
    const AnyCheckList *list;
    guint64 seed;
    AnyArena *arena;     /* work space */
    const AnyStop *stop; /* nullable */
} AnyCheckSetup;

typedef struct {
    GError *error; /* nullable; the caller frees it */
    AnyScriptOutcome outcome;
    guint questions;
} AnyCheckRun;

/* Estimates at every step, and adds this list's figures to @score, multiplied by @weight. */
AnyCheckRun any_check_run_scored(const AnyCheckSetup *setup, AnyCurve curve, double weight,
                                 AnyCheckScore *score);

/* Estimates only at the end, and allows @extra_questions beyond the usual limit. */
AnyCheckRun any_check_run_to_end(const AnyCheckSetup *setup, AnyCurve curve,
                                 guint64 extra_questions);
