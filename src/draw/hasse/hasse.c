#include "draw/hasse/hasse.h"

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
        score == ANY_SCORE_RHO
            ? any_theme_sequential(painter->theme,
                                   any_mix(any_diagram_rho(from, x), any_diagram_rho(to, x), glide))
            : any_theme_diverging(
                  painter->theme,
                  any_mix(any_diagram_delta(from, x), any_diagram_delta(to, x), glide) / range);
    return any_colour_mix(painter->theme->card, colour, any_hasse_strength(hasse, x));
}
