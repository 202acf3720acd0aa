#include "draw/hasse.h"

#include "draw/axes.h"
#include "draw/ink.h"
#include "draw/lettering.h"
#include "draw/untangle.h"
#include "engine/text.h"

#include <math.h>

#define AXIS_WIDTH 34
#define MAX_BENT_ITEMS 80 /* in larger diagrams edges stay straight */

typedef struct {
    AnyPainter *painter;
    const AnyHasse *hasse;
    const AnyView *view;
    AnyRect area;
    AnyGeometry from, to, now;
    double glide;
    double range;    /* of the Δ colours */
    AnyScore second; /* the score that does not fill */
} Scene;

double any_hasse_range(const AnyHasse *hasse)
{
    if (hasse->range > 0)
        return hasse->range;
    return any_mix(any_delta_range(hasse->from.diagram), any_delta_range(hasse->to.diagram),
                   ANY_PHASE_GLIDE(hasse->t));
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

char *any_describe_item(const AnyDiagram *diagram, const char *label, AnyItem x)
{
    const guint d = diagram->d[x], a = diagram->a[x];
    g_autofree char *delta = any_text_signed(any_diagram_delta(diagram, x));
    g_autofree char *name = any_text_excerpt(label);
    return g_strdup_printf(
        _("Item %s\nd = %u  (itself and %u below)\na = %u  (itself and %u above)\n"
          "Δ = %s    ρ = %u/%u    I = %u"),
        name, d, d - 1, a, a - 1, delta, d, d + a, d + a);
}

static AnyColour colour_of(const Scene *scene, AnyScore score, AnyItem x)
{
    return any_hasse_colour(scene->painter, scene->hasse, score, scene->range, x);
}

static gboolean is_labelled(const Scene *scene)
{
    return scene->now.radius >= ANY_LABEL_RADIUS;
}

static gboolean is_visible(const Scene *scene, AnyItem x)
{
    const double margin = -2 * scene->now.radius;
    return any_rect_contains(any_rect_inset(scene->area, margin, margin), scene->now.centres[x]);
}

static void draw_axis(const Scene *scene)
{
    AnyPainter *painter = scene->painter;
    const AnyRect area = scene->area;
    const gboolean rho = scene->view->height == ANY_SCORE_RHO;
    const double low = rho ? 0 : -scene->now.range, span = rho ? 1 : 2 * scene->now.range;
    const double room = (scene->now.bottom - scene->now.top) / 45;
    const double step = !rho        ? MAX(any_round_step(span, room), 1)
                        : room < 4  ? 0.5
                        : room < 12 ? 0.25
                                    : any_round_step(1, room);
    const AnyType type = {
        .size = 11, .colour = painter->theme->muted, .x = 1, .y = 0.5, .width = AXIS_WIDTH - 4};
    for (int i = (int)ceil(low / step); i * step <= low + span + 1e-9; i++) {
        const double y = any_mix(scene->now.bottom, scene->now.top, (i * step - low) / span);
        if (y < area.y || y > area.y + area.h)
            continue;
        g_autofree char *text =
            rho ? g_strdup_printf("%g", i * step) : any_text_signed((int)(i * step));
        any_paint_box(painter, (AnyRect){area.x, y - 0.5, area.w, 1}, 0, painter->theme->faint);
        any_letter(painter, (AnyXY){area.x - 6, y}, text, type);
    }
    const double middle = area.y + area.h / 2 -
                          MIN(step / span * (scene->now.bottom - scene->now.top), area.h / 2) / 2;
    if (scene->view->zoom == 1)
        any_letter(painter, (AnyXY){area.x - AXIS_WIDTH + 5, middle}, rho ? "ρ" : "Δ",
                   any_type_centred(15, TRUE, painter->theme->ink, 0));
}

static AnyXY bulge_of(const Scene *scene, AnyPair edge)
{
    if (scene->now.n > MAX_BENT_ITEMS || !is_labelled(scene))
        return (AnyXY){0, 0};
    const AnyXY from =
        scene->glide < 1 ? any_geometry_bulge(&scene->from, edge, scene->area) : (AnyXY){0, 0};
    const AnyXY to = scene->glide > 0 ? any_geometry_bulge(&scene->to, edge, scene->area) : from;
    return (AnyXY){any_mix(from.x, to.x, scene->glide), any_mix(from.y, to.y, scene->glide)};
}

/* The first @share of the edge, from its lower end. */
static void path_edge(const Scene *scene, AnyPair edge, double share)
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
static double edge_strength(const Scene *scene, AnyPair edge)
{
    const AnyKin *kin = scene->hasse->kin;
    if (!kin)
        return 1;
    return kin[edge.first] == ANY_KIN_SELF || kin[edge.first] == ANY_KIN_ANCESTOR ||
                   kin[edge.second] == ANY_KIN_SELF || kin[edge.second] == ANY_KIN_DESCENDANT
               ? 1
               : 0.15;
}

static void draw_edge(const Scene *scene, const AnyInk *ink, AnyPair edge, double alpha)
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
            : any_colour_mix(colour_of(scene, scene->second, edge.first),
                             colour_of(scene, scene->second, edge.second), 0.5);
    /* In a crowd, long edges would hide everything else. */
    const double crowd =
        now->n * hypot(to.x - from.x, to.y - from.y) / (scene->area.w * scene->view->zoom);
    if (!is_labelled(scene) || is_visible(scene, edge.first) || is_visible(scene, edge.second))
        alpha *= CLAMP(4 / sqrt(crowd + 1), 0.16, 0.95);
    else
        alpha *= 0.1;
    any_ink_line(ink, from, to, CLAMP(now->radius / 3.2, 0.7, 1.4), any_colour_fade(colour, alpha));
}

