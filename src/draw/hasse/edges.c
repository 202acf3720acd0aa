/* The edges of a Hasse diagram. */
#include "draw/hasse/painting.h"

#include "draw/paint/ink.h"
#include "draw/paint/lettering.h"

#include <math.h>

#define MAX_BENT_ITEMS 80 /* in larger diagrams edges stay straight */

static AnyXY bulge_of(const AnyHasseScene *scene, AnyPair edge)
{
    if (scene->now.n > MAX_BENT_ITEMS || !any_nodes_labelled(scene))
        return (AnyXY){0, 0};
    const AnyXY from =
        scene->glide < 1 ? any_geometry_bulge(&scene->from, edge, scene->area) : (AnyXY){0, 0};
    const AnyXY to = scene->glide > 0 ? any_geometry_bulge(&scene->to, edge, scene->area) : from;
    return (AnyXY){any_mix(from.x, to.x, scene->glide), any_mix(from.y, to.y, scene->glide)};
}

/* The first @share of the edge, from its lower end. */
static void path_edge(const AnyHasseScene *scene, AnyPair edge, double share)
{
    const AnyXY from = scene->now.centres[edge.first], to = scene->now.centres[edge.second];
    const AnyXY bulge = bulge_of(scene, edge);
    const double swell = 4 * share * (1 - share);
    const AnyXY end = {any_mix(from.x, to.x, share) + swell * bulge.x,
                       any_mix(from.y, to.y, share) + swell * bulge.y};
    any_path_arc(scene->painter, from, end,
                 (AnyXY){bulge.x * share * share, bulge.y * share * share});
}

/* With an item pointed at, only the paths through it stay strong. */
static double edge_strength(const AnyHasseScene *scene, AnyPair edge)
{
    const AnyKin *kin = scene->hasse->kin;
    if (!kin)
        return 1;
    return kin[edge.first] == ANY_KIN_SELF || kin[edge.first] == ANY_KIN_ANCESTOR ||
                   kin[edge.second] == ANY_KIN_SELF || kin[edge.second] == ANY_KIN_DESCENDANT
               ? 1
               : 0.15;
}

static void draw_edge(const AnyHasseScene *scene, const AnyInk *ink, AnyPair edge, double alpha)
{
    const AnyGeometry *now = &scene->now;
    const AnyTheme *theme = scene->painter->theme;
    alpha *= edge_strength(scene, edge);
    if (!ink) {
        path_edge(scene, edge, 1);
        any_paint_stroke(scene->painter, CLAMP(now->radius / 8, 1.2, 2.2), 0,
                         any_colour_fade(theme->edge, alpha));
        return;
    }
    const AnyXY from = now->centres[edge.first], to = now->centres[edge.second];
    const AnyColour colour =
        now->radius >= ANY_RING_RADIUS
            ? theme->edge
            : any_colour_mix(any_node_colour(scene, scene->second, edge.first),
                             any_node_colour(scene, scene->second, edge.second), 0.5);
    /* In a crowd, long edges would hide everything else. */
    const double crowd =
        now->n * hypot(to.x - from.x, to.y - from.y) / (scene->area.w * scene->view->zoom);
    if (!any_nodes_labelled(scene) || any_node_visible(scene, edge.first) ||
        any_node_visible(scene, edge.second))
        alpha *= CLAMP(4 / sqrt(crowd + 1), 0.16, 0.95);
    else
        alpha *= 0.1;
    any_ink_line(ink, from, to, CLAMP(now->radius / 3.2, 0.7, 1.4), any_colour_fade(colour, alpha));
}

