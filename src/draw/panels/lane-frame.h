/* A lane at one moment, at rest or between two steps. */
#pragma once

#include "draw/hasse/hasse.h"
#include "view-model/runs.h"

/* It borrows from the runs until the lane is next used. */
typedef struct {
    const AnyLane *lane;
    const AnyView *view;
    const AnyStep *from, *to;
    const AnyStep *nearer; /* the one that words describe */
    double glide;
    AnyHasse hasse;

    const AnyLineStep *line_step; /* the line that words describe; NULL at a question */
    /* The algorithm's list goes from one of these to the other, and words are those of the nearer.
     */
    const AnyExplanation *from_list, *to_list, *explanation;
    double list_glide;
} AnyLaneFrame;

/* @position is k at rest, and runs to k + 1 during a step. */
void any_lane_frame_init(AnyLaneFrame *lane_frame, AnyRuns *runs, guint lane, double position,
                         const AnyView *view);
void any_lane_frame_clear(AnyLaneFrame *lane_frame);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnyLaneFrame, any_lane_frame_clear)

/* Moves a fresh moment of the first lane to its @line_step, from 1, which also runs on to the next.
 * During a step, the beat is that of the step to come. */
void any_lane_frame_set_line_step(AnyLaneFrame *lane_frame, AnyRuns *runs, double line_step);
