/* The nodes of a Hasse diagram. A node is a disc that is filled by one score, in a ring that is
 * coloured by the other. Its badge is a small box with the value of that second score. A halo goes
 * round a node that is asked about or pointed at. */
#include "base/text.h"
#include "draw/hasse/draw-context.h"
#include "draw/hasse/name-placement.h"
#include "draw/paint/fast-shapes.h"
#include "draw/paint/text.h"

#include <math.h>

/* Labels that do not fit in their nodes go beside them, within these limits. */
#define MAX_LABELS_BESIDE 64
#define AREA_PER_LABEL_BESIDE 2000 /* square pixels */
#define LABEL_BESIDE_SIZE 10

/* Names that stand in for labels are larger, where each item has this much of the width. */
#define WIDTH_PER_LARGE_NAME 70
#define TWO_LINES_HEIGHT 34 /* at ANY_NAME_SIZE */

static void draw_halo(const AnyHasseContext *context, AnyItem x, AnyColour colour)
{
    const AnyXY centre = context->now.centres[x];
    const double radius = any_halo_radius(&context->now);
    any_painter_tag(context->painter, ANY_LAYER_HALO, x);
    any_paint_disc(context->painter, centre, radius, any_colour_fade(colour, 0.2));
    any_paint_ring(context->painter, centre, radius, 1.6, colour);
}

/* The pair that is being asked about or answered, or NULL. */
static const AnyPair *compared_pair(const AnyHasse *hasse)
{
    if (hasse->question)
        return hasse->question;
    return hasse->t > 0 ? hasse->answer : NULL;
}

static void draw_halos(const AnyHasseContext *context)
{
    const AnyTheme *theme = context->painter->theme;
    const AnyPair *pair = compared_pair(context->hasse);
    if (pair) {
        const AnyColour fading = any_colour_fade(theme->question, 1 - context->glide);
        draw_halo(context, pair->first, fading);
        draw_halo(context, pair->second, fading);
    }
    if (context->view->picked != ANY_NO_ITEM)
        draw_halo(context, context->view->picked, theme->question);
    if (context->view->focus != ANY_NO_ITEM)
        draw_halo(context, context->view->focus, theme->focus);
}

void any_hasse_draw_spreads(const AnyHasseContext *context)
{
    if (!any_nodes_labelled(context))
        return;
    AnyPainter *painter = context->painter;
    const AnyGeometry *now = &context->now;
    const double width = MAX(0.62 * now->radius, 1);
    for (guint x = 0; x < now->n; x++) {
        const double half_length = any_hasse_spread(context->hasse, x) * (now->bottom - now->top);
        any_painter_tag(painter, ANY_LAYER_NODE, x);
        if (half_length <= 0 || !any_node_visible(context, x))
            continue;
        const AnyXY centre = now->centres[x];
        const AnyRect bar = {centre.x - width / 2, centre.y - half_length, width, 2 * half_length};
        const double alpha = 0.28 * any_hasse_strength(context->hasse, x);
        any_paint_box(painter, bar, width, any_colour_fade(painter->theme->focus, alpha));
    }
}

/* Clears a rim round each node, so that an edge which passes behind it does not seem to end there.
 */
static void draw_rims(const AnyHasseContext *context, const AnyFastShapes *shapes)
{
    for (guint x = 0; x < context->now.n; x++) {
        if (!any_node_visible(context, x))
            continue;
        any_painter_tag(context->painter, ANY_LAYER_NODE, x);
        any_fast_shapes_dot(shapes, context->now.centres[x], context->now.radius + 0.8,
                            context->painter->theme->card);
    }
}

/* Returns the radius that it leaves for the fill. */
static double draw_ring(const AnyHasseContext *context, const AnyFastShapes *shapes, AnyItem x)
{
    const AnyXY centre = context->now.centres[x];
    const double radius = context->now.radius;
    const double thickness = CLAMP(radius / 6, 1.3, 3.6);
    const double gap = thickness / 2.6;
    const AnyColour colour = any_node_colour(context, context->second_score, x);
    any_fast_shapes_dot(shapes, centre, radius, colour);
    any_fast_shapes_dot(shapes, centre, radius - thickness, context->painter->theme->card);
    return radius - thickness - gap;
}

