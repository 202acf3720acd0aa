/* The nodes of a Hasse diagram. */
#include "draw/hasse/painting.h"

#include "base/text.h"
#include "draw/paint/ink.h"
#include "draw/paint/lettering.h"

#include <math.h>

static double halo_radius(const AnyHasseScene *scene)
{
    return 1.25 * MAX(scene->now.radius, 3) + 3;
}

static void draw_halo(const AnyHasseScene *scene, AnyItem x, AnyColour colour)
{
    any_paint_disc(scene->painter, scene->now.centres[x], halo_radius(scene),
                   any_colour_fade(colour, 0.2));
    any_paint_ring(scene->painter, scene->now.centres[x], halo_radius(scene), 1.6, colour);
}

static void draw_halos(const AnyHasseScene *scene)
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

void any_hasse_draw_spreads(const AnyHasseScene *scene)
{
    const AnyGeometry *now = &scene->now;
    const double width = MAX(0.62 * now->radius, 1);
    for (guint x = 0; x < now->n && any_nodes_labelled(scene); x++) {
        const double reach = any_hasse_spread(scene->hasse, x) * (now->bottom - now->top);
        if (reach > 0 && any_node_visible(scene, x))
            any_paint_box(scene->painter,
                          (AnyRect){now->centres[x].x - width / 2, now->centres[x].y - reach, width,
                                    2 * reach},
                          width,
                          any_colour_fade(scene->painter->theme->focus,
                                          0.28 * any_hasse_strength(scene->hasse, x)));
    }
}

static void draw_discs(const AnyHasseScene *scene)
{
    const double radius = scene->now.radius, ring = CLAMP(radius / 6, 1.3, 3.6);
    const AnyColour card = scene->painter->theme->card;
    const AnyInk ink = any_ink_begin(scene->painter);
    /* A clear rim, so that an edge which passes behind a node does not seem to end there. */
    for (guint x = 0; x < scene->now.n && radius >= ANY_RING_RADIUS; x++)
        if (any_node_visible(scene, x) && !any_nodes_labelled(scene))
            any_ink_dot(&ink, scene->now.centres[x], radius + 0.8, card);
    for (guint x = 0; x < scene->now.n; x++) {
        if (!any_node_visible(scene, x))
            continue;
        const AnyXY centre = scene->now.centres[x];
        double inner = radius;
        if (radius >= ANY_RING_RADIUS) {
            any_ink_dot(&ink, centre, radius, any_node_colour(scene, scene->second, x));
            any_ink_dot(&ink, centre, inner -= ring, card);
            inner -= ring / 2.6;
        }
        any_ink_dot(&ink, centre, inner, any_node_colour(scene, scene->view->fill, x));
    }
    any_ink_end(&ink);
}

/* At the node's upper right, or as near to it as the next column allows. */
static void draw_badge(const AnyHasseScene *scene, AnyItem x)
{
    const AnyDiagram *diagram =
        scene->glide < 0.5 ? scene->hasse->from.diagram : scene->hasse->to.diagram;
    const AnyGeometry *now = &scene->now;
    g_autofree char *text =
        scene->second == ANY_SCORE_DELTA
            ? any_text_signed(any_diagram_delta(diagram, x))
            : g_strdup_printf("%u/%u", diagram->d[x], any_diagram_information(diagram, x));
    const AnyColour fill = any_node_colour(scene, scene->second, x);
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
static void draw_name(const AnyHasseScene *scene, AnyItem x)
{
    const gboolean has_halo = any_pair_has(scene->hasse->question, x) || scene->view->focus == x;
    const AnyXY at = {scene->now.centres[x].x,
                      scene->now.centres[x].y -
                          (has_halo ? halo_radius(scene) : scene->now.radius) - 8};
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

static void draw_labels(const AnyHasseScene *scene)
{
    const double radius = scene->now.radius;
    for (guint x = 0; x < scene->now.n; x++) {
        if (!any_node_visible(scene, x))
            continue;
        if (any_rect_contains(scene->area, scene->now.centres[x]))
            any_painter_add_spot(scene->painter, ANY_SPOT_ITEM, (int)x,
                                 any_rect_around(scene->now.centres[x], MAX(radius + 2, 7)));
        if (!any_nodes_labelled(scene))
            continue;
        const AnyColour colour = any_colour_label(any_node_colour(scene, scene->view->fill, x));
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

void any_hasse_draw_nodes(const AnyHasseScene *scene)
{
    draw_halos(scene);
    draw_discs(scene);
    draw_labels(scene);
}