/* Edges are listed oldest first, so those that survive a step come in the same order in both. */
static void draw_edges(const Scene *scene)
{
    const AnyHasse *hasse = scene->hasse;
    const AnyDiagram *from = hasse->from.diagram, *to = hasse->to.diagram;
    const gboolean inked = scene->now.n > MAX_BENT_ITEMS || !is_labelled(scene);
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

static void draw_answer(const Scene *scene)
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

static void draw_question(const Scene *scene)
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
    const gboolean cramped = is_labelled(scene) && length < 2.5 * radius + 34;
    const double loop = side * (1.25 * radius + 13) / MAX(length, 1);
    const AnyXY bulge =
        cramped ? (AnyXY){(from.y - to.y) * loop, (to.x - from.x) * loop} : bulge_of(scene, pair);
    any_path_arc(painter, from, to, bulge);
    any_paint_stroke(painter, CLAMP(radius / 6.5, 1.6, 2.8), CLAMP(radius / 2.6, 4, 7), colour);
    if (is_labelled(scene)) {
        const AnyXY middle = {(from.x + to.x) / 2 + bulge.x, (from.y + to.y) / 2 + bulge.y};
        any_paint_disc(painter, middle, 7.5, any_colour_fade(painter->theme->card, alpha));
        any_letter(painter, middle, "?", any_type_centred(CLAMP(radius, 13, 17), TRUE, colour, 0));
    }
}

static void draw_halo(const Scene *scene, AnyItem x, AnyColour colour)
{
    const double radius = MAX(scene->now.radius, 3);
    any_paint_disc(scene->painter, scene->now.centres[x], 1.25 * radius + 3,
                   any_colour_fade(colour, 0.2));
    any_paint_ring(scene->painter, scene->now.centres[x], 1.25 * radius + 3, 1.6, colour);
}

static void draw_halos(const Scene *scene)
{
    const AnyHasse *hasse = scene->hasse;
    const AnyTheme *theme = scene->painter->theme;
    const AnyPair *pair = hasse->question ? hasse->question : hasse->t > 0 ? hasse->answer : NULL;
    if (pair) {
        draw_halo(scene, pair->first, any_colour_fade(theme->question, 1 - scene->glide));
        draw_halo(scene, pair->second, any_colour_fade(theme->question, 1 - scene->glide));
    }
    if (scene->view->picked != ANY_NO_ITEM)
        draw_halo(scene, scene->view->picked, theme->question);
    if (scene->view->focus != ANY_NO_ITEM)
        draw_halo(scene, scene->view->focus, theme->focus);
}

/* Behind the nodes: how unsure each one's rank is. */
static void draw_spreads(const Scene *scene)
{
    const AnyGeometry *now = &scene->now;
    const double width = MAX(0.62 * now->radius, 1);
    for (guint x = 0; x < now->n && is_labelled(scene); x++) {
        const double reach = any_hasse_spread(scene->hasse, x) * (now->bottom - now->top);
        if (reach > 0 && is_visible(scene, x))
            any_paint_box(scene->painter,
                          (AnyRect){now->centres[x].x - width / 2, now->centres[x].y - reach, width,
                                    2 * reach},
                          width,
                          any_colour_fade(scene->painter->theme->focus,
                                          0.28 * any_hasse_strength(scene->hasse, x)));
    }
}

