/* What there is to draw of one lane, at a step or between two steps. */
#pragma once

#include "draw/hasse/hasse.h"
#include "view-model/runs.h"

/* It borrows from the runs until the lane is next used. */
typedef struct {
    const AnyLane *lane;
    const AnyView *view;
    const AnyStep *from, *to;
    const AnyStep *nearer; /* the one that words describe */
    double glide;          /* how far the items have moved between those steps, from 0 to 1 */
    AnyHasse hasse;

    const AnyLineStep *line_step;      /* the line that words describe; NULL at a question */
    const AnyExplanation *explanation; /* of that line, or else of the nearer step */
    const AnyExplanation *from_list, *to_list; /* the algorithm's list moves between these */
    double list_glide;
} AnyLaneFrame;

/* @position is k at rest, and runs to k + 1 during a step. */
void any_lane_frame_init(AnyLaneFrame *frame, AnyRuns *runs, guint lane, double position,
                         const AnyView *view);
void any_lane_frame_clear(AnyLaneFrame *frame);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyLaneFrame, any_lane_frame_clear)

/* Moves a new frame of the first lane to a @line_step, counted from 1; a fraction lies between two
 * of them. Between two steps, the line steps are those of the later step. */
void any_lane_frame_set_line_step(AnyLaneFrame *frame, AnyRuns *runs, double line_step);
