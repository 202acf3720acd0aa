#include "draw/paint/fast-shapes.h"
#include "draw/paint/text.h"
#include "draw/panels/item-rows.h"
#include "draw/panels/panels.h"

#include <math.h>

#define MAX_PITCH 76.0

typedef struct {
    const AnyLaneFrame *lane_frame;
    const AnyList *list;
    AnyRect bars;
    double pitch;
    guint16 *from, *to; /* each item's place */
} Strip;

static AnyRect bar_of(const Strip *strip, AnyItem x)
{
    const double gap = strip->pitch > 5 ? 0.16 * strip->pitch : 0;
    const double share =
        strip->lane_frame->view->hide_values ? 1 : (double)strip->list->height[x] / strip->list->n;
    const double height = any_mix(2, strip->bars.h, share);
    return (AnyRect){strip->bars.x +
                         strip->pitch *
                             any_mix(strip->from[x], strip->to[x], strip->lane_frame->glide) +
                         gap / 2,
                     strip->bars.y + strip->bars.h - height, strip->pitch - gap, height};
}

static void draw_labels(AnyPainter *painter, const Strip *strip, AnyItem x, AnyColour fill)
{
    const AnyLaneFrame *lane_frame = strip->lane_frame;
    const AnyTheme *theme = painter->theme;
    const AnyRect bar = bar_of(strip, x);
    const double centre = bar.x + bar.w / 2, strength = any_hasse_strength(&lane_frame->hasse, x);
    const double size = CLAMP(0.55 * strip->pitch, 10, 14);
    if (lane_frame->view->hide_values) {
        any_paint_text(painter, (AnyXY){centre, bar.y + bar.h / 2}, lane_frame->hasse.labels[x],
                       any_text_style_centred(size + 3, TRUE, any_colour_label(fill), bar.w));
        return;
    }
    const AnyColour ink = any_pair_has(lane_frame->hasse.question, x)
                              ? any_colour_mix(theme->question, theme->ink, lane_frame->glide)
                              : theme->ink;
    any_paint_text(
        painter, (AnyXY){centre, bar.y + bar.h + 9}, lane_frame->hasse.labels[x],
        any_text_style_centred(size, TRUE, any_colour_fade(ink, strength), strip->pitch - 1));

    const int distance =
        strip->list->rank[x] - (lane_frame->glide < 0.5 ? strip->from : strip->to)[x];
    if (distance != 0 && !lane_frame->hasse.kin &&
        any_shows(lane_frame->view->hidden, ANY_ELEMENT_ERROR))
        any_paint_text_printf(painter, (AnyXY){centre, bar.y - 7},
                              any_text_style_centred(size - 2, TRUE, theme->wrong, strip->pitch),
                              strip->pitch < 24 ? "%d"
                              : distance < 0    ? "←%d"
                                                : "%d→",
                              ABS(distance));
}

/* Where bars are too thin for numbers: the outline that the sorted list would have. */
static void draw_goal(AnyPainter *painter, const Strip *strip)
{
    const AnyRect bars = strip->bars;
    const guint n = strip->list->n;
    g_autofree guint16 *sorted = any_places_in(strip->list->rank, n);
    for (guint p = 0; p < n; p++) {
        const double height = any_mix(2, bars.h, (double)strip->list->height[sorted[p]] / n);
        const gboolean plain_rise = p > 0 && p + 1 < n && strip->list->height[sorted[p - 1]] == p &&
                                    strip->list->height[sorted[p]] == p + 1 &&
                                    strip->list->height[sorted[p + 1]] == p + 2;
        if (!plain_rise)
            cairo_line_to(painter->cr, bars.x + (p + 0.5) * strip->pitch, bars.y + bars.h - height);
    }
    any_paint_stroke(painter, 1.2, 0, painter->theme->wrong);
}

/* Where the diagram has no room for them: each item's bar of uncertainty, around its estimated
 * rank. */
static void draw_spreads(AnyPainter *painter, const Strip *strip)
{
    const AnyRect bars = strip->bars;
    const AnyFastShapes ink = any_fast_shapes_begin(painter);
    for (guint x = 0; x < strip->list->n; x++) {
        const AnyRect bar = bar_of(strip, x);
        const double middle = (bar.x + bar.w / 2 - bars.x) / bars.w,
                     reach = any_hasse_spread(&strip->lane_frame->hasse, x);
        const double top = MIN(middle + reach, 1), bottom = MAX(middle - reach, 0);
        any_fast_shapes_bar(
            &ink, (AnyRect){bar.x, bars.y + bars.h * (1 - top), bar.w, bars.h * (top - bottom)},
            any_colour_fade(painter->theme->focus, 0.45));
    }
    any_fast_shapes_end(&ink);
}

void any_panel_estimate(AnyPainter *painter, AnyRect rect, const AnyLaneFrame *lane_frame)
{
    const AnyList *list = lane_frame->lane->trace->list;
    g_autofree guint16 *from = any_places_in(lane_frame->from->estimate, list->n);
    g_autofree guint16 *to = any_places_in(lane_frame->to->estimate, list->n);
    const double pitch = MIN(rect.w / list->n, MAX_PITCH),
                 range = any_hasse_range(&lane_frame->hasse);
    const gboolean labelled = pitch >= ANY_LABEL_PITCH;
    Strip strip = {lane_frame, list, any_rect_inset(rect, (rect.w - pitch * list->n) / 2, 0),
                   pitch,      from, to};
    any_rect_cut_bottom(&strip.bars, labelled && !lane_frame->view->hide_values ? 17 : 3, 0);
    any_rect_cut_top(&strip.bars, labelled ? 11 : 4, 0);

    const AnyFastShapes ink = any_fast_shapes_begin(painter);
    for (guint x = 0; x < list->n && !labelled; x++) {
        any_painter_tag(painter, ANY_LAYER_BAR, x);
        any_fast_shapes_bar(
            &ink, bar_of(&strip, x),
            any_hasse_colour(painter, &lane_frame->hasse, lane_frame->view->fill, range, x));
    }
    any_painter_untag(painter);
    any_fast_shapes_end(&ink);
    if (!labelled && lane_frame->hasse.from_spreads)
        draw_spreads(painter, &strip);
    if (!labelled && !lane_frame->view->hide_values)
        draw_goal(painter, &strip);

    for (guint x = 0; x < list->n; x++) {
        const AnyRect bar = bar_of(&strip, x);
        if (labelled) {
            any_painter_tag(painter, ANY_LAYER_BAR, x);
            const AnyColour fill =
                any_hasse_colour(painter, &lane_frame->hasse, lane_frame->view->fill, range, x);
            any_paint_box(painter, bar, 3, fill);
            draw_labels(painter, &strip, x, fill);
        }
        any_mark_relation(painter, &lane_frame->hasse, x, (AnyXY){bar.x + bar.w / 2, bar.y - 6},
                          MIN(pitch / 2.5, 4));
        any_painter_add_spot(painter, ANY_SPOT_ITEM, (int)x,
                             (AnyRect){bar.x - 1, rect.y, bar.w + 2, rect.h});
    }
    any_painter_untag(painter);
}
