/* A step, line by line: the answer and what follows from it, the algorithm's moves, its reasons,
 * and last its next question. */
#pragma once

#include "engine/trace.h"

/* The caller frees them. There is at least one. */
AnyBeats *any_walk_step(AnyTrace *trace, const AnyStep *step);

/* Beats are numbered from 1, and a @number past the last stands for the last. Borrowed. */
static inline const AnyBeat *any_beat_at(const AnyBeats *beats, guint number)
{
    return &g_array_index(beats->beats, AnyBeat, CLAMP(number, 1, beats->beats->len) - 1);
}

/* The number of the first reason; 0 if there is none. */
guint any_first_reason(const AnyBeats *beats);
