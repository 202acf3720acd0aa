/* What all drawing goes through, on the screen and in every export. */
#pragma once

#include "draw/paint/draw-op-recorder.h"
#include "view-model/glossary.h"
#include "view-model/runs.h"

#include <pango/pangocairo.h>

typedef enum {
    ANY_SPOT_ITEM,    /* id: the item */
    ANY_SPOT_DIAGRAM, /* the area that zooms and pans */
    ANY_SPOT_CURVE,   /* its width stands for the whole run */
    ANY_SPOT_LEGEND,  /* id: the entry */
    ANY_SPOT_TERM,    /* id: the AnyTerm that it stands for */
} AnySpotKind;

/* Something that can be pointed at, in the coordinates that were in force when the painting began.
 */
typedef struct {
    AnySpotKind kind;
    int id;
    AnyRect rect;
    guint lane;
} AnySpot;

/* It keeps shaped text from one painting to the next, and belongs to one thread. */
typedef struct {
    cairo_t *cr;
    const AnyTheme *theme;
    double text_scale; /* 1, unless the desktop asks for large text */
    double type_scale; /* the part of that which any_painter_fit() had no room for */
    GArray *spots;     /* of AnySpot, from the latest painting */
    AnyTermExample
        examples[ANY_MAX_LANES]; /* likewise: the item that illustrates the terms in each lane */
    guint lane;                  /* that is being painted */
    AnyRecorder *recorder;       /* nullable; it gets the painting in place of the surface */
    cairo_matrix_t to_base;
    PangoContext *context;
    GHashTable *layouts, *old_layouts; /* an old one that is used again joins the first table */
} AnyPainter;

AnyPainter *any_painter_new(void);
void any_painter_free(AnyPainter *painter);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyPainter, any_painter_free)

/* A picture that is taller than wide, as for a phone, is designed for this width. */
#define ANY_TALL_WIDTH 380

/* Paints something in the rectangle from (0, 0) to (@width, @height). */
typedef void (*AnyPaintFunc)(AnyPainter *painter, double width, double height, gpointer data);

void any_painter_run(AnyPainter *painter, cairo_t *cr, const AnyTheme *theme, double width,
                     double height, AnyPaintFunc paint, gpointer data);

/* Fills the background, and scales the painter so that a picture designed for at least @least_width
 * by @least_height fits. On a larger surface, type grows with the power @growth (0 to 1) of the
 * ratio. Returns the whole surface in the new units. */
AnyRect any_painter_fit(AnyPainter *painter, AnyColour background, double width, double height,
                        AnyXY least, double growth);

void any_painter_add_spot(AnyPainter *painter, AnySpotKind kind, int id, AnyRect rect);

/* The spot of @kind under @point whose centre is nearest, or NULL; borrowed until the next
 * painting. */
const AnySpot *any_painter_find_spot(const AnyPainter *painter, AnySpotKind kind, AnyXY point);

/* Says what the dabs from here on belong to. */
static inline void any_painter_tag_pair(const AnyPainter *painter, AnyLayer layer, AnyPair items)
{
    if (painter->recorder)
        painter->recorder->tag = (AnyTag){layer, painter->lane, items};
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

/* Stretches @image over @rect, with sharp pixels. */
void any_paint_image(AnyPainter *painter, cairo_surface_t *image, AnyRect rect);

void any_paint_box(AnyPainter *painter, AnyRect rect, double radius, AnyColour colour);
void any_paint_frame(AnyPainter *painter, AnyRect rect, double radius, double width,
                     AnyColour colour);
void any_paint_disc(AnyPainter *painter, AnyXY centre, double radius, AnyColour colour);
void any_paint_ring(AnyPainter *painter, AnyXY centre, double radius, double width,
                    AnyColour colour);
void any_paint_line(AnyPainter *painter, AnyXY from, AnyXY to, double width, AnyColour colour);

/* The sign of a wrong answer: a cross on a disc. */
void any_paint_mistake(AnyPainter *painter, AnyXY centre, double radius, double alpha);

/* Strokes the current path; @dash is the length of its dashes, or 0. */
void any_paint_stroke(AnyPainter *painter, double width, double dash, AnyColour colour);
void any_paint_pattern(AnyPainter *painter, double width, const double dashes[4], AnyColour colour);

/* Adds to the path an arc from @from to @to whose middle is @bulge away from the straight one's. */
void any_path_arc(AnyPainter *painter, AnyXY from, AnyXY to, AnyXY bulge);

/* Saves the Cairo state and clips to whole pixels around @rect; end with cairo_restore(). */
void any_paint_clip(AnyPainter *painter, AnyRect rect);

/* Rises smoothly from 0 to 1 as @t goes from @start to @end. */
static inline double any_ease(double t, double start, double end)
{
    const double u = CLAMP((t - start) / (end - start), 0, 1);
    return u * u * (3 - 2 * u);
}
