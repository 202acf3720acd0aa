/* Whole pictures of recorded runs: what the window displays, and what is exported. */
#pragma once

#include "draw/panels/all-panels.h"

/* It borrows everything. */
typedef struct {
    AnyRuns *runs;
    double position;
    AnyView view;
    const AnyPanel *panel;       /* the only one to paint; NULL for the whole picture */
    const char *title, *caption; /* of a lesson; nullable */
    /* A heading and words that replace those about the next step; nullable. */
    const char *remark_heading, *remark;
    double line_step;          /* see any_lane_frame_set_line_step(); 0 for none */
    gboolean is_beside_editor; /* an editor shows the code, and leaves little width */
} AnyRunPicture;

/* What the panels of a @lane are painted from. It has no frame yet, and borrows from @picture. */
AnyPanelContext any_run_picture_context(const AnyRunPicture *picture, guint lane);

/* Whether the first lane is a person's, with the second only there to be raced. */
gboolean any_run_picture_is_by_hand(const AnyRunPicture *picture);
