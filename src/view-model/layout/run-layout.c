#include "view-model/layout/run-layout.h"

#include "view-model/layout/large-layout.h"
#include "view-model/layout/untangle.h"

/* A cloud is spread at this many steps, and interpolated in between. */
#define KEYFRAMES 80

const char *const any_layout_ids[] = {"untangled", "input", "sorted", NULL};

struct AnyRunLayout {
    AnyList *list;
    guint length, interval;
    float *keyframes; /* n places each */
    float *spans;
};

AnyRunLayout *any_run_layout_new(AnyTrace *trace, const AnyStop *stop, GError **error)
{
    const gsize n = trace->list->n;
    const guint interval = any_layout_is_large(n) ? trace->length / KEYFRAMES + 1 : 1;
    const guint count = (trace->length + interval - 1) / interval + 1;
    g_autofree float *keyframes = g_new(float, count *n);
    g_autofree float *spans = g_new0(float, count);
    any_line_up(n, NULL, keyframes);
    for (guint frame = 0; frame < count; frame++) {
        if (any_stopped(stop, error))
            return NULL;
        any_report_progress(stop, (double)frame / count);
        g_autoptr(AnyStep) step = any_trace_step(trace, MIN(frame * interval, trace->length));
        float *places = keyframes + frame * n;
        if (frame > 0) {
            memcpy(places, places - n, n * sizeof *places);
            spans[frame] = spans[frame - 1];
        }
        /* The effort depends on the step and not on the length, so a run that grows keeps its past.
         */
        if (any_layout_is_large(n))
            any_large_layout_improve(&step->diagram, 1, places);
        else if (step->is_weighed ? !any_diagram_equal(&step->diagram, &step->before)
                                  : step->settled > 0)
            any_untangle_step(&step->diagram, step->is_weighed ? NULL : &trace->less[frame - 1],
                              frame > 2 * n * g_bit_storage(n), places, &spans[frame]);
    }
    AnyRunLayout *run_layout = g_new(AnyRunLayout, 1);
    *run_layout = (AnyRunLayout){any_list_ref(trace->list), trace->length, interval,
                                 g_steal_pointer(&keyframes), g_steal_pointer(&spans)};
    return run_layout;
}

void any_run_layout_free(AnyRunLayout *run_layout)
{
    any_list_unref(run_layout->list);
    g_free(run_layout->keyframes);
    g_free(run_layout->spans);
    g_free(run_layout);
}

float any_run_layout_places(const AnyRunLayout *run_layout, AnyLayout layout, guint k,
                            float *places)
{
    const gsize n = run_layout->list->n;
    if (layout != ANY_LAYOUT_UNTANGLED) {
        any_line_up(n, layout == ANY_LAYOUT_SORTED ? run_layout->list->rank : NULL, places);
        return 0;
    }
    const guint frame = k / run_layout->interval, start = frame * run_layout->interval;
    const float *before = run_layout->keyframes + frame * n;
    const float share = k == start ? 0
                                   : (float)(k - start) / (float)MIN(run_layout->interval,
                                                                     run_layout->length - start);
    for (guint x = 0; x < n; x++)
        places[x] = share > 0 ? before[x] + share * (before[n + x] - before[x]) : before[x];
    return run_layout->spans[frame];
}