static void draw_discs(const AnyHasseContext *context)
{
    const gboolean has_room_for_rings = context->now.radius >= ANY_RING_RADIUS;
    const gboolean has_rings =
        has_room_for_rings && any_shows_score(context->hasse->hidden, context->second_score);
    const AnyFastShapes shapes = any_fast_shapes_begin(context->painter);
    if (has_room_for_rings && !any_nodes_labelled(context))
        draw_rims(context, &shapes);
    for (guint x = 0; x < context->now.n; x++) {
        if (!any_node_visible(context, x))
            continue;
        any_painter_tag(context->painter, ANY_LAYER_NODE, x);
        double fill_radius = context->now.radius;
        if (has_rings)
            fill_radius = draw_ring(context, &shapes, x);
        any_fast_shapes_dot(&shapes, context->now.centres[x], fill_radius,
                            any_node_colour(context, context->view->fill, x));
    }
    any_fast_shapes_end(&shapes);
}

/* It goes at the node's upper right, or as near to that as the next column allows. */
static void draw_badge(const AnyHasseContext *context, AnyItem x, const char *text, AnyColour fill)
{
    const AnyGeometry *now = &context->now;
    const double height = now->badge;
    const AnyColour text_colour =
        any_colour_fade(any_colour_label(fill), any_hasse_strength(context->hasse, x));
    const AnyTextStyle style =
        any_text_style_centred(0.74 * height, TRUE, text_colour, now->spacing - 1);
    const double text_width = any_measure_text(context->painter, text, style).x;
    const double wanted_width = MAX(text_width + 0.45 * height, height);
    const double width = MIN(wanted_width, now->spacing);

    const double distance = now->radius + 0.3 * height;
    const double right = CLAMP((now->spacing - width) / 2, 0, 0.8 * distance);
    const double up = sqrt(distance * distance - right * right);
    const AnyXY centre = {now->centres[x].x + 1.15 * right, now->centres[x].y - up};
    const AnyRect box = {centre.x - width / 2, centre.y - height / 2, width, height};
    any_paint_box(context->painter, box, height, fill);
    any_paint_text(context->painter, centre, text, style);
}

static char *score_text(const AnyDiagram *diagram, AnyScore score, AnyItem x)
{
    if (score == ANY_SCORE_DELTA)
        return any_text_signed(any_diagram_delta(diagram, x));
    return g_strdup_printf("%u/%u", diagram->d[x], any_diagram_information(diagram, x));
}

/* A badge shows the second score or, while that is hidden, the counts d and a. */
static void draw_score_or_counts(const AnyHasseContext *context, AnyItem x)
{
    const AnyHasse *hasse = context->hasse;
    const AnyTheme *theme = context->painter->theme;
    const AnyDiagram *diagram = any_hasse_nearer_diagram(hasse);
    if (any_shows_score(hasse->hidden, context->second_score)) {
        g_autofree char *score = score_text(diagram, context->second_score, x);
        draw_badge(context, x, score, any_node_colour(context, context->second_score, x));
    } else if (any_shows(hasse->hidden, ANY_ELEMENT_COUNTS)) {
        g_autofree char *counts = g_strdup_printf("d %u  a %u", diagram->d[x], diagram->a[x]);
        const AnyColour fill =
            any_colour_mix(theme->card, theme->foreground, any_hasse_strength(hasse, x));
        draw_badge(context, x, counts, fill);
    }
}

static double name_font_size(const AnyHasseContext *context)
{
    const AnyHasse *hasse = context->hasse;
    if (!hasse->names)
        return LABEL_BESIDE_SIZE;
    if (hasse->names == hasse->labels && context->area.w > WIDTH_PER_LARGE_NAME * context->now.n)
        return 1.35 * ANY_NAME_SIZE;
    return ANY_NAME_SIZE;
}

/* A name has two lines at most. */
static AnyTextStyle name_style(const AnyHasseContext *context, double wrap_width)
{
    const double size = name_font_size(context);
    const double height =
        TWO_LINES_HEIGHT * MAX(size / ANY_NAME_SIZE, 1) * context->painter->font_scale;
    return (AnyTextStyle){.size = size, .width = wrap_width, .height = height};
}

