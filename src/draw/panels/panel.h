/* A panel is one card in the picture of a run. Its file defines an AnyPanel, which is all that the
 * layouts, the exports, the lessons and the menus know of it. meson.build lists the panels. */
#pragma once

#include "draw/panels/lane-frame.h"

/* What a panel is painted from. It borrows everything. */
typedef struct {
    const AnyRuns *runs;
    double position;
    const AnyView *view;
    const AnyLane *lane;
    /* The state of that lane. Only the paint functions may use it, and not those of an
     * ANY_PLACE_CHART, which shows all the lanes. */
    const AnyLaneFrame *frame;
    gboolean is_by_hand;       /* a person makes the first lane, and races the second */
    gboolean is_beside_editor; /* the script editor is open */
    /* If there is a remark, it replaces the words about the next step. Both are nullable. */
    const char *remark_heading, *remark;
} AnyPanelContext;

/* Where a panel goes. A tall picture has the right column under the left one.
 *
 *     MAIN     CHART
 *     STRIP    TEXT
 */
typedef enum {
    ANY_PLACE_MAIN,  /* the diagram, which takes the room that the others leave */
    ANY_PLACE_STRIP, /* as wide as the diagram; the first in the table is the lowest */
    ANY_PLACE_CHART, /* of all the lanes at once; charts share their room equally */
    ANY_PLACE_TEXT,  /* left out when several lanes stand side by side */
} AnyPanelPlace;

/* A share of the height of a column, within limits. */
typedef struct {
    double share, least, most;
} AnyStripHeight;

struct AnyPanel {
    const char *id;        /* in lessons and on the command line */
    const char *label;     /* in menus; marked with N_() */
    gboolean is_essential; /* a lesson cannot hide it */
    AnyElement also_hides; /* optional: what a lesson hides along with it */

    /* Optional: whether it has anything to show. An export of the panel alone does not ask. */
    gboolean (*applies)(const AnyPanelContext *context);

    /* Paints the card, its content and its spotlight. */
    void (*paint)(AnyPainter *painter, AnyRect rect, const AnyPanelContext *context);

    /* Paints the content only, on the card that a lane has side by side or in a storyboard. A strip
     * without this function is left out there. */
    void (*paint_content)(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *frame);

    AnyPanelPlace place;
    double tall_height; /* what it adds to the height of a tall picture */

    /* For ANY_PLACE_STRIP. */
    struct {
        AnyStripHeight height;
        double share_if_only;        /* optional: its share when there is no other strip */
        gboolean stays_if_cramped;   /* it is preferred where there is room for only one */
        AnyStripHeight side_by_side; /* these two go with paint_content() */
        double storyboard_height;
    } strip;

    /* For ANY_PLACE_TEXT. */
    struct {
        double (*height)(const AnyPanelContext *context, double picture_height);
        gboolean takes_rest; /* it takes the room that the other texts leave */
    } text;

    /* How it is exported alone. */
    struct {
        AnyXY least;       /* the smallest room that it is designed for */
        int width, height; /* the default size, in pixels */
        /* The rest is optional. */
        const char *id, *label;        /* where they differ from the panel's own */
        const AnyPanel *listed_before; /* where the order differs from the table's */
        const AnyPanel *only_with;     /* it is exported only as a part of this other panel */
    } alone;
};
