/* Colours. */
#pragma once

#include "engine/algorithm-api/algorithm.h"

typedef struct {
    double r, g, b, a;
} AnyColour;

typedef struct {
    const char *id;
    gboolean dark, grey;
    gboolean stark; /* high contrast: cards have outlines */
    AnyColour background, card;
    AnyColour ink, muted, faint; /* text, lesser text, grid lines */
    AnyColour edge;
    AnyColour question, answer, wrong, focus;
} AnyTheme;

/* The grey one is for print. */
extern const AnyTheme any_theme_light, any_theme_dark, any_theme_grey;

/* For a desktop that asks for high contrast. */
extern const AnyTheme any_theme_stark_light, any_theme_stark_dark;

/* The first three, in that order. */
extern const AnyTheme *const any_themes[3];

const AnyTheme *any_theme_find(const char *id, GError **error);

/* A sequential scale for @value in 0..1, and a diverging one for @value in -1..1. */
AnyColour any_theme_sequential(const AnyTheme *theme, double value);
AnyColour any_theme_diverging(const AnyTheme *theme, double value);

/* A fixed colour, such as an algorithm's, adjusted to stand out on the theme's card. */
AnyColour any_theme_adapt(const AnyTheme *theme, guint32 rgb);

AnyColour any_colour_mix(AnyColour from, AnyColour to, double share);

/* Near-black or white, whichever reads better on @fill. */
AnyColour any_colour_label(AnyColour fill);

static inline AnyColour any_colour_fade(AnyColour colour, double alpha)
{
    colour.a *= alpha;
    return colour;
}

static inline double any_mix(double from, double to, double share)
{
    return from + (to - from) * share;
}
