/* The edges of a Hasse diagram. */
#include "draw/hasse/painting.h"
#include "draw/paint/ink.h"
#include "draw/paint/lettering.h"

#include <math.h>

static AnyXY bulge_of(const AnyHassePainting *painting, AnyPair edge)
{
    if (!any_geometry_bends(&painting->now))
        return (AnyXY){0, 0};
    const AnyXY from = painting->glide < 1
                           ? any_geometry_bulge(&painting->from, edge, painting->area)
                           : (AnyXY){0, 0};
    const AnyXY to =
        painting->glide > 0 ? any_geometry_bulge(&painting->to, edge, painting->area) : from;
    return (AnyXY){any_mix(from.x, to.x, painting->glide), any_mix(from.y, to.y, painting->glide)};
}

/* The first @share of the edge, from its lower end. */
static void path_edge(const AnyHassePainting *painting, AnyPair edge, double share)
{
    const AnyXY from = painting->now.centres[edge.first], to = painting->now.centres[edge.second];
    const AnyXY bulge = bulge_of(painting, edge);
    const double swell = 4 * share * (1 - share);
    const AnyXY end = {any_mix(from.x, to.x, share) + swell * bulge.x,
                       any_mix(from.y, to.y, share) + swell * bulge.y};
    any_path_arc(painting->painter, from, end,
                 (AnyXY){bulge.x * share * share, bulge.y * share * share});
}

/* With an item pointed at, only the paths through it stay strong. */
static double edge_strength(const AnyHassePainting *painting, AnyPair edge)
{
    const AnyKin *kin = painting->hasse->kin;
    if (!kin)
        return 1;
    return kin[edge.first] == ANY_KIN_SELF || kin[edge.first] == ANY_KIN_ANCESTOR ||
                   kin[edge.second] == ANY_KIN_SELF || kin[edge.second] == ANY_KIN_DESCENDANT
               ? 1
               : 0.15;
}

static void draw_edge(const AnyHassePainting *painting, const AnyInk *ink, AnyPair edge,
                      double alpha)
{
    const AnyGeometry *now = &painting->now;
    const AnyTheme *theme = painting->painter->theme;
    alpha *= edge_strength(painting, edge);
    if (!ink) {
        path_edge(painting, edge, 1);
        any_paint_stroke(painting->painter, CLAMP(now->radius / 8, 1.2, 2.2), 0,
                         any_colour_fade(theme->edge, alpha));
        return;
    }
    const AnyXY from = now->centres[edge.first], to = now->centres[edge.second];
    const AnyColour scored =
        any_colour_mix(any_node_colour(painting, painting->second, edge.first),
                       any_node_colour(painting, painting->second, edge.second), 0.5);
    /* The pale middle of the scale would hide an edge that one can follow. */
    const AnyColour colour =
        now->radius >= ANY_RING_RADIUS ? theme->edge : any_colour_mix(scored, theme->edge, 0.25);
    /* In a crowd, long edges would hide everything else. */
    const double crowd = now->n * hypot(to.x - from.x, (to.y - from.y) / 8) /
                         (painting->area.w * painting->view->zoom);
    if (!any_nodes_labelled(painting) || any_node_visible(painting, edge.first) ||
        any_node_visible(painting, edge.second))
        alpha *= CLAMP((any_is_cloud(now->n) ? 2.2 : 5) / sqrt(crowd + 1), 0.12, 0.95);
    else
        alpha *= 0.1;
    any_ink_line(ink, from, to, CLAMP(now->radius / 2.6, 0.7, 1.4), any_colour_fade(colour, alpha));
}

