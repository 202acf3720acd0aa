/* The edges of a Hasse diagram. */
#include "draw/hasse/painting.h"
#include "draw/paint/fast-shapes.h"
#include "draw/paint/text.h"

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
    const AnyItemRelation *kin = painting->hasse->kin;
    if (!kin)
        return 1;
    return kin[edge.first] == ANY_ITEM_RELATION_SELF ||
                   kin[edge.first] == ANY_ITEM_RELATION_ANCESTOR ||
                   kin[edge.second] == ANY_ITEM_RELATION_SELF ||
                   kin[edge.second] == ANY_ITEM_RELATION_DESCENDANT
               ? 1
               : 0.15;
}

static void draw_edge(const AnyHassePainting *painting, const AnyFastShapes *ink, AnyPair edge,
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
        alpha *= CLAMP((any_layout_is_large(now->n) ? 2.2 : 5) / sqrt(crowd + 1), 0.12, 0.95);
    else
        alpha *= 0.1;
    any_fast_shapes_line(ink, from, to, CLAMP(now->radius / 2.6, 0.7, 1.4),
                         any_colour_fade(colour, alpha));
}

/* The edges of a diagram by their lower ends, so that one is found at once. */
typedef struct {
    const AnyDiagram *diagram;
    guint *first, *next; /* edges, counted from 1 */
} EdgeIndex;

static EdgeIndex index_edges(const AnyDiagram *diagram)
{
    guint *first = g_new0(guint, diagram->n + diagram->n_edges), *next = first + diagram->n;
    for (guint e = 0; e < diagram->n_edges; e++) {
        next[e] = first[diagram->edges[e].first];
        first[diagram->edges[e].first] = e + 1;
    }
    return (EdgeIndex){diagram, first, next};
}

static gboolean has_edge(const EdgeIndex *index, AnyPair pair)
{
    guint e = index->first[pair.first];
    while (e && index->diagram->edges[e - 1].second != pair.second)
        e = index->next[e - 1];
    return e != 0;
}

static void draw_wrong(const AnyHassePainting *painting, AnyPair edge, double dash, double alpha)
{
    const AnyXY from = painting->now.centres[edge.first], to = painting->now.centres[edge.second],
                bulge = bulge_of(painting, edge);
    const double radius = painting->now.radius;
    alpha *= edge_strength(painting, edge);
    path_edge(painting, edge, 1);
    any_paint_stroke(painting->painter, CLAMP(radius / 5, 1, 3.4), dash,
                     any_colour_fade(painting->painter->theme->wrong, alpha));
    /* Between two nodes that nearly touch, the sign stands beside them. */
    const double size = CLAMP(radius / 2, 5.5, 8),
                 length = MAX(hypot(to.x - from.x, to.y - from.y), 1),
                 aside = length < 2 * (radius + size) + 4 ? (radius + size) / length : 0;
    if (radius >= ANY_RING_RADIUS)
        any_paint_mistake(painting->painter,
                          (AnyXY){(from.x + to.x) / 2 + bulge.x + aside * (to.y - from.y),
                                  (from.y + to.y) / 2 + bulge.y + aside * (from.x - to.x)},
                          size, alpha);
}

/* Either the edges that are @wrong, or the others. */
static void draw_known(const AnyHassePainting *painting, const EdgeIndex indexes[2], gboolean wrong)
{
    const gboolean inked = !wrong && !any_geometry_bends(&painting->now);
    const AnyFastShapes ink = inked ? any_fast_shapes_begin(painting->painter) : (AnyFastShapes){0};
    const double fade = ANY_PHASE_FADE(painting->hasse->t);
    for (guint later = 0; later < (fade > 0 ? 2U : 1U); later++)
        for (guint e = 0; e < indexes[later].diagram->n_edges; e++) {
            const AnyPair edge = indexes[later].diagram->edges[e];
            const double alpha = has_edge(&indexes[!later], edge) ? !later
                                 : later                          ? fade
                                                                  : 1 - fade;
            if (alpha == 0 || any_hasse_is_wrong(painting->hasse, edge) != wrong)
                continue;
            any_painter_tag_pair(painting->painter, ANY_LAYER_EDGE, edge);
            if (wrong)
                draw_wrong(painting, edge, 0, alpha);
            else
                draw_edge(painting, inked ? &ink : NULL, edge, alpha);
        }
    any_fast_shapes_end(&ink);
}

static void draw_answer(const AnyHassePainting *painting, const EdgeIndex *edges)
{
    const AnyHasse *hasse = painting->hasse;
    const double share = hasse->t > 0 ? ANY_PHASE_ANSWER(hasse->t) : 1;
    if (!hasse->answer || share == 0)
        return;
    /* An answer that was implied is no edge: it shows for a moment, and goes. One that is wrong and
     * was not believed stays for its step. */
    const gboolean is_edge = has_edge(edges, *hasse->answer);
    const double glide = hasse->t > 0 ? painting->glide : 1, alpha = is_edge ? 1 : 1 - glide;
    any_painter_tag_pair(painting->painter, ANY_LAYER_ANSWER, *hasse->answer);
    if (!is_edge && any_hasse_is_wrong(hasse, *hasse->answer))
        draw_wrong(painting, *hasse->answer, 4, glide);
    const AnyTheme *theme = painting->painter->theme;
    path_edge(painting, *hasse->answer, share);
    any_paint_stroke(painting->painter, CLAMP(painting->now.radius / 5, 1.6, 3.4), 0,
                     any_colour_fade(any_colour_mix(theme->question, theme->answer, glide),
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
    any_painter_tag_pair(painter, ANY_LAYER_ANSWER, pair);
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
        any_paint_text(painter, middle, "?",
                       any_text_style_centred(CLAMP(radius, 13, 17), TRUE, colour, 0));
    }
}

void any_hasse_draw_edges(const AnyHassePainting *painting)
{
    const EdgeIndex indexes[] = {index_edges(painting->hasse->from.diagram),
                                 index_edges(painting->hasse->to.diagram)};
    draw_known(painting, indexes, FALSE);
    draw_answer(painting, &indexes[1]);
    if (painting->hasse->truth)
        draw_known(painting, indexes, TRUE);
    g_free(indexes[0].first);
    g_free(indexes[1].first);
    if (painting->hasse->question)
        draw_question(painting);
}
