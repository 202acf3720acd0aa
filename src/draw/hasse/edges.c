/* The edges of a Hasse diagram, and the lines of its latest answer and its next question. */
#include "draw/hasse/draw-context.h"
#include "draw/paint/fast-shapes.h"
#include "draw/paint/text.h"

#include <math.h>

/* The strength of an edge that is on no path through the item that is pointed at. */
#define UNRELATED_STRENGTH 0.15

#define NO_EDGE G_MAXUINT

/* The edges of a diagram, in a linked list for each lower end, so that one is found at once. */
typedef struct {
    const AnyDiagram *diagram;
    guint *first; /* for each item: an edge that rises from it, or NO_EDGE */
    guint *next;  /* for each edge: another that rises from the same item, or NO_EDGE */
} EdgeIndex;

static void edge_index_init(EdgeIndex *index, const AnyDiagram *diagram)
{
    index->diagram = diagram;
    index->first = g_new(guint, diagram->n);
    index->next = g_new(guint, diagram->n_edges);
    for (guint x = 0; x < diagram->n; x++)
        index->first[x] = NO_EDGE;
    for (guint e = 0; e < diagram->n_edges; e++) {
        const AnyItem lower = diagram->edges[e].first;
        index->next[e] = index->first[lower];
        index->first[lower] = e;
    }
}

static void edge_index_clear(EdgeIndex *index)
{
    g_free(index->first);
    g_free(index->next);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EdgeIndex, edge_index_clear)

static gboolean has_edge(const EdgeIndex *index, AnyPair pair)
{
    for (guint e = index->first[pair.first]; e != NO_EDGE; e = index->next[e])
        if (index->diagram->edges[e].second == pair.second)
            return TRUE;
    return FALSE;
}

static AnyXY bulge_of(const AnyHasseContext *context, AnyPair edge)
{
    if (!any_geometry_bends(&context->now))
        return (AnyXY){0, 0};
    /* A bulge is costly to find, so one that has no share in the mix is left out. */
    AnyXY from = {0, 0};
    if (context->glide < 1)
        from = any_geometry_bulge(&context->from, edge, context->area);
    AnyXY to = from;
    if (context->glide > 0)
        to = any_geometry_bulge(&context->to, edge, context->area);
    return (AnyXY){any_mix(from.x, to.x, context->glide), any_mix(from.y, to.y, context->glide)};
}

/* Adds the first @share of @edge to the path, from its lower end. */
static void add_edge_to_path(const AnyHasseContext *context, AnyPair edge, double share)
{
    const AnyXY from = context->now.centres[edge.first];
    const AnyXY to = context->now.centres[edge.second];
    const AnyXY bulge = bulge_of(context, edge);
    const AnyXY end = any_arc_point(from, to, bulge, share);
    const AnyXY bulge_of_part = {bulge.x * share * share, bulge.y * share * share};
    any_path_arc(context->painter, from, end, bulge_of_part);
}

/* With an item pointed at, only the paths through it stay strong. */
static double edge_strength(const AnyHasseContext *context, AnyPair edge)
{
    const AnyItemRelation *relations = context->hasse->relations;
    if (!relations)
        return 1;
    const AnyItemRelation lower = relations[edge.first];
    const AnyItemRelation upper = relations[edge.second];
    const gboolean is_above =
        lower == ANY_ITEM_RELATION_SELF || lower == ANY_ITEM_RELATION_ANCESTOR;
    const gboolean is_below =
        upper == ANY_ITEM_RELATION_SELF || upper == ANY_ITEM_RELATION_DESCENDANT;
    return is_above || is_below ? 1 : UNRELATED_STRENGTH;
}

static void draw_bent_edge(const AnyHasseContext *context, AnyPair edge, double alpha)
{
    const double width = CLAMP(context->now.radius / 8, 1.2, 2.2);
    alpha *= edge_strength(context, edge);
    add_edge_to_path(context, edge, 1);
    any_paint_stroke(context->painter, width, 0,
                     any_colour_fade(context->painter->theme->edge, alpha));
}

/* Where nodes are too small for rings, the edges show the second score. */
static AnyColour straight_edge_colour(const AnyHasseContext *context, AnyPair edge)
{
    const AnyColour plain = context->painter->theme->edge;
    if (context->now.radius >= ANY_RING_RADIUS)
        return plain;
    const AnyColour lower = any_node_colour(context, context->second_score, edge.first);
    const AnyColour upper = any_node_colour(context, context->second_score, edge.second);
    /* Some of the plain colour keeps an edge visible in the pale middle of the scale. */
    return any_colour_mix(any_colour_mix(lower, upper, 0.5), plain, 0.25);
}

