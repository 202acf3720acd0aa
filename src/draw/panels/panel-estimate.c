/* The panel of the estimate: a bar for each item, with its distance from its true place. */
#include "draw/paint/card.h"
#include "draw/paint/fast-shapes.h"
#include "draw/paint/text.h"
#include "draw/panels/all-panels.h"
#include "draw/panels/item-rows.h"

#include <math.h>

/* The pitch is the distance from one bar to the next. */
#define MAX_PITCH 76.0
#define LEAST_PITCH_FOR_LABELS 15.0
#define LEAST_PITCH_FOR_ARROWS 24.0

typedef struct {
    const AnyLaneFrame *frame;
    const AnyList *list;
    AnyRect bars;
    double pitch;
    double delta_range;       /* of the Δ colours */
    const guint16 *from, *to; /* each item's place */
} Strip;

static AnyRect bar_of(const Strip *strip, AnyItem x)
{
    const double gap = strip->pitch > 5 ? 0.16 * strip->pitch : 0;
    const double share =
        strip->frame->view->hide_values ? 1 : (double)strip->list->n_at_most[x] / strip->list->n;
    const double height = any_mix(2, strip->bars.h, share);
    const double place = any_mix(strip->from[x], strip->to[x], strip->frame->glide);
    return (AnyRect){strip->bars.x + strip->pitch * place + gap / 2,
                     strip->bars.y + strip->bars.h - height, strip->pitch - gap, height};
}

static AnyColour colour_of(const AnyPainter *painter, const Strip *strip, AnyItem x)
{
    return any_hasse_colour(painter, &strip->frame->hasse, strip->frame->view->fill,
                            strip->delta_range, x);
}

/* The caller frees the text. */
static char *describe_distance(int distance, double pitch)
{
    if (pitch < LEAST_PITCH_FOR_ARROWS)
        return g_strdup_printf("%d", ABS(distance));
    if (distance < 0)
        return g_strdup_printf("←%d", -distance);
    return g_strdup_printf("%d→", distance);
}

static void draw_labels(AnyPainter *painter, const Strip *strip, AnyItem x, AnyColour fill)
{
    const AnyLaneFrame *frame = strip->frame;
    const AnyTheme *theme = painter->theme;
    const AnyRect bar = bar_of(strip, x);
    const double centre = bar.x + bar.w / 2;
    const double strength = any_hasse_strength(&frame->hasse, x);
    const double size = CLAMP(0.55 * strip->pitch, 10, 14);
    if (frame->view->hide_values) {
        any_paint_text(painter, (AnyXY){centre, bar.y + bar.h / 2}, frame->hasse.labels[x],
                       any_text_style_centred(size + 3, TRUE, any_colour_label(fill), bar.w));
        return;
    }
    const AnyColour colour = any_pair_has(frame->hasse.question, x)
                                 ? any_colour_mix(theme->question, theme->foreground, frame->glide)
                                 : theme->foreground;
    any_paint_text(
        painter, (AnyXY){centre, bar.y + bar.h + 9}, frame->hasse.labels[x],
        any_text_style_centred(size, TRUE, any_colour_fade(colour, strength), strip->pitch - 1));

    const guint16 *places = frame->glide < 0.5 ? strip->from : strip->to;
    const int distance = strip->list->rank[x] - places[x];
    if (distance == 0 || frame->hasse.relations ||
        !any_shows(frame->view->hidden, ANY_ELEMENT_ERROR_VALUE))
        return;
    g_autofree char *text = describe_distance(distance, strip->pitch);
    any_paint_text(painter, (AnyXY){centre, bar.y - 7}, text,
                   any_text_style_centred(size - 2, TRUE, theme->wrong, strip->pitch));
}

/* Where bars are too thin for numbers: the outline that the sorted list would have. */
static void draw_sorted_outline(AnyPainter *painter, const Strip *strip)
{
    const AnyRect bars = strip->bars;
    const guint n = strip->list->n;
    g_autofree guint16 *sorted = any_invert_permutation(strip->list->rank, n);
    for (guint p = 0; p < n; p++) {
        const double height = any_mix(2, bars.h, (double)strip->list->n_at_most[sorted[p]] / n);
        /* A point within a straight part of the outline adds nothing to it. */
        const gboolean is_straight = p > 0 && p + 1 < n &&
                                     strip->list->n_at_most[sorted[p - 1]] == p &&
                                     strip->list->n_at_most[sorted[p]] == p + 1 &&
                                     strip->list->n_at_most[sorted[p + 1]] == p + 2;
        if (!is_straight)
            cairo_line_to(painter->cr, bars.x + (p + 0.5) * strip->pitch, bars.y + bars.h - height);
    }
    any_paint_stroke(painter, 1.2, 0, painter->theme->wrong);
}

/* Where the diagram has no room for them: each item's bar of uncertainty, around its estimated
 * rank. */
