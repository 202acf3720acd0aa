#include "view-model/sound.h"

#include <math.h>

#define LOWEST_HERTZ 220
#define OCTAVES 2
#define VOLUME 0.22

/* The two voices never stop, and their pitch and loudness only change gradually, so nothing can
 * click. These are the times of those changes, in seconds. */
#define PITCH_CHANGE_TIME 0.002
#define ATTACK_TIME 0.005
#define DECAY_TIME 0.16

/* An inaudible envelope stops at a floor, since subnormal numbers are slow. */
#define INAUDIBLE 1e-6
#define ENVELOPE_FLOOR 1e-9

/* A request is packed in the order of its fields, from the highest bits down. */
typedef struct {
    guint serial; /* tells it from an earlier request with the same pitches */
    guint greater_hertz, lesser_hertz;
} Request;

#define PITCH_BITS 10
#define PITCH_MASK ((1U << PITCH_BITS) - 1)

static guint pack(Request request)
{
    return request.serial << (2 * PITCH_BITS) | request.greater_hertz << PITCH_BITS |
           request.lesser_hertz;
}

static Request unpack(guint packed)
{
    return (Request){.serial = packed >> (2 * PITCH_BITS),
                     .greater_hertz = (packed >> PITCH_BITS) & PITCH_MASK,
                     .lesser_hertz = packed & PITCH_MASK};
}

static guint hertz_of(const AnyList *list, AnyItem x)
{
    const double octaves = OCTAVES * (list->n_at_most[x] - 1.0) / MAX(list->n - 1, 1);
    return (guint)round(LOWEST_HERTZ * exp2(octaves));
}

void any_sound_play_comparison(AnySound *sound, const AnyRuns *runs, guint k)
{
    const AnyLane *lane = runs->lanes;
    while (lane->trace->length < k)
        lane++;
    const AnyPair less = lane->trace->less[k - 1];
    const Request previous = unpack(sound->request);
    sound->request = pack((Request){.serial = previous.serial + 1,
                                    .greater_hertz = hertz_of(runs->list, less.second),
                                    .lesser_hertz = hertz_of(runs->list, less.first)});
}

/* Moves @voice on by one sample and towards a pitch of @hertz, and returns that sample. */
static double advance_voice(AnyVoice *voice, guint hertz)
{
    voice->hertz += (hertz - voice->hertz) / (PITCH_CHANGE_TIME * ANY_SAMPLE_RATE);
    voice->phase = fmod(voice->phase + voice->hertz / ANY_SAMPLE_RATE, 1);
    return sin(2 * G_PI * voice->phase);
}

static void advance_loudness(AnySound *sound)
{
    if (sound->envelope > INAUDIBLE)
        sound->envelope *= 1 - 1 / (DECAY_TIME * ANY_SAMPLE_RATE);
    else
        sound->envelope = ENVELOPE_FLOOR;
    sound->loudness += (sound->envelope - sound->loudness) / (ATTACK_TIME * ANY_SAMPLE_RATE);
}

void any_sound_render(AnySound *sound, float *samples, guint count)
{
    const guint packed = sound->request;
    if (packed != sound->started_request)
        sound->envelope = 1;
    sound->started_request = packed;

    const Request request = unpack(packed);
    for (guint i = 0; i < count; i++) {
        advance_loudness(sound);
        const double lesser = advance_voice(&sound->lesser, request.lesser_hertz);
        const double greater = advance_voice(&sound->greater, request.greater_hertz);
        samples[i] = (float)(VOLUME * sound->loudness * (lesser + greater));
    }
}
