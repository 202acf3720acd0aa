#include "draw/panels/lane-frame.h"

#include <math.h>

void any_lane_frame_init(AnyLaneFrame *lane_frame, AnyRuns *runs, guint lane, double position,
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
    *lane_frame = (AnyLaneFrame){
        self,
        view,
        from,
        to,
        nearer,
        ANY_PHASE_GLIDE(t),
        .hasse =
            {
                .from = any_lane_placed_diagram(self, from, layout),
                .to = any_lane_placed_diagram(self, to, layout),
                .t = t,
                .labels =
                    (const char *const *)(view->hide_values ? runs->letters : runs->list->labels),
                .names = runs->list->is_named && !view->hide_values
                             ? (const char *const *)runs->list->labels
                             : NULL,
                .hidden = view->hidden,
                .from_spreads = from->spreads,
                .to_spreads = to->spreads,
                .question =
                    from->has_next && !view->hide_next && any_shows(view->hidden, ANY_ELEMENT_NEXT)
                        ? &from->next
                        : NULL,
                .answer = to->k > 0 ? &self->trace->less[to->k - 1] : NULL,
                .truth = any_noise_errs(self->trace->noise) ? runs->list->rank : NULL,
                .kin = view->focus == ANY_NO_ITEM
                           ? NULL
                           : any_diagram_relations(&nearer->diagram, view->focus),
            },
        .from_list = &from->explanation,
        .to_list = &to->explanation,
        .explanation = &nearer->explanation,
        .list_glide = ANY_PHASE_GLIDE(t),
    };
}

void any_lane_frame_clear(AnyLaneFrame *lane_frame)
{
    g_free((AnyItemRelation *)lane_frame->hasse.kin);
}

/* A beat with no list of its own shows that of its step. */
static const AnyExplanation *list_of(const AnyLineStep *line_step, const AnyStep *step)
{
    return line_step->explanation.list ? &line_step->explanation : &step->explanation;
}

void any_lane_frame_set_line_step(AnyLaneFrame *lane_frame, AnyRuns *runs, double line_step)
{
    const AnyLineSteps *line_steps = any_runs_line_steps(runs, 0, lane_frame->to->k);
    const AnyLineStep *next = any_line_step_at(line_steps, (guint)ceil(line_step)),
                      *nearer = any_line_step_at(line_steps, any_nearer_step(line_step));
    lane_frame->to_list = list_of(next, lane_frame->to);
    if (lane_frame->from == lane_frame->to) {
        lane_frame->from_list =
            list_of(any_line_step_at(line_steps, (guint)line_step), lane_frame->to);
        lane_frame->list_glide = any_ease(fmod(line_step, 1), 0.1, 0.9);
    }
    if (lane_frame->nearer != lane_frame->to || nearer->kind == ANY_LINE_STEP_QUESTION)
        return;
    lane_frame->line_step = nearer;
    lane_frame->explanation = &nearer->explanation;
    if (lane_frame->from == lane_frame->to) {
        lane_frame->hasse.line_step = nearer;
        lane_frame->hasse.question = NULL;
    }
}
