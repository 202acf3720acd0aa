/* The algorithm's own list, in the manner of the paper's Figures 1 and 2. */
#include "draw/paint/fast-shapes.h"
#include "draw/paint/text.h"
#include "draw/panels/item-rows.h"
#include "draw/panels/panels.h"

#include <math.h>

#define MAX_PITCH 64.0
#define MAX_ARCS 24
#define LEAST_RADIUS 6.5 /* below it, items are bars */

typedef struct {
    AnyPainter *painter;
    const AnyLaneFrame *lane_frame;
    const AnyExplanation *shown; /* whose marks are shown */
    const AnyStep *step;
    guint n;
    AnyRect rect;
    double pitch, radius, middle; /* the middle of the row of items */
    gboolean circles;
    const guint16 *from, *to;
} Strip;

gboolean any_panel_list_applies(const AnyLane *lane)
{
    return !lane->trace->curve.algorithm->needs_order;
}

static double edge_x(const Strip *strip, double position)
{
    return strip->rect.x + strip->pitch * position;
}

static double item_x(const Strip *strip, AnyItem x)
{
    return edge_x(strip,
                  any_mix(strip->from[x], strip->to[x], strip->lane_frame->list_glide) + 0.5);
}

static void draw_bracket(const Strip *strip, double x, double serif)
{
    const double reach = strip->radius + 3;
    cairo_t *cr = strip->painter->cr;
    cairo_move_to(cr, x + serif, strip->middle - reach);
    cairo_line_to(cr, x, strip->middle - reach);
    cairo_line_to(cr, x, strip->middle + reach);
    cairo_line_to(cr, x + serif, strip->middle + reach);
}

static void draw_mark(const Strip *strip, AnyMark mark)
{
    AnyPainter *painter = strip->painter;
    const AnyTheme *theme = painter->theme;
    const double left = edge_x(strip, mark.from), right = edge_x(strip, mark.to),
                 reach = strip->radius + 3;
    const double inset =
        strip->circles ? MIN(strip->pitch / 2 - strip->radius - 1, 4) / 2 + 0.5 : 0;
    const AnyRect span = {left + inset, strip->middle - reach, right - left - 2 * inset, 2 * reach};
    const double under = strip->middle + reach + 2;
    if (mark.kind == ANY_MARK_RANGE || (mark.kind == ANY_MARK_MERGE && !strip->circles))
        any_paint_box(painter, span, strip->circles ? reach : 0,
                      any_colour_fade(theme->focus, 0.16));
    if (mark.kind == ANY_MARK_MERGE && span.w > 8) {
        draw_bracket(strip, span.x, 3);
        draw_bracket(strip, span.x + span.w, -3);
        draw_bracket(strip, edge_x(strip, mark.middle), 0);
        any_paint_stroke(painter, 1.4, 0, theme->ink);
    } else if (mark.kind == ANY_MARK_SORTED) {
        any_paint_box(painter, (AnyRect){span.x, under - 1, span.w, 2.5}, 0, theme->edge);
    } else if (mark.kind == ANY_MARK_TARGET) {
        const double x = (left + right) / 2;
        cairo_move_to(painter->cr, x, under - 2);
        cairo_rel_line_to(painter->cr, -5.5, 8);
        cairo_rel_line_to(painter->cr, 11, 0);
        any_paint_fill(painter, theme->focus);
    } else if (mark.kind == ANY_MARK_LINK && strip->circles) {
        const double depth =
            MIN(3 + fabs(right - left) / 14, strip->rect.y + strip->rect.h - under + 8);
        any_path_arc(painter, (AnyXY){left + strip->pitch / 2, under - 5},
                     (AnyXY){right + strip->pitch / 2, under - 5}, (AnyXY){0, depth});
        any_paint_stroke(painter, 1.2, 0, theme->focus);
    }
}

static void draw_arc(const Strip *strip, AnyPair pair, double width, double dash, AnyColour colour)
{
    const double top = strip->middle - strip->radius, from = item_x(strip, pair.first),
                 to = item_x(strip, pair.second);
    const double room = top - strip->rect.y + 6;
    any_path_arc(strip->painter, (AnyXY){from, top}, (AnyXY){to, top},
                 (AnyXY){0, -room * (0.3 + 0.7 * sqrt(fabs(to - from) / strip->rect.w))});
    any_paint_stroke(strip->painter, width, dash, colour);
}

static void draw_arcs(const Strip *strip)
{
    const AnyHasse *hasse = &strip->lane_frame->hasse;
    const AnyTheme *theme = strip->painter->theme;
    const guint recent = MIN(strip->shown->recent, strip->circles ? MAX_ARCS : MAX_ARCS / 4);
    for (guint i = 1; i <= recent; i++)
        draw_arc(strip, strip->lane_frame->lane->trace->less[strip->step->k - i], 1.2, 0,
                 theme->edge);
    if (hasse->t > 0 && hasse->answer)
        draw_arc(strip, *hasse->answer, 2, 0,
                 any_colour_fade(theme->question, 1 - strip->lane_frame->glide));
    else if (hasse->question)
        draw_arc(strip, *hasse->question, 2, 4.5, theme->question);
}

