/* Colours: the themes, the scales that stand for scores, and mixing. */
#pragma once

#include "engine/algorithm-api/algorithm.h"

/* Each channel is from 0 to 1. */
typedef struct {
    double r, g, b, a;
} AnyColour;

typedef struct {
    const char *id;
    gboolean dark, grey;
    gboolean high_contrast; /* cards have outlines */
    AnyColour background, card;
    AnyColour foreground, muted, faint; /* of text, of less important text, and of grid lines */
    AnyColour edge;
    AnyColour question, answer, wrong, focus;
} AnyTheme;

/* The grey one is for print. */
extern const AnyTheme any_theme_light, any_theme_dark, any_theme_grey;

/* For a desktop that asks for high contrast. */
extern const AnyTheme any_theme_high_contrast_light, any_theme_high_contrast_dark;

/* Those that a user can choose for an export: light, dark and grey. */
extern const AnyTheme *const any_themes[3];

/* The one of any_themes with that @id, or NULL with an error. */
const AnyTheme *any_theme_find(const char *id, GError **error);

/* A sequential scale for @value in 0..1, and a diverging one for @value in -1..1. */
AnyColour any_theme_sequential(const AnyTheme *theme, double value);
AnyColour any_theme_diverging(const AnyTheme *theme, double value);

/* A fixed colour, such as an algorithm's, adjusted to stand out on the theme's card. */
AnyColour any_theme_adapt(const AnyTheme *theme, guint32 rgb);

AnyColour any_colour_mix(AnyColour from, AnyColour to, double share);

/* Near-black or white, whichever reads better on @fill. */
AnyColour any_colour_label(AnyColour fill);

/* As 0xRRGGBB, without its alpha. */
static inline guint32 any_colour_to_rgb(AnyColour colour)
{
    const guint32 red = (guint32)(255 * colour.r + 0.5);
    const guint32 green = (guint32)(255 * colour.g + 0.5);
    const guint32 blue = (guint32)(255 * colour.b + 0.5);
    return red << 16 | green << 8 | blue;
}

static inline AnyColour any_colour_fade(AnyColour colour, double alpha)
{
    colour.a *= alpha;
    return colour;
}

/* The value at a @share of the way between two others. */
static inline double any_mix(double from, double to, double share)
{
    return from + (to - from) * share;
}
