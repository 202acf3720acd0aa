/* The panel of the algorithm's own list, in the manner of the paper's Figures 1 and 2. */
#include "draw/paint/card.h"
#include "draw/paint/fast-shapes.h"
#include "draw/paint/text.h"
#include "draw/panels/all-panels.h"
#include "draw/panels/item-rows.h"

#include <math.h>

#define MAX_PITCH 64.0 /* from one item to the next */
#define MAX_ARCS 24
#define LEAST_RADIUS 6.5 /* below it, items are bars */

typedef struct {
    AnyPainter *painter;
    const AnyLaneFrame *frame;
    const AnyExplanation *shown; /* whose marks are shown */
    const AnyStep *step;
    guint n;
    AnyRect rect;
    double pitch, radius, middle; /* the middle of the row of items */
    gboolean has_circles;
    const guint16 *from, *to;
} Strip;

/* What the marks on the list say of one item. */
typedef struct {
    gboolean is_placed, is_pivot, is_median;
} Roles;

static gboolean keeps_list(const AnyLane *lane)
{
    return !lane->trace->curve.algorithm->needs_order;
}

static double edge_x(const Strip *strip, double position)
{
    return strip->rect.x + strip->pitch * position;
}

static double item_x(const Strip *strip, AnyItem x)
{
    return edge_x(strip, any_mix(strip->from[x], strip->to[x], strip->frame->list_glide) + 0.5);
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
    const double left = edge_x(strip, mark.from), right = edge_x(strip, mark.to);
    const double reach = strip->radius + 3;
    const double inset =
        strip->has_circles ? MIN(strip->pitch / 2 - strip->radius - 1, 4) / 2 + 0.5 : 0;
    const AnyRect span = {left + inset, strip->middle - reach, right - left - 2 * inset, 2 * reach};
    const double under = strip->middle + reach + 2;
    if (mark.kind == ANY_MARK_RANGE || (mark.kind == ANY_MARK_MERGE && !strip->has_circles))
        any_paint_box(painter, span, strip->has_circles ? reach : 0,
                      any_colour_fade(theme->focus, 0.16));
    if (mark.kind == ANY_MARK_MERGE && span.w > 8) {
        draw_bracket(strip, span.x, 3);
        draw_bracket(strip, span.x + span.w, -3);
        draw_bracket(strip, edge_x(strip, mark.middle), 0);
        any_paint_stroke(painter, 1.4, 0, theme->foreground);
    } else if (mark.kind == ANY_MARK_SORTED) {
        any_paint_box(painter, (AnyRect){span.x, under - 1, span.w, 2.5}, 0, theme->edge);
    } else if (mark.kind == ANY_MARK_TARGET) {
        const double x = (left + right) / 2;
        cairo_move_to(painter->cr, x, under - 2);
        cairo_rel_line_to(painter->cr, -5.5, 8);
        cairo_rel_line_to(painter->cr, 11, 0);
        any_paint_fill(painter, theme->focus);
    } else if (mark.kind == ANY_MARK_LINK && strip->has_circles) {
        const double depth =
            MIN(3 + fabs(right - left) / 14, strip->rect.y + strip->rect.h - under + 8);
        any_path_arc(painter, (AnyXY){left + strip->pitch / 2, under - 5},
                     (AnyXY){right + strip->pitch / 2, under - 5}, (AnyXY){0, depth});
        any_paint_stroke(painter, 1.2, 0, theme->focus);
    }
}

static void draw_arc(const Strip *strip, AnyPair pair, double width, double dash, AnyColour colour)
{
    const double top = strip->middle - strip->radius;
    const double from = item_x(strip, pair.first), to = item_x(strip, pair.second);
    const double room = top - strip->rect.y + 6;
    any_path_arc(strip->painter, (AnyXY){from, top}, (AnyXY){to, top},
                 (AnyXY){0, -room * (0.3 + 0.7 * sqrt(fabs(to - from) / strip->rect.w))});
    any_paint_stroke(strip->painter, width, dash, colour);
}

