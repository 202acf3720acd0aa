/* How a diagram is looked at. A plain value. */
#pragma once

#include "engine/order/order.h"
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

/* What a lesson may keep out of sight until it has introduced it. */
typedef enum {
    ANY_ELEMENT_NEXT,   /* the next question */
    ANY_ELEMENT_COUNTS, /* d and a, which are on the badges while the second score is hidden */
    ANY_ELEMENT_DELTA,
    ANY_ELEMENT_RHO,
    ANY_ELEMENT_INFORMATION, /* I */
    ANY_ELEMENT_AXIS,
    ANY_ELEMENT_ESTIMATE,
    ANY_ELEMENT_ERROR,
    ANY_ELEMENT_LIST,
    ANY_ELEMENT_CODE,
    ANY_ELEMENT_WORDS,
    ANY_ELEMENTS
} AnyElement;

/* What it may draw the eye to. */
typedef enum {
    ANY_SPOTLIGHT_NONE,
    ANY_SPOTLIGHT_DIAGRAM,
    ANY_SPOTLIGHT_ESTIMATE,
    ANY_SPOTLIGHT_ERROR,
    ANY_SPOTLIGHT_LIST,
    ANY_SPOTLIGHT_CODE,
    ANY_SPOTLIGHT_WORDS,
    ANY_SPOTLIGHT_EDITOR,
} AnySpotlight;

/* Indexed by those two; NULL-terminated. */
extern const char *const any_element_ids[], *const any_spotlight_ids[];

/* @hidden has a bit for each AnyElement. */
static inline gboolean any_shows(guint hidden, AnyElement element)
{
    return !(hidden >> element & 1);
}

static inline gboolean any_shows_score(guint hidden, AnyScore score)
{
    return any_shows(hidden, score == ANY_SCORE_RHO ? ANY_ELEMENT_RHO : ANY_ELEMENT_DELTA);
}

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
    guint hidden;        /* see any_shows() */
    AnySpotlight spotlight;
    gboolean by_lines;    /* a run goes line by line */
    gboolean hide_next;   /* the next comparison is for the viewer to find */
    gboolean hide_values; /* items go by letters */
    gboolean large;       /* type for the back of a room */
} AnyView;

#define ANY_VIEW_DEFAULT                                                                           \
    ((AnyView){.zoom = 1, .focus = ANY_NO_ITEM, .picked = ANY_NO_ITEM, .recent = ANY_NO_ITEM})

/* The score of the rings and badges. */
static inline AnyScore any_view_second_score(const AnyView *view)
{
    return view->fill == ANY_SCORE_RHO ? ANY_SCORE_DELTA : ANY_SCORE_RHO;
}

/* Never ANY_HEIGHT_AUTO. Levels suit the untangled layout, and ρ the paper's; in a large order both
 * crowd. */
static inline AnyHeight any_view_height(const AnyView *view, guint n)
{
    return view->height != ANY_HEIGHT_AUTO        ? view->height
           : any_layout_is_large(n)               ? ANY_HEIGHT_PLACE
           : view->layout == ANY_LAYOUT_UNTANGLED ? ANY_HEIGHT_LEVEL
                                                  : ANY_HEIGHT_RHO;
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
    view->pan_x = view->pan_y = 0;
}
