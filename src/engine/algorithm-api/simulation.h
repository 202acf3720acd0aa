/* What a sort is told when its answers come from a known order: how its judge errs, and what
 * scripts need, since they run ahead of the sorter and can fail. */
#pragma once

#include "base/arena.h"
#include "engine/statistics/noise.h"

typedef struct AnyScript AnyScript;

/* What a script's run has shown, besides its questions. */
typedef struct {
    guint64 work;           /* about the number of Lua's instructions; the same on any machine */
    gboolean is_over_limit; /* its error is that it ran out of time or memory */
    gboolean leaves_order_open; /* its error is only that its answers do not settle the order */
    gboolean is_unstable;       /* it has changed the order of equal items */
    /* The error that ended it after a wrong answer, though it sorts this list with true ones.
     * Nullable; it lives as long as the sorter. */
    const GError *wrong_answer_error;
} AnyScriptOutcome;

/* Its owner keeps it for as long as the sorter, and frees its error. */
typedef struct {
    const guint16 *rank; /* nullable if only an estimator is a script */
    guint64 seed;        /* tells apart two runs on the same ranks */
    guint every;         /* the native estimate is read after every so many answers; 0 for never */
    gboolean is_traced;  /* it will be explained, and gone back in */
    const AnyStop *stop; /* nullable */
    AnyNoise noise;
    /* In place of the noise: at [r × n + s], the chance that rank r is called less than rank s. */
    const double *chances;
    /* Nullable. With these, a script's less() is false both ways between items of equal value. */
    const guint16 *tied_values;
    guint64 extra_questions; /* how many a script may ask beyond its limit */
    AnyScriptOutcome outcome;
    GError *error;                  /* set once the sort or an estimator has failed */
    const AnyScript *failed_script; /* the script that caused the error */
} AnySimulation;

/* The seed of all that is random in a run on @n items. */
guint64 any_simulation_seed(const AnySimulation *simulation, guint n);

/* A simulated judge who errs. Its answers depend only on their numbers and pairs. */
typedef struct AnySimulatedJudge AnySimulatedJudge;

/* NULL if the judge of @simulation (nullable) is never wrong. It belongs to @arena. */
const AnySimulatedJudge *any_simulated_judge_new(AnyArena *arena, const AnySimulation *simulation,
                                                 guint n);

/* Whether its answer number @k, from 0, says that the first item of @pair is the smaller. */
gboolean any_simulated_judge_is_less(const AnySimulatedJudge *judge, guint k, AnyPair pair);
