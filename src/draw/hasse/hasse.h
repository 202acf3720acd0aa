/* What a Hasse diagram shows: a partial order, at rest or on its way to another. */
#pragma once

#include "draw/hasse/geometry.h"
#include "draw/paint/rect.h"
#include "engine/algorithm-api/line-step.h"

/* It borrows everything. Each pointer is nullable, but there are labels or names. */
typedef struct {
    AnyPlacedDiagram from, to; /* they are the same at rest */
    double t;                  /* how far the step has gone, from 0 to 1 */
    /* The text in each node. If this is the same array as the names, the nodes stay empty. */
    const char *const *labels;
    const char *const *names;                /* the text beside each node, in place of a badge */
    const double *from_spreads, *to_spreads; /* see AnyStep */
    const AnyPair *question;                 /* the pair that is asked about at `from` */
    const AnyPair *answer;                   /* at rest the latest one, else the one being given */
    double delta_range; /* of the Δ colours, where several diagrams share a legend; else 0 */
    const AnyLineStep *line_step;     /* whose pairs are drawn */
    const AnyItemRelation *relations; /* each item's relation to the item that is pointed at */
    const guint16 *true_ranks;        /* NULL unless an edge may go against them */
    AnyHidden hidden;
} AnyHasse;

/* The phases of a step, each of which rises from 0 to 1 as @t does. The answer's edge grows, the
 * edges that it makes redundant fade, and then the nodes glide. */
#define ANY_PHASE_ANSWER(t) any_ease(t, 0.08, 0.34)
#define ANY_PHASE_FADE(t) any_ease(t, 0.3, 0.55)
#define ANY_PHASE_GLIDE(t) any_ease(t, 0.45, 0.98)

/* The strength of an item that has no known relation to the item that is pointed at. */
#define ANY_UNRELATED_STRENGTH 0.22

/* A diagram at rest, with the @names in the nodes if they are all short, and else beside them. */
AnyHasse any_hasse_named(AnyPlacedDiagram placed, const char *const *names);

/* The name of item @x or, if there are no names, its label. */
static inline const char *any_hasse_item_text(const AnyHasse *hasse, AnyItem x)
{
    return hasse->names ? hasse->names[x] : hasse->labels[x];
}

/* About how wide the longest name is at that @font_size, up to where names wrap; 0 with no names.
 */
double any_hasse_name_width(const AnyHasse *hasse, double font_size);

/* Numbers cannot glide, so they are taken from whichever diagram the nodes are nearer to. */
static inline const AnyDiagram *any_hasse_nearer_diagram(const AnyHasse *hasse)
{
    return ANY_PHASE_GLIDE(hasse->t) < 0.5 ? hasse->from.diagram : hasse->to.diagram;
}

static inline gboolean any_hasse_is_wrong(const AnyHasse *hasse, AnyPair edge)
{
    return hasse->true_ranks && any_pair_is_wrong(edge, hasse->true_ranks);
}

/* The Δ that the end of the colour scale stands for. */
double any_hasse_range(const AnyHasse *hasse);

/* The colour that stands for @score on item @x. @delta_range is from any_hasse_range(). */
AnyColour any_hasse_colour(const AnyPainter *painter, const AnyHasse *hasse, AnyScore score,
                           double delta_range, AnyItem x);

/* Half the length of the bar of uncertainty of item @x, as a share of all ranks; 0 for none. */
static inline double any_hasse_spread(const AnyHasse *hasse, AnyItem x)
{
    if (!hasse->from_spreads)
        return 0;
    return any_mix(hasse->from_spreads[x], hasse->to_spreads[x], ANY_PHASE_GLIDE(hasse->t));
}

/* How strongly item @x shows, from 0 to 1. */
static inline double any_hasse_strength(const AnyHasse *hasse, AnyItem x)
{
    const gboolean is_unrelated = hasse->relations && hasse->relations[x] == ANY_ITEM_RELATION_NONE;
    return is_unrelated ? ANY_UNRELATED_STRENGTH : 1;
}
