/* A script's sort() or choose() as an algorithm of the engine. It records the script's whole run at
 * the start, and then plays it back one question at a time. Its sorter must have a simulation. */
#pragma once

#include "script/script.h"

/* Sets the functions of @algorithm. */
void any_script_playback_fill(AnyAlgorithm *algorithm);