static void draw_nodes(const Scene *scene)
{
    const double radius = scene->now.radius, ring = CLAMP(radius / 6, 1.3, 3.6);
    const AnyColour card = scene->painter->theme->card;
    const AnyInk ink = any_ink_begin(scene->painter);
    /* A clear rim, so that an edge which passes behind a node does not seem to end there. */
    for (guint x = 0; x < scene->now.n && radius >= ANY_RING_RADIUS; x++)
        if (is_visible(scene, x) && !is_labelled(scene))
            any_ink_dot(&ink, scene->now.centres[x], radius + 0.8, card);
    for (guint x = 0; x < scene->now.n; x++) {
        if (!is_visible(scene, x))
            continue;
        const AnyXY centre = scene->now.centres[x];
        double inner = radius;
        if (radius >= ANY_RING_RADIUS) {
            any_ink_dot(&ink, centre, radius, colour_of(scene, scene->second, x));
            any_ink_dot(&ink, centre, inner -= ring, card);
            inner -= ring / 2.6;
        }
        any_ink_dot(&ink, centre, inner, colour_of(scene, scene->view->fill, x));
    }
    any_ink_end(&ink);
}

/* At the node's upper right, or as near to it as the next column allows. */
static void draw_badge(const Scene *scene, AnyItem x)
{
    const AnyDiagram *diagram =
        scene->glide < 0.5 ? scene->hasse->from.diagram : scene->hasse->to.diagram;
    const AnyGeometry *now = &scene->now;
    g_autofree char *text =
        scene->second == ANY_SCORE_DELTA
            ? any_text_signed(any_diagram_delta(diagram, x))
            : g_strdup_printf("%u/%u", diagram->d[x], diagram->d[x] + diagram->a[x]);
    const AnyColour fill = colour_of(scene, scene->second, x);
    const AnyType type = any_type_centred(
        0.74 * now->badge, TRUE,
        any_colour_fade(any_colour_label(fill), any_hasse_strength(scene->hasse, x)),
        now->pitch - 1);
    const double width =
        MIN(MAX(any_letter_measure(scene->painter, text, type).x + 0.45 * now->badge, now->badge),
            now->pitch);
    const double reach = now->radius + 0.3 * now->badge,
                 right = CLAMP((now->pitch - width) / 2, 0, 0.8 * reach);
    const AnyXY centre = {now->centres[x].x + 1.15 * right,
                          now->centres[x].y - sqrt(reach * reach - right * right)};
    any_paint_box(scene->painter,
                  (AnyRect){centre.x - width / 2, centre.y - now->badge / 2, width, now->badge},
                  now->badge, fill);
    any_letter(scene->painter, centre, text, type);
}

/* Above the node, in the room that its neighbours at that height leave. */
static void draw_name(const Scene *scene, AnyItem x)
{
    const AnyXY at = {scene->now.centres[x].x, scene->now.centres[x].y - scene->now.radius - 7};
    double room =
        MIN(150, 2 * MIN(at.x - scene->area.x, scene->area.x + scene->area.w - at.x) + 12);
    for (guint y = 0; y < scene->now.n; y++) {
        const double below = scene->now.centres[y].y - scene->now.centres[x].y,
                     aside = fabs(scene->now.centres[y].x - at.x);
        if (y != x && below < 13 && below > -2 * scene->now.radius - 13)
            room = MIN(room, below > -13 ? aside - 5 : 2 * (aside - scene->now.radius) - 4);
    }
    if (room < 26)
        return;
    const AnyTheme *theme = scene->painter->theme;
    g_autofree char *name = any_text_excerpt(scene->hasse->names[x]);
    const AnyType type = any_type_centred(
        12, FALSE, any_colour_fade(theme->ink, any_hasse_strength(scene->hasse, x)), room);
    const double width = any_letter_measure(scene->painter, name, type).x;
    any_paint_box(scene->painter, (AnyRect){at.x - width / 2 - 2, at.y - 6, width + 4, 12}, 3,
                  any_colour_fade(theme->card, 0.85));
    any_letter(scene->painter, at, name, type);
}

