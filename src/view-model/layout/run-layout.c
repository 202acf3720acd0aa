#include "view-model/layout/run-layout.h"

#include "view-model/layout/large-layout.h"
#include "view-model/layout/untangle.h"

/* A large diagram is laid out at about this many steps, and interpolated in between. */
#define LARGE_KEYFRAMES 80

const char *const any_layout_ids[] = {
    [ANY_LAYOUT_UNTANGLED] = "untangled",
    [ANY_LAYOUT_INPUT] = "input",
    [ANY_LAYOUT_SORTED] = "sorted",
    NULL,
};

struct AnyRunLayout {
    AnyList *list;
    guint length;     /* of the run, in steps */
    guint interval;   /* the steps from one keyframe to the next */
    float *keyframes; /* n places for each keyframe */
    float *spans;     /* one for each keyframe */
};

/* Turns the @places and *@span of the keyframe before step @k into those of that step. */
static void lay_out_step(AnyTrace *trace, guint k, float *places, float *span)
{
    const guint n = trace->list->n;
    g_autoptr(AnyStep) step = any_trace_step(trace, k);
    if (any_layout_is_large(n)) {
        any_large_layout_improve(&step->diagram, 1, places);
        return;
    }
    /* Steps past about 2 n log₂ n get little effort. That depends on the step and not on the run's
     * length, so the earlier steps of a run look the same after it has grown. */
    const gboolean least_effort = k > 2 * n * g_bit_storage(n);
    if (step->omits_doubted_answers) {
        if (!any_diagram_equal(&step->diagram, &step->before))
            any_untangle_step(&step->diagram, NULL, least_effort, places, span);
    } else if (step->newly_known > 0) {
        any_untangle_step(&step->diagram, &trace->less[k - 1], least_effort, places, span);
    }
}

AnyRunLayout *any_run_layout_new(AnyTrace *trace, const AnyStop *stop, GError **error)
{
    const gsize n = trace->list->n;
    const guint interval = any_layout_is_large(n) ? trace->length / LARGE_KEYFRAMES + 1 : 1;
    const guint count = (trace->length + interval - 1) / interval + 1;
    const gsize n_places = count * n;
    g_autofree float *keyframes = g_new(float, n_places);
    g_autofree float *spans = g_new0(float, count);
    any_line_up(n, NULL, keyframes);
    for (guint frame = 0; frame < count; frame++) {
        if (any_stopped(stop, error))
            return NULL;
        any_report_progress(stop, (double)frame / count);
        float *places = keyframes + frame * n;
        if (frame > 0) {
            memcpy(places, places - n, n * sizeof *places);
            spans[frame] = spans[frame - 1];
        }
        lay_out_step(trace, MIN(frame * interval, trace->length), places, &spans[frame]);
    }
    AnyRunLayout *self = g_new(AnyRunLayout, 1);
    *self = (AnyRunLayout){
        .list = any_list_ref(trace->list),
        .length = trace->length,
        .interval = interval,
        .keyframes = g_steal_pointer(&keyframes),
        .spans = g_steal_pointer(&spans),
    };
    return self;
}

void any_run_layout_free(AnyRunLayout *self)
{
    any_list_unref(self->list);
    g_free(self->keyframes);
    g_free(self->spans);
    g_free(self);
}

float any_run_layout_places(const AnyRunLayout *self, AnyLayout layout, guint k, float *places)
{
    const gsize n = self->list->n;
    if (layout != ANY_LAYOUT_UNTANGLED) {
        any_line_up(n, layout == ANY_LAYOUT_SORTED ? self->list->rank : NULL, places);
        return 0;
    }
    const guint frame = k / self->interval;
    const guint start = frame * self->interval;
    const float *before = self->keyframes + frame * n;
    if (k == start) {
        memcpy(places, before, n * sizeof *places);
    } else {
        const float *after = before + n;
        const float share = (float)(k - start) / (float)MIN(self->interval, self->length - start);
        for (guint x = 0; x < n; x++)
            places[x] = before[x] + share * (after[x] - before[x]);
    }
    return self->spans[frame];
}
