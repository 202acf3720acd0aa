/* Hears what is in sound samples, by plain Fourier sums. */
#pragma once

#include "view-model/sound.h"

#include <math.h>

/* The amplitude at @hertz, under a Hann window. */
static inline double strength_at(const float *samples, guint count, double hertz)
{
    double x = 0, y = 0;
    for (guint i = 0; i < count; i++) {
        const double value = samples[i] * (1 - cos(2 * G_PI * i / count)),
                     angle = 2 * G_PI * hertz * i / ANY_SAMPLE_RATE;
        x += value * cos(angle);
        y += value * sin(angle);
    }
    return 2 * hypot(x, y) / count;
}

/* Of five items over two octaves from 220 Hz, just those with the two ranks, from 1, must sound. */
static inline void assert_pitches(const float *samples, guint count, guint first, guint second)
{
    static const double hertz[] = {220, 311, 440, 622, 880};
    for (guint rank = 1; rank <= G_N_ELEMENTS(hertz); rank++) {
        const double strength = strength_at(samples, count, hertz[rank - 1]);
        if (rank == first || rank == second)
            g_assert_cmpfloat(strength, >, 0.04);
        else
            g_assert_cmpfloat(strength, <, 0.01);
    }
}
