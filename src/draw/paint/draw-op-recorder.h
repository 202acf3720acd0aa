/* Records a painting as a list of draw ops (drawing operations), which the web player replays. */
#pragma once

#include "draw/paint/rect.h"
#include "draw/paint/theme.h"

#include <cairo.h>

/* A line's pattern is the lengths of a dash, a gap, another dash and another gap. */
#define ANY_DASH_LENGTHS 4

/* The comment on each kind lists its numbers, which are in the units of the surface. The function
 * that draws it in resources/web/canvas.js takes them in this order. */
typedef enum {
    ANY_DRAW_OP_PATH,  /* points, for SVG's operators M, L, C and Z, which are its text */
    ANY_DRAW_OP_BOX,   /* x, y, width, height, radius */
    ANY_DRAW_OP_DISC,  /* x, y, radius */
    ANY_DRAW_OP_TEXT,  /* the x of its anchor, the y of its baseline, its size, its width */
    ANY_DRAW_OP_IMAGE, /* x, y, width, height; its text is a data URI */
    ANY_N_DRAW_OP_KINDS
} AnyDrawOpKind;

/* The names by which the web player knows them. */
extern const char *const any_draw_op_kind_names[ANY_N_DRAW_OP_KINDS];

/* The part of a picture that a draw op belongs to. */
typedef enum {
    ANY_LAYER_STILL, /* all that does not move */
    ANY_LAYER_NODE,
    ANY_LAYER_HALO,
    ANY_LAYER_EDGE,
    ANY_LAYER_ANSWER, /* the line of a question or of its answer */
    ANY_LAYER_BAR,    /* of the estimate */
    ANY_LAYER_CELL,   /* of the algorithm's list */
    ANY_LAYER_CURSOR, /* on the error curve */
    ANY_N_LAYERS
} AnyLayer;

typedef struct {
    const char *name;   /* by which the web player knows it */
    gboolean has_items; /* otherwise, the numbers in its tags only tell its shapes apart */
} AnyLayerInfo;

extern const AnyLayerInfo any_layers[ANY_N_LAYERS];

/* What a draw op belongs to, so that a player can follow it from one painting to the next. */
typedef struct {
    AnyLayer layer;
    guint lane;
    AnyPair items; /* the two ends of a line, or one item twice */
} AnyDrawOpTag;

typedef struct {
    AnyDrawOpKind kind;
    AnyColour colour;
    double line_width;               /* 0 for a fill */
    double dashes[ANY_DASH_LENGTHS]; /* zeros for a solid line */
    const char *text;                /* nullable */
    double anchor;                   /* of text: 0 at its left, 1 at its right */
    gboolean is_bold;

    /* The recorder fills in the rest. */
    gboolean is_vertical; /* text that reads upwards */
    AnyDrawOpTag tag;
    AnyRect clip;                  /* of no width if nothing is clipped */
    guint first_number, n_numbers; /* its part of the recorder's numbers */
} AnyDrawOp;

/* Read its fields freely. */
typedef struct {
    GArray *draw_ops;      /* of AnyDrawOp */
    GArray *numbers;       /* of double */
    GPtrArray *tooltips;   /* for each lane: NULL, or a GStrv with the tooltip of each item */
    GStringChunk *strings; /* holds the texts of the draw ops */
    AnyDrawOpTag tag;      /* for the draw ops to come */
    AnyXY size;
} AnyRecorder;

AnyRecorder *any_recorder_new(AnyXY size);
void any_recorder_free(AnyRecorder *recorder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyRecorder, any_recorder_free)

/* Adds @draw_op, whose numbers are a @point and then @n_lengths @lengths, in the units of @cr. Its
 * text is copied. */
void any_recorder_add(AnyRecorder *recorder, cairo_t *cr, AnyDrawOp draw_op, AnyXY point,
                      const double *lengths, guint n_lengths);

/* Adds the current path of @cr in the colour and line of @draw_op, and clears that path. */
void any_recorder_add_path(AnyRecorder *recorder, cairo_t *cr, AnyDrawOp draw_op);
