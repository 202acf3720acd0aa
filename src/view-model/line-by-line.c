#include "view-model/line-by-line.h"

#include "base/sort-by-key.h"
#include "view-model/pair-map.h"

/* The pairs that the latest answer settled, other than itself. */
static void list_consequences(const AnyTrace *trace, const AnyStep *step, AnyBeat *beat)
{
    const guint n = step->diagram.n;
    const AnyPair answer = trace->less[step->k - 1];
    /* Wrong answers part the known order from the true one; d always rises along it. */
    g_autofree double *keys = g_new0(double, n);
    for (guint x = 0; x < n; x++)
        keys[x] = any_noise_errs(trace->noise) ? step->diagram.d[x] : trace->list->rank[x];
    g_autofree AnyItem *sorted = any_sort_by(keys, n);
    g_auto(AnyPairMap) map;
    any_pair_map_init(&map, step, sorted, NULL);
    for (guint q = 1; q < n; q++)
        for (guint p = 0; p < q && beat->n_pairs < ANY_MAX_BEAT_PAIRS; p++)
            if (any_pair_map_at(&map, p, q) == ANY_PAIR_SETTLED &&
                (sorted[p] != answer.first || sorted[q] != answer.second))
                beat->pairs[beat->n_pairs++].pair = (AnyPair){sorted[p], sorted[q]};
}

static void describe_answer(const AnyTrace *trace, const AnyStep *step, AnyBeat *beat)
{
    const char *const *labels = beat->explanation.labels;
    list_consequences(trace, step, beat);
    g_autoptr(GString) pairs = g_string_new(NULL);
    for (guint i = 0; i < beat->n_pairs; i++)
        g_string_append_printf(pairs, "%s%s\u00a0<\u00a0%s", i ? ", " : "",
                               labels[beat->pairs[i].pair.first],
                               labels[beat->pairs[i].pair.second]);
    /* An algorithm that keeps only the order adds the answer to it on the line after its question.
     */
    const int line = beat->explanation.line +
                     (trace->curve.algorithm->needs_order && !trace->curve.algorithm->script);
    g_clear_pointer(&beat->explanation.why, g_free);
    if (beat->n_pairs == 0)
        any_explanation_say(&beat->explanation, line, "%s", _("No other pair follows from it."));
    else
        any_explanation_say(&beat->explanation, line,
                            beat->n_pairs + 1 < step->settled ? _("It follows that %s, and more.")
                                                              : _("It follows that %s."),
                            pairs->str);
    beat->explanation.recent = 0;
}

AnyBeats *any_walk_step(AnyTrace *trace, const AnyStep *step)
{
    AnyBeats *beats = any_beats_new(step->explanation.labels);
    any_trace_add_beats(trace, step->k, beats);
    if (step->k > 0)
        describe_answer(trace, step, &g_array_index(beats->beats, AnyBeat, 0));
    return beats;
}

guint any_first_reason(const AnyBeats *beats)
{
    for (guint number = 1; number <= beats->beats->len; number++)
        if (any_beat_at(beats, number)->kind == ANY_BEAT_REASON)
            return number;
    return 0;
}
