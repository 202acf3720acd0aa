#include "draw/chart/axes.h"

#include "draw/paint/text.h"
#include "draw/paint/ticks.h"

#include <math.h>

#define MAX_TICKS 40

/* It keeps a rounding error from adding or losing a tick. */
#define EPSILON 1e-9

#define TICK_LENGTH 4
#define Y_TEXT_GAP 6

typedef struct {
    guint count;
    double max; /* of the axis */
    double values[MAX_TICKS];
} Ticks;

static double base_of(const AnyAxis *axis)
{
    return axis->binary ? 2 : 10;
}

/* Ticks are evenly spaced on a scale: that of the values or, on a log axis, of their exponents. */
static double to_scale(const AnyAxis *axis, double value)
{
    return axis->log ? log(value) / log(base_of(axis)) : value;
}

static double from_scale(const AnyAxis *axis, double scaled)
{
    return axis->log ? pow(base_of(axis), scaled) : scaled;
}

/* The distance between two ticks on the scale, if there is @room for about so many. */
static double tick_step(const AnyAxis *axis, double range, double room)
{
    const double count = CLAMP(room, 2, 11);
    if (axis->log)
        return MAX(ceil(range / count - EPSILON), 1);
    const double step = any_round_step(range, count);
    return axis->whole ? MAX(step, 1) : step;
}

/* An empty range is widened first. With @round_ends, so is any range, to round values. */
static Ticks choose_ticks(AnyAxis *axis, double room, gboolean round_ends)
{
    if (axis->max <= axis->min)
        axis->max = axis->log ? axis->min * base_of(axis) : axis->min + 1;
    double low = to_scale(axis, axis->min);
    double high = to_scale(axis, axis->max);
    const double step = tick_step(axis, high - low, room);
    if (round_ends) {
        const double unit = axis->log ? 1 : step;
        low = floor(low / unit + EPSILON) * unit;
        high = ceil(high / unit - EPSILON) * unit;
        axis->min = from_scale(axis, low);
        axis->max = from_scale(axis, high);
    }
    Ticks ticks = {.max = axis->max};
    const int first = (int)ceil(low / step - EPSILON);
    for (int i = first; i * step <= high + EPSILON * step && ticks.count < MAX_TICKS; i++)
        ticks.values[ticks.count++] = from_scale(axis, i * step);
    return ticks;
}

/* On an axis that goes far, round values are shortened, as in "2.5k". The caller frees the text. */
static char *tick_text(const Ticks *ticks, guint index)
{
    const double value = ticks->values[index];
    const double size = fabs(value);
    const gboolean is_shortened = ticks->max >= 5e4 && size >= 1000 && fmod(size, 500) == 0;
    if (is_shortened && size >= 1e6)
        return g_strdup_printf("%gM", value / 1e6);
    if (is_shortened)
        return g_strdup_printf("%gk", value / 1e3);
    /* Here %g would write an exponent. */
    if (size > 0 && size < 1e-4)
        return g_strdup_printf("%.*f", (int)ceil(-log10(size) - EPSILON), value);
    return g_strdup_printf("%s%g", value < 0 ? "−" : "", size);
}

/* How far along the axis @value lies: 0 at its start, and 1 at its end. */
static double share_of(const AnyAxis *axis, double value)
{
    if (!axis->log)
        return (value - axis->min) / (axis->max - axis->min);
    return value > 0 ? MAX(log(value / axis->min) / log(axis->max / axis->min), -1) : -1;
}

AnyXY any_axes_place(const AnyAxes *axes, double x, double y)
{
    return (AnyXY){axes->area.x + axes->area.w * share_of(&axes->x, x),
                   axes->area.y + axes->area.h * (1 - share_of(&axes->y, y))};
}

static double widest_text(AnyPainter *painter, const Ticks *ticks, AnyTextStyle style)
{
    double width = 0;
    for (guint i = 0; i < ticks->count; i++) {
        g_autofree char *text = tick_text(ticks, i);
        const double measured = any_measure_text(painter, text, style).x;
        width = MAX(width, measured);
    }
    return width;
}

/* Each has a grid line across the plot. */
static void draw_y_ticks(AnyPainter *painter, const AnyAxes *axes, const Ticks *ticks,
                         AnyTextStyle style)
{
    const AnyRect area = axes->area;
    for (guint i = 0; i < ticks->count; i++) {
        g_autofree char *text = tick_text(ticks, i);
        const double y = any_axes_place(axes, 1, ticks->values[i]).y;
        const AnyColour colour =
            ticks->values[i] == 0 ? painter->theme->edge : painter->theme->faint;
        any_paint_box(painter, (AnyRect){area.x, y - 0.5, area.w, 1}, 0, colour);
        any_paint_text(painter, (AnyXY){area.x - Y_TEXT_GAP, y}, text, style);
    }
}