static void draw_spreads(AnyPainter *painter, const Strip *strip)
{
    const AnyRect bars = strip->bars;
    const AnyFastShapes shapes = any_fast_shapes_begin(painter);
    for (guint x = 0; x < strip->list->n; x++) {
        const AnyRect bar = bar_of(strip, x);
        const double middle = (bar.x + bar.w / 2 - bars.x) / bars.w;
        const double reach = any_hasse_spread(&strip->frame->hasse, x);
        const double top = MIN(middle + reach, 1), bottom = MAX(middle - reach, 0);
        any_fast_shapes_bar(
            &shapes, (AnyRect){bar.x, bars.y + bars.h * (1 - top), bar.w, bars.h * (top - bottom)},
            any_colour_fade(painter->theme->focus, 0.45));
    }
    any_fast_shapes_end(&shapes);
}

static void draw_thin_bars(AnyPainter *painter, const Strip *strip)
{
    const AnyFastShapes shapes = any_fast_shapes_begin(painter);
    for (guint x = 0; x < strip->list->n; x++) {
        any_painter_tag(painter, ANY_LAYER_BAR, x);
        any_fast_shapes_bar(&shapes, bar_of(strip, x), colour_of(painter, strip, x));
    }
    any_painter_untag(painter);
    any_fast_shapes_end(&shapes);
    if (strip->frame->hasse.from_spreads)
        draw_spreads(painter, strip);
    if (!strip->frame->view->hide_values)
        draw_sorted_outline(painter, strip);
}

static void paint_content(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *frame)
{
    const AnyList *list = frame->lane->trace->list;
    g_autofree guint16 *from = any_invert_permutation(frame->from->estimate, list->n);
    g_autofree guint16 *to = any_invert_permutation(frame->to->estimate, list->n);
    const double pitch = MIN(rect.w / list->n, MAX_PITCH);
    const gboolean labelled = pitch >= LEAST_PITCH_FOR_LABELS;
    Strip strip = {.frame = frame,
                   .list = list,
                   .bars = any_rect_inset(rect, (rect.w - pitch * list->n) / 2, 0),
                   .pitch = pitch,
                   .delta_range = any_hasse_range(&frame->hasse),
                   .from = from,
                   .to = to};
    any_rect_cut_bottom(&strip.bars, labelled && !frame->view->hide_values ? 17 : 3, 0);
    any_rect_cut_top(&strip.bars, labelled ? 11 : 4, 0);

    if (!labelled)
        draw_thin_bars(painter, &strip);
    for (guint x = 0; x < list->n; x++) {
        const AnyRect bar = bar_of(&strip, x);
        if (labelled) {
            any_painter_tag(painter, ANY_LAYER_BAR, x);
            const AnyColour fill = colour_of(painter, &strip, x);
            any_paint_box(painter, bar, 3, fill);
            draw_labels(painter, &strip, x, fill);
        }
        any_mark_relation(painter, &frame->hasse, x, (AnyXY){bar.x + bar.w / 2, bar.y - 6},
                          MIN(pitch / 2.5, 4));
        any_painter_add_spot(painter, ANY_SPOT_ITEM, (int)x,
                             (AnyRect){bar.x - 1, rect.y, bar.w + 2, rect.h});
    }
    any_painter_untag(painter);
}

/* A lesson that has not introduced ρ yet names no estimator at all. The caller frees the title. */
static char *title_of(const AnyLaneFrame *frame)
{
    if (!any_shows(frame->view->hidden, ANY_ELEMENT_RHO))
        return g_strdup(_("Estimate"));
    return g_strdup_printf(_("Estimate (%s)"), _(frame->lane->trace->curve.estimator->name));
}

/* How to read the bars, when they are painted at this @width. */
static const char *reading_hint(const AnyLaneFrame *frame, double width)
{
    if (frame->view->hide_values || !any_shows(frame->view->hidden, ANY_ELEMENT_ERROR_VALUE))
        return _("smallest first");
    if (width / frame->lane->trace->list->n >= LEAST_PITCH_FOR_LABELS)
        return _("above a bar: how far it is from its place");
    if (frame->hasse.from_spreads)
        return _("the line is the sorted list; blue: each item’s uncertainty");
    return _("the line is the sorted list");
}

static void paint(AnyPainter *painter, AnyRect rect, const AnyPanelContext *context)
{
    g_autofree char *title = title_of(context->frame);
    const AnyRect inside = any_paint_term_card(painter, rect, title, ANY_TERM_ESTIMATE);
    any_paint_spotlight(painter, rect, context->view, &any_estimate_panel);
    const double title_width =
        any_measure_text(painter, title, (AnyTextStyle){.size = 13, .bold = TRUE}).x;
    any_paint_text(
        painter, (AnyXY){rect.x + 24 + title_width, rect.y + 17},
        reading_hint(context->frame, inside.w),
        (AnyTextStyle){
            .size = 12, .colour = painter->theme->muted, .y = 0.5, .width = 0.6 * rect.w});
    paint_content(painter, inside, context->frame);
}

const AnyPanel any_estimate_panel = {
    .id = "estimate",
    .label = N_("Estimate"),
    .paint = paint,
    .paint_content = paint_content,
    .place = ANY_PLACE_STRIP,
    .tall_height = 40,
    .strip = {.height = {.share = 0.2, .least = 96, .most = 150},
              .share_if_only = 0.24,
              .side_by_side = {.share = 0.15, .least = 50, .most = 76},
              .storyboard_height = 58},
    .alone = {.least = {620, 130}, .width = 1280, .height = 300},
};
