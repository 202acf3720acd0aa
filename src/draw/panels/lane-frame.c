#include "draw/panels/lane-frame.h"

#include <math.h>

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
                .kin = view->focus == ANY_NO_ITEM ? NULL
                                                  : any_diagram_kin(&nearer->diagram, view->focus),
            },
        .from_list = &from->explanation,
        .to_list = &to->explanation,
        .explanation = &nearer->explanation,
        .list_glide = ANY_PHASE_GLIDE(t),
    };
}

void any_moment_clear(AnyMoment *moment)
{
    g_free((AnyKin *)moment->hasse.kin);
}

/* A beat with no list of its own shows that of its step. */
static const AnyExplanation *list_of(const AnyBeat *beat, const AnyStep *step)
{
    return beat->explanation.list ? &beat->explanation : &step->explanation;
}

void any_moment_set_beat(AnyMoment *moment, AnyRuns *runs, double beat)
{
    const AnyBeats *beats = any_runs_beats(runs, 0, moment->to->k);
    const AnyBeat *next = any_beat_at(beats, (guint)ceil(beat)),
                  *nearer = any_beat_at(beats, any_nearer_step(beat));
    moment->to_list = list_of(next, moment->to);
    if (moment->from == moment->to) {
        moment->from_list = list_of(any_beat_at(beats, (guint)beat), moment->to);
        moment->list_glide = any_ease(fmod(beat, 1), 0.1, 0.9);
    }
    if (moment->nearer != moment->to || nearer->kind == ANY_BEAT_QUESTION)
        return;
    moment->beat = nearer;
    moment->explanation = &nearer->explanation;
    if (moment->from == moment->to) {
        moment->hasse.beat = nearer;
        moment->hasse.question = NULL;
    }
}
