/* A script's score() as an estimator of the engine. It runs along with the sort, whose sorter must
 * have a simulation. */
#pragma once

#include "script/script.h"

/* Sets the functions of @estimator. */
void any_script_estimator_fill(AnyEstimator *estimator);
