#include "engine/algorithm-api/line-step.h"

static void beat_clear(gpointer beat)
{
    any_explanation_clear(&((AnyBeat *)beat)->explanation);
}

AnyBeats *any_beats_new(const char *const *labels)
{
    AnyBeats *beats = g_new(AnyBeats, 1);
    *beats = (AnyBeats){labels, g_array_new(FALSE, FALSE, sizeof(AnyBeat))};
    g_array_set_clear_func(beats->beats, beat_clear);
    return beats;
}

void any_beats_free(AnyBeats *beats)
{
    g_array_unref(beats->beats);
    g_free(beats);
}

AnyBeat *any_beats_add(AnyBeats *beats, AnyBeatKind kind)
{
    AnyBeat beat = {.kind = kind};
    any_explanation_init(&beat.explanation, beats->labels);
    g_array_append_val(beats->beats, beat);
    return &g_array_index(beats->beats, AnyBeat, beats->beats->len - 1);
}

void any_beats_add_move(AnyBeats *beats, int line, const char *format, AnyPair items,
                        const AnyItem *list, guint n)
{
    AnyExplanation *explanation = &any_beats_add(beats, ANY_BEAT_MOVE)->explanation;
    any_explanation_say(explanation, line, _(format), beats->labels[items.first],
                        beats->labels[items.second]);
    explanation->list = g_memdup2(list, n * sizeof *list);
    for (guint p = 0; list && p < n; p++)
        if (list[p] == items.first)
            any_explanation_mark(explanation, ANY_MARK_PIVOT, p, p + 1);
}