static AnyXY measure_name(AnyItem x, double wrap_width, gconstpointer data)
{
    const AnyHasseContext *context = data;
    const AnyTextStyle style = name_style(context, wrap_width);
    const char *text = any_hasse_item_text(context->hasse, x);
    /* Only at the greatest width may a name shrink or be cut. */
    if (wrap_width < ANY_MAX_NAME_WIDTH && !any_text_fits_whole(context->painter, text, style))
        return (AnyXY){0, 0};
    return any_measure_text(context->painter, text, style);
}

/* While nodes glide, each name keeps to the side that it has in the nearer diagram. */
static void draw_names(const AnyHasseContext *context)
{
    AnyPainter *painter = context->painter;
    const AnyHasse *hasse = context->hasse;
    const AnyGeometry *nearer = context->glide < 0.5 ? &context->from : &context->to;
    const AnyRect area = any_rect_inset(context->area, -6, -4);
    g_autofree AnyNamePlace *places = any_place_names(nearer, any_hasse_nearer_diagram(hasse), area,
                                                      hasse->question, measure_name, context);
    const AnyColour backdrop = any_colour_fade(painter->theme->card, 0.8);
    for (guint x = 0; x < nearer->n; x++) {
        AnyRect box = places[x].box;
        if (box.w == 0)
            continue;
        box.x += context->now.centres[x].x - nearer->centres[x].x;
        box.y += context->now.centres[x].y - nearer->centres[x].y;
        AnyTextStyle style = name_style(context, places[x].wrap_width);
        style.colour = any_colour_fade(painter->theme->foreground, any_hasse_strength(hasse, x));
        any_painter_tag(painter, ANY_LAYER_NODE, x);
        any_paint_box(painter, any_rect_inset(box, -1, 2), 3, backdrop);
        any_paint_text(painter, (AnyXY){box.x, box.y}, any_hasse_item_text(hasse, x), style);
    }
}

static void draw_label(const AnyHasseContext *context, AnyItem x)
{
    const double radius = context->now.radius;
    const AnyColour fill = any_node_colour(context, context->view->fill, x);
    const double alpha = sqrt(any_hasse_strength(context->hasse, x));
    const AnyColour colour = any_colour_fade(any_colour_label(fill), alpha);
    const AnyTextStyle style =
        any_text_style_centred(MAX(0.85 * radius, 9), TRUE, colour, 1.55 * radius);
    any_paint_text(context->painter, context->now.centres[x], context->hasse->labels[x], style);
}

static void draw_labels_and_badges(const AnyHasseContext *context)
{
    for (guint x = 0; x < context->now.n; x++) {
        if (!any_node_visible(context, x))
            continue;
        any_painter_tag(context->painter, ANY_LAYER_NODE, x);
        draw_label(context, x);
        if (context->now.badge > 0)
            draw_score_or_counts(context, x);
    }
}

static void add_spots(const AnyHasseContext *context)
{
    const double radius = MAX(context->now.radius + 2, 7);
    for (guint x = 0; x < context->now.n; x++) {
        const AnyXY centre = context->now.centres[x];
        if (any_rect_contains(context->area, centre))
            any_painter_add_spot(context->painter, ANY_SPOT_ITEM, (int)x,
                                 any_rect_around(centre, radius));
    }
}

static gboolean has_labels_inside(const AnyHasseContext *context)
{
    const AnyHasse *hasse = context->hasse;
    return any_nodes_labelled(context) && hasse->labels && hasse->labels != hasse->names;
}

static gboolean has_labels_beside(const AnyHasseContext *context)
{
    const guint n = context->now.n;
    const gboolean are_few = n <= MAX_LABELS_BESIDE * context->view->zoom;
    const gboolean have_room = context->area.w * context->area.h > AREA_PER_LABEL_BESIDE * n;
    return !any_nodes_labelled(context) && are_few && have_room;
}

void any_hasse_draw_nodes(const AnyHasseContext *context)
{
    draw_halos(context);
    draw_discs(context);
    add_spots(context);
    if (has_labels_inside(context))
        draw_labels_and_badges(context);
    if (context->hasse->names || has_labels_beside(context))
        draw_names(context);
}
