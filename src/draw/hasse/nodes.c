/* The nodes of a Hasse diagram. */
#include "base/text.h"
#include "draw/hasse/name-placement.h"
#include "draw/hasse/painting.h"
#include "draw/paint/fast-shapes.h"
#include "draw/paint/text.h"

#include <math.h>

#define MAX_LABELS_BESIDE 64
#define ROOM_FOR_A_LABEL 2000 /* square pixels */

static void draw_halo(const AnyHassePainting *painting, AnyItem x, AnyColour colour)
{
    any_painter_tag(painting->painter, ANY_LAYER_HALO, x);
    any_paint_disc(painting->painter, painting->now.centres[x], any_halo_radius(&painting->now),
                   any_colour_fade(colour, 0.2));
    any_paint_ring(painting->painter, painting->now.centres[x], any_halo_radius(&painting->now),
                   1.6, colour);
}

static void draw_halos(const AnyHassePainting *painting)
{
    const AnyHasse *hasse = painting->hasse;
    const AnyTheme *theme = painting->painter->theme;
    const AnyPair *pair = hasse->question ? hasse->question : hasse->t > 0 ? hasse->answer : NULL;
    if (pair) {
        draw_halo(painting, pair->first, any_colour_fade(theme->question, 1 - painting->glide));
        draw_halo(painting, pair->second, any_colour_fade(theme->question, 1 - painting->glide));
    }
    if (painting->view->picked != ANY_NO_ITEM)
        draw_halo(painting, painting->view->picked, theme->question);
    if (painting->view->focus != ANY_NO_ITEM)
        draw_halo(painting, painting->view->focus, theme->focus);
}

void any_hasse_draw_spreads(const AnyHassePainting *painting)
{
    const AnyGeometry *now = &painting->now;
    const double width = MAX(0.62 * now->radius, 1);
    for (guint x = 0; x < now->n && any_nodes_labelled(painting); x++) {
        const double reach = any_hasse_spread(painting->hasse, x) * (now->bottom - now->top);
        any_painter_tag(painting->painter, ANY_LAYER_NODE, x);
        if (reach > 0 && any_node_visible(painting, x))
            any_paint_box(painting->painter,
                          (AnyRect){now->centres[x].x - width / 2, now->centres[x].y - reach, width,
                                    2 * reach},
                          width,
                          any_colour_fade(painting->painter->theme->focus,
                                          0.28 * any_hasse_strength(painting->hasse, x)));
    }
}

static void draw_discs(const AnyHassePainting *painting)
{
    const double radius = painting->now.radius, ring = CLAMP(radius / 6, 1.3, 3.6);
    const AnyColour card = painting->painter->theme->card;
    const AnyFastShapes ink = any_fast_shapes_begin(painting->painter);
    /* A clear rim, so that an edge which passes behind a node does not seem to end there. */
    for (guint x = 0; x < painting->now.n && radius >= ANY_RING_RADIUS; x++)
        if (any_node_visible(painting, x) && !any_nodes_labelled(painting)) {
            any_painter_tag(painting->painter, ANY_LAYER_NODE, x);
            any_fast_shapes_dot(&ink, painting->now.centres[x], radius + 0.8, card);
        }
    for (guint x = 0; x < painting->now.n; x++) {
        if (!any_node_visible(painting, x))
            continue;
        const AnyXY centre = painting->now.centres[x];
        double inner = radius;
        any_painter_tag(painting->painter, ANY_LAYER_NODE, x);
        if (radius >= ANY_RING_RADIUS &&
            any_shows_score(painting->hasse->hidden, painting->second)) {
            any_fast_shapes_dot(&ink, centre, radius,
                                any_node_colour(painting, painting->second, x));
            any_fast_shapes_dot(&ink, centre, inner -= ring, card);
            inner -= ring / 2.6;
        }
        any_fast_shapes_dot(&ink, centre, inner,
                            any_node_colour(painting, painting->view->fill, x));
    }
    any_fast_shapes_end(&ink);
}

/* At the node's upper right, or as near to it as the next column allows. */
static void draw_badge(const AnyHassePainting *painting, AnyItem x)
{
    const AnyDiagram *diagram =
        painting->glide < 0.5 ? painting->hasse->from.diagram : painting->hasse->to.diagram;
    const AnyGeometry *now = &painting->now;
    const gboolean is_scored = any_shows_score(painting->hasse->hidden, painting->second);
    if (!is_scored && !any_shows(painting->hasse->hidden, ANY_ELEMENT_COUNTS))
        return;
    g_autofree char *text =
        !is_scored ? g_strdup_printf("d %u  a %u", diagram->d[x], diagram->a[x])
        : painting->second == ANY_SCORE_DELTA
            ? any_text_signed(any_diagram_delta(diagram, x))
            : g_strdup_printf("%u/%u", diagram->d[x], any_diagram_information(diagram, x));
    const AnyColour fill =
        is_scored ? any_node_colour(painting, painting->second, x)
                  : any_colour_mix(painting->painter->theme->card, painting->painter->theme->ink,
                                   any_hasse_strength(painting->hasse, x));
    const AnyTextStyle type = any_text_style_centred(
        0.74 * now->badge, TRUE,
        any_colour_fade(any_colour_label(fill), any_hasse_strength(painting->hasse, x)),
        now->pitch - 1);
    const double width =
        MIN(MAX(any_measure_text(painting->painter, text, type).x + 0.45 * now->badge, now->badge),
            now->pitch);
    const double reach = now->radius + 0.3 * now->badge,
                 right = CLAMP((now->pitch - width) / 2, 0, 0.8 * reach);
    const AnyXY centre = {now->centres[x].x + 1.15 * right,
                          now->centres[x].y - sqrt(reach * reach - right * right)};
    any_paint_box(painting->painter,
                  (AnyRect){centre.x - width / 2, centre.y - now->badge / 2, width, now->badge},
                  now->badge, fill);
    any_paint_text(painting->painter, centre, text, type);
}

