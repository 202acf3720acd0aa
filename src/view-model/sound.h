/* Plays a comparison as two pitches, one for each item. The greatest item is two octaves above the
 * least. */
#pragma once

#include "view-model/runs.h"

#include <stdatomic.h>

#define ANY_SAMPLE_RATE 48000

/* A sine wave that plays one item. */
typedef struct {
    double phase; /* from 0 to 1 */
    double hertz;
} AnyVoice;

/* Start with all zeros. One thread may call any_sound_play_comparison() while another calls
 * any_sound_render(), and neither waits. */
typedef struct {
    atomic_uint request; /* the latest comparison to play, packed in one word */

    /* Only the thread that renders uses these. */
    guint started_request;
    double envelope; /* jumps to 1 at each comparison, and decays */
    double loudness; /* follows the envelope smoothly */
    AnyVoice lesser, greater;
} AnySound;

/* Starts to play comparison @k, from 1, of the first lane that makes so many. */
void any_sound_play_comparison(AnySound *sound, const AnyRuns *runs, guint k);

/* Writes the next @count samples. */
void any_sound_render(AnySound *sound, float *samples, guint count);
