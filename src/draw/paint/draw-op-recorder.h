/* A painting as a list of dabs, for a player that is not Cairo. */
#pragma once

#include "draw/paint/rect.h"
#include "draw/paint/theme.h"

#include <cairo.h>

/* Each says what its numbers are. They are in the units of the surface. */
typedef enum {
    ANY_DRAW_OP_PATH,  /* points, for the operators M, L, C and Z of its text */
    ANY_DRAW_OP_BOX,   /* x, y, width, height, radius */
    ANY_DRAW_OP_DISC,  /* x, y, radius */
    ANY_DRAW_OP_TEXT,  /* the x of its anchor, the y of its baseline, its size, its width */
    ANY_DRAW_OP_IMAGE, /* x, y, width, height; its text is a data URI */
} AnyDrawOpKind;

typedef enum {
    ANY_LAYER_STILL,
    ANY_LAYER_NODE,
    ANY_LAYER_HALO,
    ANY_LAYER_EDGE,
    ANY_LAYER_ANSWER,
    ANY_LAYER_BAR,
    ANY_LAYER_CELL,   /* of the algorithm's list */
    ANY_LAYER_CURSOR, /* from here on, a tag has no items */
} AnyLayer;

/* What a dab belongs to, so that a player can follow it from one painting to the next. */
typedef struct {
    AnyLayer layer;
    guint lane;
    AnyPair items; /* twice the same, but for an edge */
} AnyTag;

typedef struct {
    AnyDrawOpKind kind;
    AnyColour colour;
    double line;      /* its width; 0 for a fill */
    double dashes[4]; /* zeros for none */
    const char *text; /* nullable */
    double anchor;    /* of text: 0 at its left, 1 at its right */
    gboolean is_bold, is_upright;
    AnyTag tag;
    AnyRect clip;       /* 0 wide for none */
    guint first, count; /* of the recorder's numbers */
} AnyDrawOp;

/* Read its fields freely. */
typedef struct {
    GArray *draw_ops; /* of AnyDrawOp */
    GArray *numbers;  /* of double */
    GPtrArray *tips;  /* for each lane: NULL, or a GStrv with the words on each item */
    GStringChunk *strings;
    AnyTag tag; /* of the dabs to come */
    AnyXY size;
} AnyRecorder;

AnyRecorder *any_recorder_new(AnyXY size);
void any_recorder_free(AnyRecorder *recorder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyRecorder, any_recorder_free)

/* Adds @draw_op at a @place, then with @count further @lengths; both are in the units of @cr. */
void any_recorder_add(AnyRecorder *recorder, cairo_t *cr, AnyDrawOp draw_op, AnyXY place,
                      const double *lengths, guint count);

/* Adds @draw_op with the current path, which it clears. */
void any_recorder_add_path(AnyRecorder *recorder, cairo_t *cr, AnyDrawOp draw_op);