/* Edges are listed oldest first, so those that survive a step come in the same order in both. */
static void draw_known(const AnyHasseScene *scene)
{
    const AnyHasse *hasse = scene->hasse;
    const AnyDiagram *from = hasse->from.diagram, *to = hasse->to.diagram;
    const gboolean inked = scene->now.n > MAX_BENT_ITEMS || !any_nodes_labelled(scene);
    const AnyInk ink = inked ? any_ink_begin(scene->painter) : (AnyInk){0};
    const double fade = ANY_PHASE_FADE(hasse->t);
    guint kept = 0;
    for (guint e = 0; e < from->n_edges; e++) {
        const gboolean survives =
            kept < to->n_edges && memcmp(&from->edges[e], &to->edges[kept], sizeof(AnyPair)) == 0;
        kept += survives;
        if (survives || fade < 1)
            draw_edge(scene, inked ? &ink : NULL, from->edges[e], survives ? 1 : 1 - fade);
    }
    for (; kept < to->n_edges && fade > 0; kept++)
        draw_edge(scene, inked ? &ink : NULL, to->edges[kept], fade);
    any_ink_end(&ink);
}

static gboolean is_edge(const AnyDiagram *diagram, AnyPair pair)
{
    for (guint e = diagram->n_edges; e-- > 0;)
        if (diagram->edges[e].first == pair.first && diagram->edges[e].second == pair.second)
            return TRUE;
    return FALSE;
}

static void draw_answer(const AnyHasseScene *scene)
{
    const AnyHasse *hasse = scene->hasse;
    const double share = hasse->t > 0 ? ANY_PHASE_ANSWER(hasse->t) : 1;
    if (!hasse->answer || share == 0)
        return;
    /* An answer that was implied is no edge: it shows for a moment, and goes. */
    const double alpha = is_edge(hasse->to.diagram, *hasse->answer) ? 1
                         : hasse->t > 0                             ? 1 - scene->glide
                                                                    : 0;
    const AnyTheme *theme = scene->painter->theme;
    path_edge(scene, *hasse->answer, share);
    any_paint_stroke(scene->painter, CLAMP(scene->now.radius / 5, 1.6, 3.4), 0,
                     any_colour_fade(any_colour_mix(theme->question, theme->answer,
                                                    hasse->t > 0 ? scene->glide : 1),
                                     alpha * edge_strength(scene, *hasse->answer)));
}

static void draw_question(const AnyHasseScene *scene)
{
    AnyPainter *painter = scene->painter;
    const AnyPair pair = *scene->hasse->question;
    const AnyXY from = scene->now.centres[pair.first], to = scene->now.centres[pair.second];
    const double alpha = 1 - ANY_PHASE_ANSWER(scene->hasse->t), radius = scene->now.radius;
    if (alpha == 0)
        return;
    const AnyColour colour = any_colour_fade(painter->theme->question, alpha);
    /* Between two nodes that nearly touch, the line would be lost: it loops out below them. */
    const double length = hypot(to.x - from.x, to.y - from.y), side = to.x < from.x ? -1 : 1;
    const gboolean cramped = any_nodes_labelled(scene) && length < 2.5 * radius + 34;
    const double loop = side * (1.25 * radius + 13) / MAX(length, 1);
    const AnyXY bulge =
        cramped ? (AnyXY){(from.y - to.y) * loop, (to.x - from.x) * loop} : bulge_of(scene, pair);
    any_path_arc(painter, from, to, bulge);
    any_paint_stroke(painter, CLAMP(radius / 6.5, 1.6, 2.8), CLAMP(radius / 2.6, 4, 7), colour);
    if (any_nodes_labelled(scene)) {
        const AnyXY middle = {(from.x + to.x) / 2 + bulge.x, (from.y + to.y) / 2 + bulge.y};
        any_paint_disc(painter, middle, 7.5, any_colour_fade(painter->theme->card, alpha));
        any_letter(painter, middle, "?", any_type_centred(CLAMP(radius, 13, 17), TRUE, colour, 0));
    }
}

void any_hasse_draw_edges(const AnyHasseScene *scene)
{
    draw_known(scene);
    draw_answer(scene);
    if (scene->hasse->question)
        draw_question(scene);
}
