#include "show/layout/run-layout.h"

#include "show/layout/untangle.h"

/* A large run is untangled at this many steps, and interpolated in between. */
#define KEYFRAMES 160

/* Moves to try over a whole small run, divided by n since each costs about that much. */
#define TOTAL_EFFORT 11000000
#define MAX_EFFORT 4000

const char *const any_layout_ids[] = {"untangled", "input", "sorted", NULL};

struct AnyRunLayout {
    AnyList *list;
    guint length, interval;
    guint16 *keyframes; /* n columns each */
};

AnyRunLayout *any_run_layout_new(AnyTrace *trace, const AnyStop *stop, GError **error)
{
    const gsize n = trace->list->n;
    const guint interval = n <= ANY_UNTANGLE_FINE_ITEMS ? 1 : trace->length / KEYFRAMES + 1;
    const guint count = (trace->length + interval - 1) / interval + 1;
    /* The effort does not depend on the run's length, so a run that grows keeps its past. */
    const guint effort = MIN(TOTAL_EFFORT / MAX(n * n * g_bit_storage(n), 1), MAX_EFFORT);
    g_autofree guint16 *keyframes = g_new(guint16, count * n);
    for (guint x = 0; x < n; x++)
        keyframes[x] = x;
    for (guint frame = 1; frame < count; frame++) {
        if (any_stopped(stop, error))
            return NULL;
        any_report_progress(stop, (double)frame / count);
        g_autoptr(AnyStep) step = any_trace_step(trace, MIN(frame * interval, trace->length));
        guint16 *columns =
            memcpy(keyframes + frame * n, keyframes + (frame - 1) * n, n * sizeof *keyframes);
        if (step->settled > 0 || interval > 1)
            any_untangle(&step->diagram, columns, effort);
    }
    AnyRunLayout *run_layout = g_new(AnyRunLayout, 1);
    *run_layout = (AnyRunLayout){any_list_ref(trace->list), trace->length, interval,
                                 g_steal_pointer(&keyframes)};
    return run_layout;
}

void any_run_layout_free(AnyRunLayout *run_layout)
{
    any_list_unref(run_layout->list);
    g_free(run_layout->keyframes);
    g_free(run_layout);
}

void any_run_layout_columns(const AnyRunLayout *run_layout, AnyLayout layout, guint k,
                            guint16 *columns)
{
    const gsize n = run_layout->list->n;
    const guint frame = k / run_layout->interval, start = frame * run_layout->interval;
    const guint16 *before = run_layout->keyframes + frame * n;
    if (layout != ANY_LAYOUT_UNTANGLED || k == start) {
        for (guint x = 0; x < n; x++)
            columns[x] = layout == ANY_LAYOUT_INPUT    ? x
                         : layout == ANY_LAYOUT_SORTED ? run_layout->list->rank[x]
                                                       : before[x];
        return;
    }
    const double share =
        (double)(k - start) / MIN(run_layout->interval, run_layout->length - start);
    g_autofree double *positions = g_new(double, n);
    for (guint x = 0; x < n; x++)
        positions[x] = before[x] + share * (before[n + x] - before[x]);
    any_rank_columns(positions, n, columns);
}
