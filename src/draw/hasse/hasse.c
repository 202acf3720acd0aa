#include "draw/hasse/hasse.h"

#define LABEL_LETTERS 3
#define NAME_LETTERS 22

double any_hasse_range(const AnyHasse *hasse)
{
    if (hasse->range > 0)
        return hasse->range;
    return any_mix(any_diagram_delta_range(hasse->from.diagram),
                   any_diagram_delta_range(hasse->to.diagram), ANY_PHASE_GLIDE(hasse->t));
}

AnyColour any_hasse_colour(const AnyPainter *painter, const AnyHasse *hasse, AnyScore score,
                           double range, AnyItem x)
{
    const AnyDiagram *from = hasse->from.diagram, *to = hasse->to.diagram;
    const double glide = ANY_PHASE_GLIDE(hasse->t);
    const AnyColour colour =
        !any_shows_score(hasse->hidden, score)
            ? any_colour_mix(painter->theme->card, painter->theme->edge, 0.55)
        : score == ANY_SCORE_RHO
            ? any_theme_sequential(painter->theme,
                                   any_mix(any_diagram_rho(from, x), any_diagram_rho(to, x), glide))
            : any_theme_diverging(
                  painter->theme,
                  any_mix(any_diagram_delta(from, x), any_diagram_delta(to, x), glide) / range);
    return any_colour_mix(painter->theme->card, colour, any_hasse_strength(hasse, x));
}

AnyHasse any_hasse_named(AnyPlacedDiagram pose, const char *const *names)
{
    for (guint x = 0; x < pose.diagram->n; x++)
        if (g_utf8_strlen(names[x], -1) > LABEL_LETTERS)
            return (AnyHasse){pose, pose, .names = names};
    return (AnyHasse){pose, pose, .labels = names};
}

double any_hasse_name_width(const AnyHasse *hasse, double size)
{
    glong longest = 0;
    for (guint x = 0; hasse->names && x < hasse->from.diagram->n; x++)
        longest = MAX(longest, g_utf8_strlen(hasse->names[x], 4L * NAME_LETTERS) + 2);
    return 0.55 * size * (double)MIN(longest, NAME_LETTERS);
}