/* Among many nodes, long edges would hide everything else, so they are paler. */
static double straight_edge_alpha(const AnyHasseContext *context, AnyPair edge)
{
    const AnyGeometry *now = &context->now;
    if (any_nodes_labelled(context) && !any_node_visible(context, edge.first) &&
        !any_node_visible(context, edge.second))
        return 0.1;
    const AnyXY from = now->centres[edge.first];
    const AnyXY to = now->centres[edge.second];
    const double length = hypot(to.x - from.x, (to.y - from.y) / 8);
    const double nodes_passed = now->n * length / (context->area.w * context->view->zoom);
    const double strength = any_layout_is_large(now->n) ? 2.2 : 5;
    const double alpha = strength / sqrt(nodes_passed + 1);
    return CLAMP(alpha, 0.12, 0.95);
}

static void draw_straight_edge(const AnyHasseContext *context, const AnyFastShapes *shapes,
                               AnyPair edge, double alpha)
{
    const AnyGeometry *now = &context->now;
    const double width = CLAMP(now->radius / 2.6, 0.7, 1.4);
    alpha *= edge_strength(context, edge);
    alpha *= straight_edge_alpha(context, edge);
    any_fast_shapes_line(shapes, now->centres[edge.first], now->centres[edge.second], width,
                         any_colour_fade(straight_edge_colour(context, edge), alpha));
}

static void draw_mistake_sign(const AnyHasseContext *context, AnyPair edge, double alpha)
{
    const AnyXY from = context->now.centres[edge.first];
    const AnyXY to = context->now.centres[edge.second];
    const double node_radius = context->now.radius;
    const double sign_radius = CLAMP(node_radius / 2, 5.5, 8);
    const double length = MAX(any_xy_distance(from, to), 1);
    AnyXY centre = any_arc_middle(from, to, bulge_of(context, edge));
    /* Between two nodes that nearly touch, the sign stands beside them. */
    if (length < 2 * (node_radius + sign_radius) + 4) {
        const double aside = (node_radius + sign_radius) / length;
        centre.x += aside * (to.y - from.y);
        centre.y += aside * (from.x - to.x);
    }
    any_paint_mistake(context->painter, centre, sign_radius, alpha);
}

static void draw_wrong_edge(const AnyHasseContext *context, AnyPair edge, double dash, double alpha)
{
    const double radius = context->now.radius;
    alpha *= edge_strength(context, edge);
    add_edge_to_path(context, edge, 1);
    any_paint_stroke(context->painter, CLAMP(radius / 5, 1, 3.4), dash,
                     any_colour_fade(context->painter->theme->wrong, alpha));
    if (radius >= ANY_RING_RADIUS)
        draw_mistake_sign(context, edge, alpha);
}

typedef struct {
    AnyPair edge;
    double alpha;
} ShownEdge;

static void add_shown_edge(GArray *shown, AnyPair edge, double alpha)
{
    const ShownEdge entry = {edge, alpha};
    if (alpha != 0)
        g_array_append_val(shown, entry);
}

/* The ShownEdges at time @t of a step. Those that only one of its two diagrams has fade out or in.
 */
static GArray *list_shown_edges(const EdgeIndex *from, const EdgeIndex *to, double t)
{
    const double fade = ANY_PHASE_FADE(t);
    GArray *shown = g_array_sized_new(FALSE, FALSE, sizeof(ShownEdge), from->diagram->n_edges + 1);
    for (guint e = 0; e < from->diagram->n_edges; e++) {
        const AnyPair edge = from->diagram->edges[e];
        add_shown_edge(shown, edge, has_edge(to, edge) ? 1 : 1 - fade);
    }
    for (guint e = 0; e < to->diagram->n_edges; e++) {
        const AnyPair edge = to->diagram->edges[e];
        if (!has_edge(from, edge))
            add_shown_edge(shown, edge, fade);
    }
    return shown;
}

static void draw_right_edges(const AnyHasseContext *context, const GArray *shown)
{
    const gboolean bends = any_geometry_bends(&context->now);
    AnyFastShapes shapes = {0};
    if (!bends)
        shapes = any_fast_shapes_begin(context->painter);
    for (guint i = 0; i < shown->len; i++) {
        const ShownEdge entry = g_array_index(shown, ShownEdge, i);
        if (any_hasse_is_wrong(context->hasse, entry.edge))
            continue;
        any_painter_tag_pair(context->painter, ANY_LAYER_EDGE, entry.edge);
        if (bends)
            draw_bent_edge(context, entry.edge, entry.alpha);
        else
            draw_straight_edge(context, &shapes, entry.edge, entry.alpha);
    }
    if (!bends)
        any_fast_shapes_end(&shapes);
}

