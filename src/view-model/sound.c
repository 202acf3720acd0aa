#include "view-model/sound.h"

#include <math.h>

#define LOWEST_HERTZ 220
#define OCTAVES 2
#define PITCH_BITS 10
#define PITCH_MASK ((1U << PITCH_BITS) - 1)
#define VOLUME 0.22

/* The two voices never stop, and their pitch and loudness only glide, so nothing can click. These
 * are the times of that, in seconds. */
#define GLIDE 0.002
#define ATTACK 0.005
#define DECAY 0.16

static guint pitch_of(const AnyList *list, AnyItem x)
{
    return (guint)round(LOWEST_HERTZ *
                        exp2(OCTAVES * (list->height[x] - 1.0) / MAX(list->n - 1, 1)));
}

void any_sound_strike(AnySound *tones, const AnyRuns *runs, guint k)
{
    const AnyLane *lane = runs->lanes;
    while (lane->trace->length < k)
        lane++;
    const AnyPair less = lane->trace->less[k - 1];
    tones->struck = ((tones->struck >> 2 * PITCH_BITS) + 1) << 2 * PITCH_BITS |
                    pitch_of(runs->list, less.second) << PITCH_BITS |
                    pitch_of(runs->list, less.first);
}

void any_sound_render(AnySound *tones, float *samples, guint count)
{
    const guint struck = tones->struck;
    if (struck != tones->heard)
        tones->push = 1;
    tones->heard = struck;
    for (guint i = 0; i < count; i++) {
        tones->push = tones->push > 1e-6 ? tones->push * (1 - 1 / (DECAY * ANY_SAMPLE_RATE)) : 1e-9;
        tones->loudness += (tones->push - tones->loudness) / (ATTACK * ANY_SAMPLE_RATE);
        double sum = 0;
        for (guint v = 0; v < 2; v++) {
            tones->voices[v].hertz +=
                ((struck >> v * PITCH_BITS & PITCH_MASK) - tones->voices[v].hertz) /
                (GLIDE * ANY_SAMPLE_RATE);
            tones->voices[v].phase =
                fmod(tones->voices[v].phase + tones->voices[v].hertz / ANY_SAMPLE_RATE, 1);
            sum += sin(2 * G_PI * tones->voices[v].phase);
        }
        samples[i] = (float)(VOLUME * tones->loudness * sum);
    }
}