static void draw_arcs(const Strip *strip)
{
    const AnyHasse *hasse = &strip->frame->hasse;
    const AnyTheme *theme = strip->painter->theme;
    const guint recent =
        MIN(strip->shown->recent_comparisons, strip->has_circles ? MAX_ARCS : MAX_ARCS / 4);
    for (guint i = 1; i <= recent; i++)
        draw_arc(strip, strip->frame->lane->trace->less[strip->step->k - i], 1.2, 0, theme->edge);
    if (hasse->t > 0 && hasse->answer)
        draw_arc(strip, *hasse->answer, 2, 0,
                 any_colour_fade(theme->question, 1 - strip->frame->glide));
    else if (hasse->question)
        draw_arc(strip, *hasse->question, 2, 4.5, theme->question);
}

static AnyColour circle_colour(const AnyTheme *theme, Roles roles)
{
    if (roles.is_pivot)
        return theme->focus;
    return roles.is_placed ? theme->foreground : theme->card;
}

static AnyColour ring_colour(const AnyTheme *theme, Roles roles, gboolean is_asked)
{
    if (is_asked)
        return theme->question;
    return roles.is_placed ? theme->foreground : theme->edge;
}

static AnyColour bar_colour(const AnyTheme *theme, Roles roles)
{
    if (roles.is_pivot)
        return theme->focus;
    return roles.is_placed ? theme->foreground : any_colour_mix(theme->card, theme->edge, 0.7);
}

static void draw_circle(const Strip *strip, AnyItem x, Roles roles)
{
    AnyPainter *painter = strip->painter;
    const AnyTheme *theme = painter->theme;
    const AnyHasse *hasse = &strip->frame->hasse;
    const AnyXY centre = {item_x(strip, x), strip->middle};
    const double strength = any_hasse_strength(hasse, x), radius = strip->radius;
    const AnyColour fill = any_colour_mix(theme->card, circle_colour(theme, roles), strength);
    const gboolean asked = any_pair_has(hasse->question, x) && strip->frame->glide < 0.5;
    any_painter_tag(painter, ANY_LAYER_CELL, x);
    any_paint_disc(painter, centre, radius, fill);
    any_paint_ring(painter, centre, radius, asked ? 2.2 : 1.2,
                   any_colour_fade(ring_colour(theme, roles, asked), strength));
    if (roles.is_median)
        any_paint_ring(painter, centre, radius - 2, 1.3, theme->card);
    any_paint_text(painter, centre, hasse->labels[x],
                   any_text_style_centred(MAX(radius, 9), TRUE,
                                          any_colour_fade(any_colour_label(fill), sqrt(strength)),
                                          1.7 * radius));
    any_mark_relation(painter, hasse, x, (AnyXY){centre.x, centre.y - radius - 6}, 4);
}

static void draw_bars(const Strip *strip, const Roles *roles)
{
    const AnyTheme *theme = strip->painter->theme;
    const guint16 *heights = strip->frame->lane->trace->list->n_at_most;
    const double usual_width = strip->pitch * (strip->pitch > 5 ? 0.84 : 1);
    const AnyFastShapes shapes = any_fast_shapes_begin(strip->painter);
    for (guint x = 0; x < strip->n; x++) {
        const double height = 1 + (2 * strip->radius - 1) * heights[x] / strip->n;
        const double width = MAX(usual_width, roles[x].is_pivot ? 2 : 0);
        const AnyRect bar = {item_x(strip, x) - width / 2, strip->middle + strip->radius - height,
                             width, height};
        const double strength = any_hasse_strength(&strip->frame->hasse, x);
        any_painter_tag(strip->painter, ANY_LAYER_CELL, x);
        any_fast_shapes_bar(&shapes, bar,
                            any_colour_mix(theme->card, bar_colour(theme, roles[x]), strength));
    }
    any_fast_shapes_end(&shapes);
}

