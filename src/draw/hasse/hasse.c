#include "draw/hasse/hasse.h"

#define MAX_LABEL_LETTERS 3 /* that fit in a node */
#define MAX_NAME_LETTERS 22 /* that fit in a line, with the margins */
#define MARGIN_LETTERS 2
#define LETTER_WIDTH 0.55 /* on average, as a share of the font's size */
#define MAX_LETTER_BYTES 4L

AnyHasse any_hasse_named(AnyPlacedDiagram placed, const char *const *names)
{
    for (guint x = 0; x < placed.diagram->n; x++)
        if (g_utf8_strlen(names[x], -1) > MAX_LABEL_LETTERS)
            return (AnyHasse){.from = placed, .to = placed, .names = names};
    return (AnyHasse){.from = placed, .to = placed, .labels = names};
}

double any_hasse_name_width(const AnyHasse *hasse, double font_size)
{
    if (!hasse->names)
        return 0;
    glong longest = 0;
    for (guint x = 0; x < hasse->from.diagram->n; x++) {
        const glong letters = g_utf8_strlen(hasse->names[x], MAX_LETTER_BYTES * MAX_NAME_LETTERS);
        longest = MAX(longest, letters + MARGIN_LETTERS);
    }
    return LETTER_WIDTH * font_size * (double)MIN(longest, MAX_NAME_LETTERS);
}

double any_hasse_range(const AnyHasse *hasse)
{
    if (hasse->delta_range > 0)
        return hasse->delta_range;
    return any_mix(any_diagram_delta_range(hasse->from.diagram),
                   any_diagram_delta_range(hasse->to.diagram), ANY_PHASE_GLIDE(hasse->t));
}

static AnyColour score_colour(const AnyTheme *theme, const AnyHasse *hasse, AnyScore score,
                              double delta_range, AnyItem x)
{
    if (!any_shows_score(hasse->hidden, score))
        return any_colour_mix(theme->card, theme->edge, 0.55);
    const AnyDiagram *from = hasse->from.diagram;
    const AnyDiagram *to = hasse->to.diagram;
    const double glide = ANY_PHASE_GLIDE(hasse->t);
    if (score == ANY_SCORE_RHO) {
        const double rho = any_mix(any_diagram_rho(from, x), any_diagram_rho(to, x), glide);
        return any_theme_sequential(theme, rho);
    }
    const double delta = any_mix(any_diagram_delta(from, x), any_diagram_delta(to, x), glide);
    return any_theme_diverging(theme, delta / delta_range);
}

AnyColour any_hasse_colour(const AnyPainter *painter, const AnyHasse *hasse, AnyScore score,
                           double delta_range, AnyItem x)
{
    const AnyColour colour = score_colour(painter->theme, hasse, score, delta_range, x);
    return any_colour_mix(painter->theme->card, colour, any_hasse_strength(hasse, x));
}
