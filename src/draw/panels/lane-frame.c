#include "draw/panels/lane-frame.h"

#include <math.h>

static AnyHasse hasse_of(const AnyLaneFrame *frame, const AnyRuns *runs, AnyLane *lane, double t)
{
    const AnyView *view = frame->view;
    const AnyStep *from = frame->from, *to = frame->to;
    AnyLayout layout = view->layout;
    /* The sorted layout would give hidden values away. */
    if (view->hide_values && layout == ANY_LAYOUT_SORTED)
        layout = ANY_LAYOUT_UNTANGLED;

    AnyHasse hasse = {
        .t = t, .hidden = view->hidden, .from_spreads = from->spreads, .to_spreads = to->spreads};
    hasse.from = any_lane_placed_diagram(lane, from, layout);
    hasse.to = any_lane_placed_diagram(lane, to, layout);
    hasse.labels = (const char *const *)(view->hide_values ? runs->letters : runs->list->labels);
    if (runs->list->is_named && !view->hide_values)
        hasse.names = (const char *const *)runs->list->labels;
    if (from->has_next && !view->hide_next && any_shows(view->hidden, ANY_ELEMENT_NEXT))
        hasse.question = &from->next;
    if (to->k > 0)
        hasse.answer = &lane->trace->less[to->k - 1];
    if (any_noise_errs(lane->trace->noise))
        hasse.true_ranks = runs->list->rank;
    if (view->focus != ANY_NO_ITEM)
        hasse.relations = any_diagram_relations(&frame->nearer->diagram, view->focus);
    return hasse;
}

void any_lane_frame_init(AnyLaneFrame *frame, AnyRuns *runs, guint lane, double position,
                         const AnyView *view)
{
    position = CLAMP(position, 0, runs->lanes[lane].trace->length);
    const guint k = (guint)position;
    const double t = position - k;
    const AnyStep *from = any_runs_step(runs, lane, k);
    const AnyStep *to = from;
    if (t > 0)
        to = any_runs_step(runs, lane, k + 1);
    const AnyStep *nearer = any_nearer_step(position) > k ? to : from;
    *frame = (AnyLaneFrame){
        .lane = &runs->lanes[lane],
        .view = view,
        .from = from,
        .to = to,
        .nearer = nearer,
        .glide = ANY_PHASE_GLIDE(t),
        .explanation = &nearer->explanation,
        .from_list = &from->explanation,
        .to_list = &to->explanation,
        .list_glide = ANY_PHASE_GLIDE(t),
    };
    frame->hasse = hasse_of(frame, runs, &runs->lanes[lane], t);
}

void any_lane_frame_clear(AnyLaneFrame *frame)
{
    g_free((AnyItemRelation *)frame->hasse.relations);
}

/* A line step with no list of its own shows that of its step. */
static const AnyExplanation *list_of(const AnyLineStep *line_step, const AnyStep *step)
{
    return line_step->explanation.list ? &line_step->explanation : &step->explanation;
}

void any_lane_frame_set_line_step(AnyLaneFrame *frame, AnyRuns *runs, double line_step)
{
    const AnyLineSteps *line_steps = any_runs_line_steps(runs, 0, frame->to->k);
    const AnyLineStep *next = any_line_step_at(line_steps, (guint)ceil(line_step));
    const AnyLineStep *nearer = any_line_step_at(line_steps, any_nearer_step(line_step));
    frame->to_list = list_of(next, frame->to);
    if (frame->from == frame->to) {
        frame->from_list = list_of(any_line_step_at(line_steps, (guint)line_step), frame->to);
        frame->list_glide = any_ease(fmod(line_step, 1), 0.1, 0.9);
    }
    if (frame->nearer != frame->to || nearer->kind == ANY_LINE_STEP_QUESTION)
        return;
    frame->line_step = nearer;
    frame->explanation = &nearer->explanation;
    if (frame->from == frame->to) {
        frame->hasse.line_step = nearer;
        frame->hasse.question = NULL;
    }
}
