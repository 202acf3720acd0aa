/* The Hasse diagram of a partial order, at rest or on its way to another. */
#pragma once

#include "draw/hasse/geometry.h"
#include "draw/paint/rect.h"
#include "engine/algorithm-api/line-step.h"

/* It borrows everything. The pairs are nullable. */
typedef struct {
    AnyPlacedDiagram from, to; /* the same, at rest */
    double t;                  /* from 0 to 1 */
    const char *const
        *labels; /* in the nodes, unless they are the names; nullable if there are names */
    const char *const *names;                /* beside them, in place of the badges; nullable */
    const double *from_spreads, *to_spreads; /* see AnyStep; nullable */
    const AnyPair *question;                 /* asked at `from` */
    const AnyPair
        *answer;  /* the latest comparison: at rest the last one, else the one being made */
    double range; /* of the Δ colours, where several diagrams share a legend; else 0 */
    const AnyLineStep *line_step; /* whose pairs are drawn; nullable */
    const AnyItemRelation *kin;   /* of the item pointed at; nullable */
    const guint16 *truth;         /* the true ranks, if an edge may go against them; else NULL */
    AnyHidden hidden;
} AnyHasse;

static inline gboolean any_hasse_is_wrong(const AnyHasse *hasse, AnyPair edge)
{
    return hasse->truth && any_pair_is_wrong(edge, hasse->truth);
}

/* Within a step: the answer's edge grows, the edges it makes redundant fade, then nodes glide. */
#define ANY_PHASE_ANSWER(t) any_ease(t, 0.08, 0.34)
#define ANY_PHASE_FADE(t) any_ease(t, 0.3, 0.55)
#define ANY_PHASE_GLIDE(t) any_ease(t, 0.45, 0.98)

/* The colour that stands for @score on item @x. @range is that of Δ. */
AnyColour any_hasse_colour(const AnyPainter *painter, const AnyHasse *hasse, AnyScore score,
                           double range, AnyItem x);
/* At rest, with @names in the nodes if they are all short, and else beside them. */
AnyHasse any_hasse_named(AnyPlacedDiagram pose, const char *const *names);

/* About how wide the longest name is in type of @size, up to where names wrap; 0 with no names. */
double any_hasse_name_width(const AnyHasse *hasse, double size);

double any_hasse_range(const AnyHasse *hasse);

/* Half the length of the bar of uncertainty of item @x, as a share of all ranks; 0 for none. */
static inline double any_hasse_spread(const AnyHasse *hasse, AnyItem x)
{
    return hasse->from_spreads
               ? any_mix(hasse->from_spreads[x], hasse->to_spreads[x], ANY_PHASE_GLIDE(hasse->t))
               : 0;
}

/* How strongly item @x shows: less, if it is no kin of the item pointed at. */
static inline double any_hasse_strength(const AnyHasse *hasse, AnyItem x)
{
    return !hasse->kin || hasse->kin[x] != ANY_ITEM_RELATION_NONE ? 1 : 0.22;
}