static const char *text_beside(const AnyHassePainting *painting, AnyItem x)
{
    return (painting->hasse->names ? painting->hasse->names : painting->hasse->labels)[x];
}

/* A name has two lines at most. Only at the first and widest wrap may it be cut to fit them. */
static AnyTextStyle name_type(const AnyHassePainting *painting, double wrap)
{
    const gboolean is_roomy = painting->hasse->names == painting->hasse->labels &&
                              painting->area.w > 70 * painting->now.n;
    const double size = !painting->hasse->names ? 10
                        : is_roomy              ? 1.35 * ANY_NAME_SIZE
                                                : ANY_NAME_SIZE;
    return (AnyTextStyle){.size = size,
                          .width = wrap,
                          .height =
                              34 * MAX(size / ANY_NAME_SIZE, 1) * painting->painter->type_scale};
}

static AnyXY measure_name(AnyItem x, double wrap, gpointer data)
{
    const AnyHassePainting *painting = data;
    const AnyTextStyle type = name_type(painting, wrap);
    const char *text = text_beside(painting, x);
    return wrap < ANY_NAME_WRAP && !any_text_fits_whole(painting->painter, text, type)
               ? (AnyXY){0, 0}
               : any_measure_text(painting->painter, text, type);
}

/* While nodes glide, each name keeps to the side that it has at the nearer end. */
static void draw_names(const AnyHassePainting *painting)
{
    const AnyGeometry *nearer = painting->glide < 0.5 ? &painting->from : &painting->to;
    const AnyTheme *theme = painting->painter->theme;
    g_autofree AnyNamePlace *places = any_place_names(
        nearer, painting->glide < 0.5 ? painting->hasse->from.diagram : painting->hasse->to.diagram,
        any_rect_inset(painting->area, -6, -4), painting->hasse->question, measure_name,
        (gpointer)painting);
    for (guint x = 0; x < nearer->n; x++) {
        AnyRect box = places[x].box;
        if (box.w == 0)
            continue;
        box.x += painting->now.centres[x].x - nearer->centres[x].x;
        box.y += painting->now.centres[x].y - nearer->centres[x].y;
        any_painter_tag(painting->painter, ANY_LAYER_NODE, x);
        AnyTextStyle type = name_type(painting, places[x].wrap);
        type.colour = any_colour_fade(theme->ink, any_hasse_strength(painting->hasse, x));
        any_paint_box(painting->painter, any_rect_inset(box, -1, 2), 3,
                      any_colour_fade(theme->card, 0.8));
        any_paint_text(painting->painter, (AnyXY){box.x, box.y}, text_beside(painting, x), type);
    }
}

static void draw_labels(const AnyHassePainting *painting)
{
    const double radius = painting->now.radius;
    for (guint x = 0; x < painting->now.n; x++) {
        if (!any_node_visible(painting, x))
            continue;
        if (any_rect_contains(painting->area, painting->now.centres[x]))
            any_painter_add_spot(painting->painter, ANY_SPOT_ITEM, (int)x,
                                 any_rect_around(painting->now.centres[x], MAX(radius + 2, 7)));
        if (!any_nodes_labelled(painting) || !painting->hasse->labels ||
            painting->hasse->labels == painting->hasse->names)
            continue;
        any_painter_tag(painting->painter, ANY_LAYER_NODE, x);
        const AnyColour colour =
            any_colour_label(any_node_colour(painting, painting->view->fill, x));
        any_paint_text(painting->painter, painting->now.centres[x], painting->hasse->labels[x],
                       any_text_style_centred(
                           MAX(0.85 * radius, 9), TRUE,
                           any_colour_fade(colour, sqrt(any_hasse_strength(painting->hasse, x))),
                           1.55 * radius));
        if (painting->now.badge > 0)
            draw_badge(painting, x);
    }
}

void any_hasse_draw_nodes(const AnyHassePainting *painting)
{
    draw_halos(painting);
    draw_discs(painting);
    draw_labels(painting);
    /* Numbers that do not fit in their nodes go beside them, while they are few. */
    if (painting->hasse->names ||
        (!any_nodes_labelled(painting) &&
         painting->now.n <= MAX_LABELS_BESIDE * painting->view->zoom &&
         painting->area.w * painting->area.h > ROOM_FOR_A_LABEL * painting->now.n))
        draw_names(painting);
}