static void draw_labels(const Scene *scene)
{
    const double radius = scene->now.radius;
    for (guint x = 0; x < scene->now.n; x++) {
        if (!is_visible(scene, x))
            continue;
        if (any_rect_contains(scene->area, scene->now.centres[x]))
            any_painter_add_spot(scene->painter, ANY_SPOT_ITEM, (int)x,
                                 any_rect_around(scene->now.centres[x], MAX(radius + 2, 7)));
        if (!is_labelled(scene))
            continue;
        const AnyColour colour = any_colour_label(colour_of(scene, scene->view->fill, x));
        any_letter(
            scene->painter, scene->now.centres[x], scene->hasse->labels[x],
            any_type_centred(MAX(0.85 * radius, 9), TRUE,
                             any_colour_fade(colour, sqrt(any_hasse_strength(scene->hasse, x))),
                             1.55 * radius));
        if (scene->hasse->names)
            draw_name(scene, x);
        else if (scene->now.badge > 0)
            draw_badge(scene, x);
    }
}

/* In the corner where it hides the fewest nodes, and never the item itself. */
static void draw_tip(const Scene *scene)
{
    const AnyHasse *hasse = scene->hasse;
    const AnyItem item = scene->view->focus;
    const AnyRect area = scene->area;
    const AnyXY room = {190 + scene->now.radius, 80 + 1.5 * scene->now.radius};
    guint least = G_MAXUINT, best = 0;
    for (guint corner = 0; corner < 4; corner++) {
        const AnyRect covered = {corner & 1 ? area.x + area.w - room.x : area.x,
                                 corner & 2 ? area.y + area.h - room.y : area.y, room.x, room.y};
        guint hidden = 0;
        for (guint x = 0; x < scene->now.n; x++)
            if (any_rect_contains(covered, scene->now.centres[x]))
                hidden += x == item ? 3 * scene->now.n : hasse->kin[x] != ANY_KIN_NONE ? 2 : 1;
        best = hidden < least ? corner : best;
        least = MIN(least, hidden);
    }
    g_autofree char *text =
        hasse->names
            ? any_text_excerpt(hasse->names[item])
            : any_describe_item(scene->glide < 0.5 ? hasse->from.diagram : hasse->to.diagram,
                                hasse->labels[item], item);
    any_letter_tip(scene->painter,
                   (AnyRect){best & 1 ? area.x + area.w + 6 : area.x - 6,
                             best & 2 ? area.y + area.h : area.y, 0, 0},
                   area, text);
}

AnyRect any_hasse_area(AnyRect rect)
{
    any_rect_cut_left(&rect, AXIS_WIDTH, 0);
    return rect;
}

void any_hasse_draw(AnyPainter *painter, AnyRect rect, const AnyHasse *hasse, const AnyView *view)
{
    Scene scene = {painter,
                   hasse,
                   view,
                   any_hasse_area(rect),
                   .glide = ANY_PHASE_GLIDE(hasse->t),
                   .second = view->fill == ANY_SCORE_RHO ? ANY_SCORE_DELTA : ANY_SCORE_RHO};
    any_geometry_init(&scene.from, hasse->from, view, scene.area);
    any_geometry_init(&scene.to, hasse->to, view, scene.area);
    any_geometry_init(&scene.now, hasse->from, view, scene.area);
    scene.range = any_hasse_range(hasse);
    scene.now.range = any_mix(scene.from.range, scene.to.range, scene.glide);
    for (guint x = 0; x < scene.now.n; x++)
        scene.now.centres[x] =
            (AnyXY){any_mix(scene.from.centres[x].x, scene.to.centres[x].x, scene.glide),
                    any_mix(scene.from.centres[x].y, scene.to.centres[x].y, scene.glide)};
    draw_axis(&scene);
    any_painter_add_spot(painter, ANY_SPOT_DIAGRAM, 0, scene.area);

    any_paint_clip(painter, view->zoom > 1 ? scene.area : any_rect_inset(scene.area, -10, -6));
    draw_spreads(&scene);
    draw_edges(&scene);
    draw_answer(&scene);
    if (hasse->question)
        draw_question(&scene);
    draw_halos(&scene);
    draw_nodes(&scene);
    draw_labels(&scene);
    cairo_restore(painter->cr);

    if (hasse->kin)
        draw_tip(&scene);
    any_geometry_clear(&scene.from);
    any_geometry_clear(&scene.to);
    any_geometry_clear(&scene.now);
}
