#include "draw/paint/theme.h"

#include <math.h>

/* clang-format off */
#define RGB(hex) {((hex) >> 16) / 255.0, ((hex) >> 8 & 255) / 255.0, ((hex) & 255) / 255.0, 1}
/* clang-format on */

const AnyTheme any_theme_light = {
    .id = "light",
    .background = RGB(0xf1f2f5),
    .card = RGB(0xffffff),
    .foreground = RGB(0x1c2230),
    .muted = RGB(0x5d6678),
    .faint = RGB(0xe6e8ee),
    .edge = RGB(0x737c8f),
    .question = RGB(0xc81e82),
    .answer = RGB(0x1c2230),
    .wrong = RGB(0xc2410c),
    .focus = RGB(0x1c71d8),
};

const AnyTheme any_theme_dark = {
    .id = "dark",
    .dark = TRUE,
    .background = RGB(0x17181c),
    .card = RGB(0x23252b),
    .foreground = RGB(0xeef0f5),
    .muted = RGB(0xa4abba),
    .faint = RGB(0x363942),
    .edge = RGB(0x8d95a6),
    .question = RGB(0xff74c0),
    .answer = RGB(0xffffff),
    .wrong = RGB(0xffa066),
    .focus = RGB(0x78aeed),
};

const AnyTheme any_theme_grey = {
    .id = "grey",
    .grey = TRUE,
    .background = RGB(0xffffff),
    .card = RGB(0xffffff),
    .foreground = RGB(0x111111),
    .muted = RGB(0x555555),
    .faint = RGB(0xe6e6e6),
    .edge = RGB(0x777777),
    .question = RGB(0x111111),
    .answer = RGB(0x111111),
    .wrong = RGB(0x111111),
    .focus = RGB(0x111111),
};

const AnyTheme any_theme_high_contrast_light = {
    .id = "light",
    .high_contrast = TRUE,
    .background = RGB(0xffffff),
    .card = RGB(0xffffff),
    .foreground = RGB(0x000000),
    .muted = RGB(0x1a1a1a),
    .faint = RGB(0xb4b8c0),
    .edge = RGB(0x22262e),
    .question = RGB(0xa00060),
    .answer = RGB(0x000000),
    .wrong = RGB(0x962a00),
    .focus = RGB(0x0048a8),
};

const AnyTheme any_theme_high_contrast_dark = {
    .id = "dark",
    .dark = TRUE,
    .high_contrast = TRUE,
    .background = RGB(0x000000),
    .card = RGB(0x000000),
    .foreground = RGB(0xffffff),
    .muted = RGB(0xf0f0f0),
    .faint = RGB(0x5a5e68),
    .edge = RGB(0xdfe3ea),
    .question = RGB(0xff8fd0),
    .answer = RGB(0xffffff),
    .wrong = RGB(0xffb585),
    .focus = RGB(0x99c6ff),
};

const AnyTheme *const any_themes[] = {&any_theme_light, &any_theme_dark, &any_theme_grey};

const AnyTheme *any_theme_find(const char *id, GError **error)
{
    const char *ids[G_N_ELEMENTS(any_themes) + 1] = {NULL};
    for (guint i = 0; i < G_N_ELEMENTS(any_themes); i++)
        ids[i] = any_themes[i]->id;
    const int found = any_lookup(id, ids, _("Unknown theme “%s”. Choose from: %s."), error);
    return found < 0 ? NULL : any_themes[found];
}

AnyColour any_colour_mix(AnyColour from, AnyColour to, double share)
{
    return (AnyColour){any_mix(from.r, to.r, share), any_mix(from.g, to.g, share),
                       any_mix(from.b, to.b, share), any_mix(from.a, to.a, share)};
}

/* Close to the relative luminance of sRGB, taking its gamma as 2. */
static double luminance(AnyColour colour)
{
    return 0.2126 * colour.r * colour.r + 0.7152 * colour.g * colour.g +
           0.0722 * colour.b * colour.b;
}

static AnyColour grey_if_needed(const AnyTheme *theme, AnyColour colour)
{
    if (!theme->grey)
        return colour;
    const double grey = sqrt(luminance(colour));
    return (AnyColour){grey, grey, grey, colour.a};
}

/* The colour at @value, from 0 to 1, of a gradient with @count evenly spaced @stops. */
static AnyColour gradient_at(const AnyColour *stops, guint count, double value)
{
    const double position = CLAMP(value, 0, 1) * (count - 1);
    const guint index = MIN((guint)position, count - 2);
    return any_colour_mix(stops[index], stops[index + 1], position - index);
}

AnyColour any_theme_sequential(const AnyTheme *theme, double value)
{
    /* These are samples of viridis (van der Walt and Smith, CC0). Each theme leaves out the end
     * that is too close to the colour of its card. */
    static const AnyColour viridis[] = {RGB(0x440154), RGB(0x472d7b), RGB(0x3b528b),
                                        RGB(0x2c728e), RGB(0x21918c), RGB(0x28ae80),
                                        RGB(0x5ec962), RGB(0xaddc30), RGB(0xfde725)};
    const double position = theme->dark ? any_mix(0.1, 1, value) : 0.95 * value;
    AnyColour colour = gradient_at(viridis, G_N_ELEMENTS(viridis), position);
    if (theme->dark)
        colour = any_colour_mix(colour, theme->foreground, 0.2 * (1 - value));
    return grey_if_needed(theme, colour);
}

AnyColour any_theme_diverging(const AnyTheme *theme, double value)
{
    static const AnyColour light[] = {RGB(0x1650b0), RGB(0x5e9de0), RGB(0xc9c9cc), RGB(0xf09a4e),
                                      RGB(0xc8380e)};
    static const AnyColour dark[] = {RGB(0x62b4ff), RGB(0x4c86c8), RGB(0x77797f), RGB(0xcf7d42),
                                     RGB(0xffa24d)};
    G_STATIC_ASSERT(sizeof light == sizeof dark);
    const AnyColour *stops = theme->dark ? dark : light;
    return grey_if_needed(theme, gradient_at(stops, G_N_ELEMENTS(light), (value + 1) / 2));
}

static AnyColour adapt_to_dark(const AnyTheme *theme, AnyColour colour)
{
    /* Bright yellow stands out on a dark card as much as black does on paper. */
    const gboolean is_black = colour.r < 0.2 && colour.g < 0.2 && colour.b < 0.2;
    if (is_black)
        return (AnyColour)RGB(0xfff35c);
    const double lightening = CLAMP(0.48 - 1.1 * luminance(colour), 0.05, 0.4);
    return any_colour_mix(colour, theme->foreground, lightening);
}

AnyColour any_theme_adapt(const AnyTheme *theme, guint32 rgb)
{
    AnyColour colour = RGB(rgb);
    if (theme->dark)
        return adapt_to_dark(theme, colour);
    if (theme->grey)
        colour = any_colour_mix(colour, theme->foreground, 0.3);
    return grey_if_needed(theme, colour);
}

AnyColour any_colour_label(AnyColour fill)
{
    static const AnyColour near_black = RGB(0x10141c), white = RGB(0xffffff);
    const gboolean is_light = luminance(fill) > 0.29;
    return is_light ? near_black : white;
}