static void draw_wrong_edges(const AnyHasseContext *context, const GArray *shown)
{
    for (guint i = 0; i < shown->len; i++) {
        const ShownEdge entry = g_array_index(shown, ShownEdge, i);
        if (!any_hasse_is_wrong(context->hasse, entry.edge))
            continue;
        any_painter_tag_pair(context->painter, ANY_LAYER_EDGE, entry.edge);
        draw_wrong_edge(context, entry.edge, 0, entry.alpha);
    }
}

/* An answer that was implied is no edge: it shows briefly, and goes. One that is wrong and was not
 * believed is no edge either, but it stays for its step. */
static void draw_answer(const AnyHasseContext *context, AnyPair answer, gboolean is_edge)
{
    const AnyHasse *hasse = context->hasse;
    const AnyTheme *theme = context->painter->theme;
    /* At rest, the answer is that of the step which has ended. */
    const gboolean is_moving = hasse->t > 0;
    const double grown = is_moving ? ANY_PHASE_ANSWER(hasse->t) : 1;
    const double glide = is_moving ? context->glide : 1;
    if (grown == 0)
        return;
    any_painter_tag_pair(context->painter, ANY_LAYER_ANSWER, answer);
    if (!is_edge && any_hasse_is_wrong(hasse, answer))
        draw_wrong_edge(context, answer, 4, glide);

    const double width = CLAMP(context->now.radius / 5, 1.6, 3.4);
    const AnyColour colour = any_colour_mix(theme->question, theme->answer, glide);
    double alpha = is_edge ? 1 : 1 - glide;
    alpha *= edge_strength(context, answer);
    add_edge_to_path(context, answer, grown);
    any_paint_stroke(context->painter, width, 0, any_colour_fade(colour, alpha));
}

/* Between two nodes that nearly touch, the line would be lost, so it loops out below them. */
static AnyXY bulge_of_question(const AnyHasseContext *context, AnyPair question)
{
    const AnyXY from = context->now.centres[question.first];
    const AnyXY to = context->now.centres[question.second];
    const double radius = context->now.radius;
    const double length = any_xy_distance(from, to);
    const gboolean nearly_touch = any_nodes_labelled(context) && length < 2.5 * radius + 26;
    if (!nearly_touch)
        return bulge_of(context, question);
    const double side = to.x < from.x ? -1 : 1;
    const double scale = side * (1.25 * radius + 13) / MAX(length, 1);
    return (AnyXY){(from.y - to.y) * scale, (to.x - from.x) * scale};
}

static void draw_question(const AnyHasseContext *context, AnyPair question)
{
    AnyPainter *painter = context->painter;
    const double alpha = 1 - ANY_PHASE_ANSWER(context->hasse->t);
    if (alpha == 0)
        return;
    const AnyXY from = context->now.centres[question.first];
    const AnyXY to = context->now.centres[question.second];
    const AnyXY bulge = bulge_of_question(context, question);
    const AnyColour colour = any_colour_fade(painter->theme->question, alpha);
    const double radius = context->now.radius;
    const double width = CLAMP(radius / 6.5, 1.6, 2.8);
    const double dash = CLAMP(radius / 2.6, 4, 7);
    any_painter_tag_pair(painter, ANY_LAYER_ANSWER, question);
    any_path_arc(painter, from, to, bulge);
    any_paint_stroke(painter, width, dash, colour);
    if (any_nodes_labelled(context)) {
        const AnyXY middle = any_arc_middle(from, to, bulge);
        const AnyTextStyle style = any_text_style_centred(CLAMP(radius, 13, 17), TRUE, colour, 0);
        any_paint_disc(painter, middle, 7.5, any_colour_fade(painter->theme->card, alpha));
        any_paint_text(painter, middle, "?", style);
    }
}

void any_hasse_draw_edges(const AnyHasseContext *context)
{
    const AnyHasse *hasse = context->hasse;
    g_auto(EdgeIndex) from;
    edge_index_init(&from, hasse->from.diagram);
    g_auto(EdgeIndex) to;
    edge_index_init(&to, hasse->to.diagram);
    g_autoptr(GArray) shown = list_shown_edges(&from, &to, hasse->t);

    draw_right_edges(context, shown);
    if (hasse->answer)
        draw_answer(context, *hasse->answer, has_edge(&to, *hasse->answer));
    draw_wrong_edges(context, shown);
    if (hasse->question)
        draw_question(context, *hasse->question);
}