static void draw_x_axis(AnyPainter *painter, const AnyAxes *axes, const Ticks *ticks,
                        AnyTextStyle style)
{
    const AnyRect area = axes->area;
    const double bottom = area.y + area.h;
    for (guint i = 0; i < ticks->count; i++) {
        g_autofree char *text = tick_text(ticks, i);
        const double x = any_axes_place(axes, ticks->values[i], 1).x;
        any_paint_box(painter, (AnyRect){x - 0.5, bottom, 1, TICK_LENGTH}, 0, painter->theme->edge);
        any_paint_text(painter, (AnyXY){x, bottom + TICK_LENGTH}, text, style);
    }
    any_paint_box(painter, (AnyRect){area.x, bottom - 0.5, area.w, 1}, 0, painter->theme->edge);
}

/* The margins between the plot's area and the whole @rect explain their axes under the pointer. */
static void add_axis_spots(AnyPainter *painter, const AnyAxes *axes, AnyRect rect)
{
    const AnyRect area = axes->area;
    const AnyRect left_margin = {rect.x, area.y, area.x - rect.x, area.h};
    const AnyRect bottom_margin = {area.x, area.y + area.h + 2, area.w,
                                   rect.y + rect.h - area.y - area.h - 2};
    any_painter_add_spot(painter, ANY_SPOT_TERM, (int)axes->y.term, left_margin);
    any_painter_add_spot(painter, ANY_SPOT_TERM, (int)axes->x.term, bottom_margin);
}

static double line_height(double font_size)
{
    return 1.45 * font_size;
}

static void draw_labels(AnyPainter *painter, const AnyAxes *axes, AnyRect rect, double font_size)
{
    const AnyRect area = axes->area;
    const AnyColour colour = painter->theme->foreground;
    const double line = line_height(font_size);
    if (axes->x.label)
        any_paint_text(painter, (AnyXY){area.x + area.w / 2, rect.y + rect.h - line / 2},
                       axes->x.label, any_text_style_centred(font_size, FALSE, colour, area.w));
    if (axes->y.label) {
        cairo_save(painter->cr);
        cairo_translate(painter->cr, rect.x + line / 2, area.y + area.h / 2);
        cairo_rotate(painter->cr, -G_PI_2);
        any_paint_text(painter, (AnyXY){0, 0}, axes->y.label,
                       any_text_style_centred(font_size, FALSE, colour, area.h + line));
        cairo_restore(painter->cr);
    }
}

AnyAxes any_axes_draw(AnyPainter *painter, AnyRect rect, AnyAxis x, AnyAxis y, double font_size)
{
    const AnyTheme *theme = painter->theme;
    const AnyTextStyle y_style = {.size = font_size, .colour = theme->muted, .x = 1, .y = 0.5};
    const AnyTextStyle x_style = {.size = font_size, .colour = theme->muted, .x = 0.5};
    const double line = line_height(font_size);
    const double bottom_margin = x.label ? 2.1 * line : 1.1 * line;
    const double y_label_width = y.label ? 1.2 * line : 0;
    const gboolean has_long_x_texts = x.max >= 1000 && !x.log;
    const double x_tick_room = font_size * (has_long_x_texts ? 4.6 : 3.2);
    const double y_tick_room = 2.3 * font_size;

    /* The height decides the y ticks, whose texts decide the width, which decides the x ticks. */
    AnyAxes axes = {.area = rect, .x = x, .y = y};
    any_rect_cut_top(&axes.area, line / 2, 0);
    any_rect_cut_bottom(&axes.area, bottom_margin, 0);
    const Ticks y_ticks = choose_ticks(&axes.y, axes.area.h / y_tick_room, TRUE);
    any_rect_cut_left(&axes.area, y_label_width + widest_text(painter, &y_ticks, y_style),
                      Y_TEXT_GAP);
    const Ticks x_ticks = choose_ticks(&axes.x, axes.area.w / x_tick_room, FALSE);
    any_rect_cut_right(&axes.area, widest_text(painter, &x_ticks, x_style) / 2, 0);

    draw_y_ticks(painter, &axes, &y_ticks, y_style);
    draw_x_axis(painter, &axes, &x_ticks, x_style);
    add_axis_spots(painter, &axes, rect);
    draw_labels(painter, &axes, rect, font_size);
    return axes;
}
