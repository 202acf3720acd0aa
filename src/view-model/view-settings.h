/* The settings with which a run or an order is shown. */
#pragma once

#include "engine/order/order.h"
#include "view-model/hidden.h"
#include "view-model/layout/heights.h"
#include "view-model/layout/run-layout.h"
#include "view-model/layout/untangle.h"

#define ANY_NO_ITEM (-1)

/* Indexed by AnyScore; NULL-terminated. */
extern const char *const any_score_ids[];

/* The two pictures of what is known. */
typedef enum {
    ANY_FORM_DIAGRAM,
    ANY_FORM_PAIRS,
} AnyForm;

/* Indexed by AnyForm; NULL-terminated. */
extern const char *const any_form_ids[];

typedef struct AnyPanel AnyPanel;

/* What a lesson draws the eye to: a panel, the script editor, or neither. The editor is a widget
 * beside the picture, and so it is not a panel. */
typedef struct {
    const AnyPanel *panel; /* nullable */
    gboolean is_on_editor;
} AnySpotlight;

static inline gboolean any_spotlight_equal(AnySpotlight a, AnySpotlight b)
{
    return a.panel == b.panel && a.is_on_editor == b.is_on_editor;
}

static inline gboolean any_spotlight_is_on(AnySpotlight spotlight)
{
    return spotlight.panel || spotlight.is_on_editor;
}

static inline gboolean any_shows_score(AnyHidden hidden, AnyScore score)
{
    return any_shows(hidden, score == ANY_SCORE_RHO ? ANY_ELEMENT_RHO : ANY_ELEMENT_DELTA);
}

/* A plain value. */
typedef struct {
    AnyForm form;
    AnyLayout layout;
    AnyHeight height;
    AnyScore fill;       /* the score that fills a node; the other makes its ring and badge */
    double zoom;         /* 1 shows everything */
    double pan_x, pan_y; /* the share of the whole that is hidden to the left, and above */
    int focus;           /* the item pointed at, or ANY_NO_ITEM */
    int picked;          /* the first item of a pair being chosen, or ANY_NO_ITEM */
    int recent;          /* the item last pointed at, or ANY_NO_ITEM */
    AnyHidden hidden;
    AnySpotlight spotlight;
    gboolean by_lines;    /* a run goes line by line */
    gboolean hide_next;   /* the next comparison is for the viewer to find */
    gboolean hide_values; /* items go by letters */
    gboolean large;       /* the text is large, for the back of a room */
} AnyView;

#define ANY_VIEW_DEFAULT                                                                           \
    ((AnyView){.zoom = 1, .focus = ANY_NO_ITEM, .picked = ANY_NO_ITEM, .recent = ANY_NO_ITEM})

/* The score of the rings and badges. */
static inline AnyScore any_view_second_score(const AnyView *view)
{
    return view->fill == ANY_SCORE_RHO ? ANY_SCORE_DELTA : ANY_SCORE_RHO;
}

/* What the heights of @n nodes stand for; never ANY_HEIGHT_AUTO. Levels suit the untangled layout,
 * and ρ suits the paper's. In a large order, both would put too many nodes at one height. */
static inline AnyHeight any_view_height(const AnyView *view, guint n)
{
    if (view->height != ANY_HEIGHT_AUTO)
        return view->height;
    if (any_layout_is_large(n))
        return ANY_HEIGHT_PLACE;
    return view->layout == ANY_LAYOUT_UNTANGLED ? ANY_HEIGHT_LEVEL : ANY_HEIGHT_RHO;
}

/* Multiplies the zoom by @factor, up to what @n items need. The point at the shares @x and @y of
 * the visible area stays put. */
void any_view_zoom(AnyView *view, double factor, double x, double y, guint n);

/* Drags the picture by the shares @x and @y of the visible area. */
void any_view_pan(AnyView *view, double x, double y);

/* Shows the whole diagram again. */
static inline void any_view_reset_zoom(AnyView *view)
{
    view->zoom = 1;
    view->pan_x = 0;
    view->pan_y = 0;
}
