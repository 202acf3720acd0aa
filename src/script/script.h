/* A Lua script, with the algorithm and the estimator that it defines. Scripts never change, and
 * live as long as the process: the same id and text are always the same script, so curves stay
 * plain values. */
#pragma once

#include "engine/estimators/estimator.h"

struct AnyScript {
    char *id; /* a file's name, or a shipped script's; safe in JSON, CSV and commands */
    char *text;
    gboolean has_sort, has_choose, has_score;
    AnyAlgorithm algorithm; /* if it has sort() or choose() */
    AnyEstimator estimator; /* if it has score() */
};

static inline gboolean any_script_is_algorithm(const AnyScript *script)
{
    return script->has_sort || script->has_choose;
}
