#include "draw/scene/moment.h"

void any_moment_init(AnyMoment *moment, AnyRuns *runs, guint lane, double position,
                     const AnyView *view)
{
    AnyLane *self = &runs->lanes[lane];
    position = CLAMP(position, 0, self->trace->length);
    const guint k = (guint)position;
    const double t = position - k;
    const AnyStep *from = any_runs_step(runs, lane, k),
                  *to = t > 0 ? any_runs_step(runs, lane, k + 1) : from;
    const AnyStep *nearer = any_nearer_step(position) > k ? to : from;
    const AnyLayout layout = view->hide_values && view->layout == ANY_LAYOUT_SORTED
                                 ? ANY_LAYOUT_UNTANGLED
                                 : view->layout;
    *moment = (AnyMoment){
        self,
        view,
        from,
        to,
        nearer,
        ANY_PHASE_GLIDE(t),
        .hasse =
            {
                .from = any_lane_pose(self, from, layout),
                .to = any_lane_pose(self, to, layout),
                .t = t,
                .labels =
                    (const char *const *)(view->hide_values ? runs->letters : runs->list->labels),
                .from_spreads = from->spreads,
                .to_spreads = to->spreads,
                .question = from->has_next && !view->hide_next ? &from->next : NULL,
                .answer = to->k > 0 ? &self->trace->less[to->k - 1] : NULL,
                .kin = view->focus == ANY_NO_ITEM ? NULL
                                                  : any_diagram_kin(&nearer->diagram, view->focus),
            },
    };
}

void any_moment_clear(AnyMoment *moment)
{
    g_free((AnyKin *)moment->hasse.kin);
}