static void draw_items(const Strip *strip, const Roles *roles)
{
    if (!strip->has_circles)
        draw_bars(strip, roles);
    for (guint x = 0; x < strip->n; x++) {
        if (strip->has_circles)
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

/* Adds what @mark says to the @roles of the items of @list that it covers. */
static void add_roles(Roles *roles, const AnyItem *list, AnyMark mark)
{
    for (guint p = mark.from; p < mark.to; p++) {
        if (mark.kind == ANY_MARK_PLACED)
            roles[list[p]].is_placed = TRUE;
        else if (mark.kind == ANY_MARK_PIVOT)
            roles[list[p]].is_pivot = TRUE;
        else if (mark.kind == ANY_MARK_MEDIAN)
            roles[list[p]].is_median = TRUE;
    }
}

static void paint_content(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *frame)
{
    if (!keeps_list(frame->lane)) {
        any_paint_text(painter, (AnyXY){rect.x + rect.w / 2, rect.y + rect.h / 2},
                       _("It keeps no list, only the partial order."),
                       any_text_style_centred(13, FALSE, painter->theme->muted, rect.w));
        return;
    }
    const guint n = frame->from->diagram.n;
    g_autofree guint16 *from = any_invert_permutation(list_of(frame->from_list, frame->from), n);
    g_autofree guint16 *to = any_invert_permutation(list_of(frame->to_list, frame->to), n);
    const double pitch = MIN(rect.w / n, MAX_PITCH);
    const double radius = MIN(0.4 * pitch, MIN(0.25 * rect.h, 17));
    const AnyExplanation *shown = frame->list_glide < 0.5 ? frame->from_list : frame->to_list;
    const AnyStep *step = frame->glide < 0.5 ? frame->from : frame->to;
    Strip strip = {.painter = painter,
                   .frame = frame,
                   .shown = shown,
                   .step = step,
                   .n = n,
                   .rect = any_rect_inset(rect, (rect.w - pitch * n) / 2, 0),
                   .pitch = pitch,
                   .has_circles = radius >= LEAST_RADIUS,
                   .from = from,
                   .to = to};
    strip.radius = strip.has_circles ? radius : 0.33 * rect.h;
    strip.middle = rect.y + rect.h - strip.radius - (strip.has_circles ? 10 : 8);

    const GArray *marks = strip.shown->marks;
    g_autofree Roles *roles = g_new0(Roles, n);
    for (guint i = 0; i < marks->len; i++) {
        const AnyMark mark = g_array_index(marks, AnyMark, i);
        draw_mark(&strip, mark);
        add_roles(roles, list_of(shown, step), mark);
    }
    draw_arcs(&strip);
    draw_items(&strip, roles);
    any_painter_untag(painter);
}

static gboolean applies(const AnyPanelContext *context)
{
    return keeps_list(context->lane);
}

static void paint(AnyPainter *painter, AnyRect rect, const AnyPanelContext *context)
{
    const AnyRect inside =
        any_paint_term_card(painter, rect, _("The algorithm’s list"), ANY_TERM_LIST);
    any_paint_spotlight(painter, rect, context->view, &any_list_panel);
    paint_content(painter, inside, context->frame);
    const char *caption = context->frame->explanation->caption;
    if (caption)
        any_paint_card_note(painter, rect, 0.5, caption);
}

const AnyPanel any_list_panel = {
    .id = "list",
    .label = N_("The algorithm’s list"),
    .applies = applies,
    .paint = paint,
    .paint_content = paint_content,
    .place = ANY_PLACE_STRIP,
    .tall_height = 90,
    .strip = {.height = {.share = 0.18, .least = 86, .most = 120},
              .stays_if_cramped = TRUE,
              .side_by_side = {.share = 0.13, .least = 44, .most = 64},
              .storyboard_height = 50},
    .alone = {.least = {620, 120}, .width = 1280, .height = 260},
};