/* @roles has a bit for each kind of mark on the item. */
static void draw_circle(const Strip *strip, AnyItem x, guint roles)
{
    AnyPainter *painter = strip->painter;
    const AnyTheme *theme = painter->theme;
    const AnyHasse *hasse = &strip->lane_frame->hasse;
    const AnyXY centre = {item_x(strip, x), strip->middle};
    const double strength = any_hasse_strength(hasse, x), radius = strip->radius;
    const gboolean placed = roles & 1 << ANY_MARK_PLACED, pivot = roles & 1 << ANY_MARK_PIVOT;
    const AnyColour fill = any_colour_mix(theme->card,
                                          pivot    ? theme->focus
                                          : placed ? theme->ink
                                                   : theme->card,
                                          strength);
    const gboolean asked = any_pair_has(hasse->question, x) && strip->lane_frame->glide < 0.5;
    any_painter_tag(painter, ANY_LAYER_CELL, x);
    any_paint_disc(painter, centre, radius, fill);
    any_paint_ring(painter, centre, radius, asked ? 2.2 : 1.2,
                   any_colour_fade(asked    ? theme->question
                                   : placed ? theme->ink
                                            : theme->edge,
                                   strength));
    if (roles & 1 << ANY_MARK_MEDIAN)
        any_paint_ring(painter, centre, radius - 2, 1.3, theme->card);
    any_paint_text(painter, centre, hasse->labels[x],
                   any_text_style_centred(MAX(radius, 9), TRUE,
                                          any_colour_fade(any_colour_label(fill), sqrt(strength)),
                                          1.7 * radius));
    any_mark_relation(painter, hasse, x, (AnyXY){centre.x, centre.y - radius - 6}, 4);
}

static void draw_items(const Strip *strip, const guint8 *roles)
{
    const AnyTheme *theme = strip->painter->theme;
    const guint16 *height = strip->lane_frame->lane->trace->list->height;
    const AnyFastShapes ink = any_fast_shapes_begin(strip->painter);
    for (guint x = 0; x < strip->n && !strip->circles; x++) {
        const gboolean pivot = roles[x] & 1 << ANY_MARK_PIVOT;
        const AnyColour colour = pivot ? theme->focus
                                 : roles[x] & 1 << ANY_MARK_PLACED
                                     ? theme->ink
                                     : any_colour_mix(theme->card, theme->edge, 0.7);
        const double size = 1 + (2 * strip->radius - 1) * height[x] / strip->n;
        const double width = MAX(strip->pitch * (strip->pitch > 5 ? 0.84 : 1), pivot ? 2 : 0);
        any_painter_tag(strip->painter, ANY_LAYER_CELL, x);
        any_fast_shapes_bar(
            &ink,
            (AnyRect){item_x(strip, x) - width / 2, strip->middle + strip->radius - size, width,
                      size},
            any_colour_mix(theme->card, colour, any_hasse_strength(&strip->lane_frame->hasse, x)));
    }
    any_fast_shapes_end(&ink);
    for (guint x = 0; x < strip->n; x++) {
        if (strip->circles)
            draw_circle(strip, x, roles[x]);
        any_painter_add_spot(strip->painter, ANY_SPOT_ITEM, (int)x,
                             (AnyRect){item_x(strip, x) - strip->pitch / 2,
                                       strip->middle - strip->radius, strip->pitch,
                                       2 * strip->radius});
    }
}

/* Ford-Johnson holds no list once it has ended; its estimate is then the sorted list. */
static const AnyItem *list_of(const AnyExplanation *explanation, const AnyStep *step)
{
    return explanation->list ? explanation->list : step->estimate;
}

void any_panel_list(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *lane_frame)
{
    if (!any_panel_list_applies(lane_frame->lane)) {
        any_paint_text(painter, (AnyXY){rect.x + rect.w / 2, rect.y + rect.h / 2},
                       _("It keeps no list, only the partial order."),
                       any_text_style_centred(13, FALSE, painter->theme->muted, rect.w));
        return;
    }
    const guint n = lane_frame->from->diagram.n;
    g_autofree guint16 *from = any_places_in(list_of(lane_frame->from_list, lane_frame->from), n);
    g_autofree guint16 *to = any_places_in(list_of(lane_frame->to_list, lane_frame->to), n);
    const double pitch = MIN(rect.w / n, MAX_PITCH),
                 radius = MIN(0.4 * pitch, MIN(0.25 * rect.h, 17));
    Strip strip = {painter,
                   lane_frame,
                   lane_frame->list_glide < 0.5 ? lane_frame->from_list : lane_frame->to_list,
                   lane_frame->glide < 0.5 ? lane_frame->from : lane_frame->to,
                   n,
                   any_rect_inset(rect, (rect.w - pitch * n) / 2, 0),
                   pitch,
                   .circles = radius >= LEAST_RADIUS,
                   .from = from,
                   .to = to};
    strip.radius = strip.circles ? radius : 0.33 * rect.h;
    strip.middle = rect.y + rect.h - strip.radius - (strip.circles ? 10 : 8);

    const GArray *marks = strip.shown->marks;
    g_autofree guint8 *roles = g_new0(guint8, n);
    for (guint i = 0; i < marks->len; i++) {
        const AnyMark mark = g_array_index(marks, AnyMark, i);
        draw_mark(&strip, mark);
        for (guint p = mark.from; p < mark.to && mark.kind != ANY_MARK_LINK; p++)
            roles[list_of(strip.shown, strip.step)[p]] |= 1 << mark.kind;
    }
    draw_arcs(&strip);
    draw_items(&strip, roles);
    any_painter_untag(painter);
}
