/* What all drawing goes through, on the screen and in every export. */
#pragma once

#include "draw/paint/draw-op-recorder.h"
#include "view-model/glossary.h"
#include "view-model/runs.h"

#include <pango/pangocairo.h>

typedef enum {
    ANY_SPOT_ITEM,    /* its id is the item */
    ANY_SPOT_DIAGRAM, /* the area that zooms and pans */
    ANY_SPOT_CURVE,   /* the error curve, whose width stands for the whole run */
    ANY_SPOT_LEGEND,  /* its id is the legend's entry */
    ANY_SPOT_TERM,    /* its id is the AnyTerm that it stands for */
    ANY_N_SPOT_KINDS
} AnySpotKind;

/* The names by which the web player knows them. */
extern const char *const any_spot_kind_names[ANY_N_SPOT_KINDS];

/* A part of a painting that can be pointed at. */
typedef struct {
    AnySpotKind kind;
    int id;
    AnyRect rect; /* in the coordinates that were in force when the painting began */
    guint lane;
} AnySpot;

/* It keeps laid-out text from one painting to the next, and belongs to one thread. */
typedef struct {
    /* The painter's owner may set these between two paintings. */
    double text_scale;     /* 1, unless the desktop asks for large text */
    AnyRecorder *recorder; /* nullable, borrowed; it gets the painting in place of the surface */

    /* These hold during a painting. */
    cairo_t *cr;
    const AnyTheme *theme;
    guint lane;                /* the one that is being painted */
    double font_scale;         /* the part of text_scale that any_painter_fit() had no room for */
    cairo_matrix_t to_initial; /* from the surface to the coordinates of the spots */

    /* The latest painting leaves these. */
    GArray *spots;                          /* of AnySpot */
    AnyTermExample examples[ANY_MAX_LANES]; /* the item that illustrates the terms in each lane */

    /* The cache of PangoLayouts. An old layout that is used again joins the first table. */
    PangoContext *context;
    GHashTable *layouts, *old_layouts;
} AnyPainter;

AnyPainter *any_painter_new(void);
void any_painter_free(AnyPainter *painter);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyPainter, any_painter_free)

/* A picture that is taller than wide, as for a phone, is designed for this width. */
#define ANY_TALL_WIDTH 380

/* Paints something in the rectangle from (0, 0) to (@width, @height). */
typedef void (*AnyPaintFunc)(AnyPainter *painter, double width, double height, gpointer data);

/* Makes one painting: calls @paint, which draws on @cr. */
void any_painter_run(AnyPainter *painter, cairo_t *cr, const AnyTheme *theme, double width,
                     double height, AnyPaintFunc paint, gpointer data);

/* Fills the background, and scales the painter so that a picture designed for the size @least fits.
 * On a surface that is r times as large, the scale is r to the power @growth, from 0 to 1. Returns
 * the whole surface in the new units. */
AnyRect any_painter_fit(AnyPainter *painter, AnyColour background, double width, double height,
                        AnyXY least, double growth);

/* @rect is in the current coordinates. */
void any_painter_add_spot(AnyPainter *painter, AnySpotKind kind, int id, AnyRect rect);

/* The spot of @kind under @point whose centre is nearest, or NULL; borrowed until the next
 * painting. */
const AnySpot *any_painter_find_spot(const AnyPainter *painter, AnySpotKind kind, AnyXY point);

/* These three tell the recorder, if there is one, what the draw ops from here on belong to. */
static inline void any_painter_tag_pair(const AnyPainter *painter, AnyLayer layer, AnyPair items)
{
    if (painter->recorder)
        painter->recorder->tag = (AnyDrawOpTag){layer, painter->lane, items};
}

static inline void any_painter_tag(const AnyPainter *painter, AnyLayer layer, AnyItem x)
{
    any_painter_tag_pair(painter, layer, (AnyPair){x, x});
}

static inline void any_painter_untag(const AnyPainter *painter)
{
    any_painter_tag(painter, ANY_LAYER_STILL, 0);
}

/* Fills the current path. */
void any_paint_fill(AnyPainter *painter, AnyColour colour);

/* Scales @image to cover @rect, with sharp pixels. */
void any_paint_image(AnyPainter *painter, cairo_surface_t *image, AnyRect rect);

/* A box and a disc are filled. A frame and a ring are their outlines, in a line of that @width. */
void any_paint_box(AnyPainter *painter, AnyRect rect, double radius, AnyColour colour);
void any_paint_frame(AnyPainter *painter, AnyRect rect, double radius, double width,
                     AnyColour colour);
void any_paint_disc(AnyPainter *painter, AnyXY centre, double radius, AnyColour colour);
void any_paint_ring(AnyPainter *painter, AnyXY centre, double radius, double width,
                    AnyColour colour);
void any_paint_line(AnyPainter *painter, AnyXY from, AnyXY to, double width, AnyColour colour);

/* The sign of a wrong answer: a cross on a disc. */
void any_paint_mistake(AnyPainter *painter, AnyXY centre, double radius, double alpha);

/* Strokes the current path. @dash is the length of its dashes, or 0 for a solid line. */
void any_paint_stroke(AnyPainter *painter, double width, double dash, AnyColour colour);

/* The same, with any pattern of @dashes. */
void any_paint_pattern(AnyPainter *painter, double width, const double dashes[ANY_DASH_LENGTHS],
                       AnyColour colour);

/* Adds to the path an arc from @from to @to whose middle is @bulge away from the straight one's. */
void any_path_arc(AnyPainter *painter, AnyXY from, AnyXY to, AnyXY bulge);

/* The middle of such an arc. */
static inline AnyXY any_arc_middle(AnyXY from, AnyXY to, AnyXY bulge)
{
    const AnyXY middle = any_xy_middle(from, to);
    return (AnyXY){middle.x + bulge.x, middle.y + bulge.y};
}

/* The point at a @share of the way along such an arc. */
static inline AnyXY any_arc_point(AnyXY from, AnyXY to, AnyXY bulge, double share)
{
    const double parabola = 4 * share * (1 - share);
    return (AnyXY){any_mix(from.x, to.x, share) + parabola * bulge.x,
                   any_mix(from.y, to.y, share) + parabola * bulge.y};
}

/* Saves the Cairo state and clips to whole pixels around @rect; end with cairo_restore(). */
void any_paint_clip(AnyPainter *painter, AnyRect rect);

/* Rises smoothly from 0 to 1 as @t goes from @start to @end. */
static inline double any_ease(double t, double start, double end)
{
    const double share = CLAMP((t - start) / (end - start), 0, 1);
    return share * share * (3 - 2 * share);
}
