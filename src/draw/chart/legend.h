/* How each curve looks, and the legend that names them. An algorithm has a colour and a marker, and
 * an estimator a dash, so curves stay apart in greyscale too. */
#pragma once

#include "draw/paint/painter.h"
#include "draw/paint/rect.h"
#include "engine/curve.h"

typedef struct {
    AnyCurve curve;
    const char *label;
    gboolean hidden;
    guint id; /* of the spot that lets a pointer find the entry */
} AnyLegendEntry;

AnyColour any_curve_colour(const AnyPainter *painter, AnyCurve curve);

/* Strokes the current path in the look of @curve. */
void any_curve_stroke(AnyPainter *painter, AnyCurve curve, double width, double alpha);
void any_curve_marker(AnyPainter *painter, AnyCurve curve, AnyXY centre, double radius);

/* Cuts room for the entries off the bottom of @rect, and draws them there in columns. */
void any_legend_draw(AnyPainter *painter, AnyRect *rect, const AnyLegendEntry *entries, guint count,
                     double font_size);
