/* The functions by which the engine drives a script. They need a sorter with a simulation. */
#pragma once

#include "script/script.h"

void any_script_playback_fill(AnyAlgorithm *algorithm);
void any_script_estimator_fill(AnyEstimator *estimator);
