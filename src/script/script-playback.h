/* The functions by which the engine drives a script. They need a sorter with a simulation. */
#pragma once

#include "script/script.h"

void any_playback_fill_algorithm(AnyAlgorithm *algorithm);
void any_playback_fill_estimator(AnyEstimator *estimator);
