/* Sound: a comparison is its two items as pitches, two octaves from the least to the greatest. */
#pragma once

#include "view-model/runs.h"

#include <stdatomic.h>

#define ANY_SAMPLE_RATE 48000

/* Start with all zeros. One thread may strike while another renders, and neither waits. */
typedef struct {
    atomic_uint struck; /* a count, and the two pitches in hertz */
    guint heard;
    double push, loudness;
    struct {
        double phase, hertz;
    } voices[2];
} AnySound;

/* Plays comparison @k, from 1, of the first lane that makes so many. */
void any_sound_strike(AnySound *tones, const AnyRuns *runs, guint k);

/* The next @count samples. */
void any_sound_render(AnySound *tones, float *samples, guint count);