/* Edges are listed oldest first, so those that survive a step come in the same order in both. */
static void draw_known(const AnyHassePainting *painting)
{
    const AnyHasse *hasse = painting->hasse;
    const AnyDiagram *from = hasse->from.diagram, *to = hasse->to.diagram;
    const gboolean inked = !any_geometry_bends(&painting->now);
    const AnyInk ink = inked ? any_ink_begin(painting->painter) : (AnyInk){0};
    const double fade = ANY_PHASE_FADE(hasse->t);
    guint kept = 0;
    for (guint e = 0; e < from->n_edges; e++) {
        const gboolean survives =
            kept < to->n_edges && memcmp(&from->edges[e], &to->edges[kept], sizeof(AnyPair)) == 0;
        kept += survives;
        if (survives || fade < 1)
            draw_edge(painting, inked ? &ink : NULL, from->edges[e], survives ? 1 : 1 - fade);
    }
    for (; kept < to->n_edges && fade > 0; kept++)
        draw_edge(painting, inked ? &ink : NULL, to->edges[kept], fade);
    any_ink_end(&ink);
}

static gboolean is_edge(const AnyDiagram *diagram, AnyPair pair)
{
    for (guint e = diagram->n_edges; e-- > 0;)
        if (diagram->edges[e].first == pair.first && diagram->edges[e].second == pair.second)
            return TRUE;
    return FALSE;
}

static void draw_answer(const AnyHassePainting *painting)
{
    const AnyHasse *hasse = painting->hasse;
    const double share = hasse->t > 0 ? ANY_PHASE_ANSWER(hasse->t) : 1;
    if (!hasse->answer || share == 0)
        return;
    /* An answer that was implied is no edge: it shows for a moment, and goes. */
    const double alpha = is_edge(hasse->to.diagram, *hasse->answer) ? 1
                         : hasse->t > 0                             ? 1 - painting->glide
                                                                    : 0;
    const AnyTheme *theme = painting->painter->theme;
    path_edge(painting, *hasse->answer, share);
    any_paint_stroke(painting->painter, CLAMP(painting->now.radius / 5, 1.6, 3.4), 0,
                     any_colour_fade(any_colour_mix(theme->question, theme->answer,
                                                    hasse->t > 0 ? painting->glide : 1),
                                     alpha * edge_strength(painting, *hasse->answer)));
}

static void draw_question(const AnyHassePainting *painting)
{
    AnyPainter *painter = painting->painter;
    const AnyPair pair = *painting->hasse->question;
    const AnyXY from = painting->now.centres[pair.first], to = painting->now.centres[pair.second];
    const double alpha = 1 - ANY_PHASE_ANSWER(painting->hasse->t), radius = painting->now.radius;
    if (alpha == 0)
        return;
    const AnyColour colour = any_colour_fade(painter->theme->question, alpha);
    /* Between two nodes that nearly touch, the line would be lost: it loops out below them. */
    const double length = hypot(to.x - from.x, to.y - from.y), side = to.x < from.x ? -1 : 1;
    const gboolean cramped = any_nodes_labelled(painting) && length < 2.5 * radius + 26;
    const double loop = side * (1.25 * radius + 13) / MAX(length, 1);
    const AnyXY bulge = cramped ? (AnyXY){(from.y - to.y) * loop, (to.x - from.x) * loop}
                                : bulge_of(painting, pair);
    any_path_arc(painter, from, to, bulge);
    any_paint_stroke(painter, CLAMP(radius / 6.5, 1.6, 2.8), CLAMP(radius / 2.6, 4, 7), colour);
    if (any_nodes_labelled(painting)) {
        const AnyXY middle = {(from.x + to.x) / 2 + bulge.x, (from.y + to.y) / 2 + bulge.y};
        any_paint_disc(painter, middle, 7.5, any_colour_fade(painter->theme->card, alpha));
        any_letter(painter, middle, "?", any_type_centred(CLAMP(radius, 13, 17), TRUE, colour, 0));
    }
}

void any_hasse_draw_edges(const AnyHassePainting *painting)
{
    draw_known(painting);
    draw_answer(painting);
    if (painting->hasse->question)
        draw_question(painting);
}
