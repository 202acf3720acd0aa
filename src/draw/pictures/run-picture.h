/* Whole pictures of recorded runs: what the window displays, and what is exported. */
#pragma once

#include "draw/panels/lane-frame.h"

typedef enum {
    ANY_PART_SCENE, /* everything */
    ANY_PART_DIAGRAM,
    ANY_PART_CURVE,
    ANY_PART_ESTIMATE,
    ANY_PART_LIST,
    ANY_PART_WORDS, /* pseudocode and narration */
} AnyPart;

/* Indexed by AnyPart; NULL-terminated. */
extern const char *const any_part_ids[];

/* It borrows everything. */
typedef struct {
    AnyRuns *runs;
    double position;
    AnyView view;
    AnyPart part;
    const char *title, *caption; /* of a lesson; nullable */
    const char *verdict,
        *remark;             /* take the place of the next step's heading and words; nullable */
    double line_step;        /* see any_lane_frame_set_line_step(); 0 for none */
    gboolean is_beside_code; /* an editor shows the code, and leaves little width */
} AnyRunPicture;

/* Cuts a band off the top of @rect for a lesson's @title and @caption, if it has either. */
void any_paint_caption(AnyPainter *painter, AnyRect *rect, const char *title, const char *caption);

/* Whether the first lane is a person's, with the second only there to be raced. */
gboolean any_run_picture_is_by_hand(const AnyRunPicture *scene);
