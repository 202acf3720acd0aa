#include "draw/chart/axes.h"

#include "draw/paint/text.h"
#include "draw/paint/ticks.h"

#include <math.h>

#define MAX_TICKS 40

typedef struct {
    guint count;
    double max;
    double values[MAX_TICKS];
} Ticks;

static Ticks ticks_of(AnyAxis *axis, double room, gboolean widen)
{
    const double base = axis->binary ? 2 : 10, count = CLAMP(room, 2, 11);
    if (axis->max <= axis->min)
        axis->max = axis->log ? axis->min * base : axis->min + 1;
    double low = axis->log ? log(axis->min) / log(base) : axis->min;
    double high = axis->log ? log(axis->max) / log(base) : axis->max;
    double step = axis->log ? ceil((high - low) / count - 1e-9) : any_round_step(high - low, count);
    if (axis->whole || axis->log)
        step = MAX(step, 1);
    if (widen) {
        const double unit = axis->log ? 1 : step;
        low = floor(low / unit + 1e-9) * unit;
        high = ceil(high / unit - 1e-9) * unit;
        axis->min = axis->log ? pow(base, low) : low;
        axis->max = axis->log ? pow(base, high) : high;
    }
    Ticks ticks = {.max = axis->max};
    for (int i = (int)ceil(low / step - 1e-9);
         i * step <= high + 1e-9 * step && ticks.count < MAX_TICKS; i++)
        ticks.values[ticks.count++] = axis->log ? pow(base, i * step) : i * step;
    return ticks;
}

/* All the ticks of an axis are written alike, as its @max requires. */
static char *tick_text(double value, double max)
{
    const double size = fabs(value);
    if (max >= 5e4 && size >= 1000 && fmod(size, 500) == 0)
        return size >= 1e6 ? g_strdup_printf("%gM", value / 1e6)
                           : g_strdup_printf("%gk", value / 1e3);
    if (size > 0 && size < 1e-4)
        return g_strdup_printf("%.*f", (int)ceil(-log10(size) - 1e-9), value);
    return g_strdup_printf("%s%g", value < 0 ? "−" : "", size);
}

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

static double widest(AnyPainter *painter, const Ticks *ticks, AnyTextStyle type)
{
    double width = 0;
    for (guint i = 0; i < ticks->count; i++) {
        g_autofree char *text = tick_text(ticks->values[i], ticks->max);
        const double measured = any_measure_text(painter, text, type).x;
        width = MAX(width, measured);
    }
    return width;
}

AnyAxes any_axes_draw(AnyPainter *painter, AnyRect rect, AnyAxis x, AnyAxis y, double type_size)
{
    const AnyTheme *theme = painter->theme;
    const double line = 1.45 * type_size;
    const AnyTextStyle beside = {.size = type_size, .colour = theme->muted, .x = 1, .y = 0.5};
    const AnyTextStyle below = {.size = type_size, .colour = theme->muted, .x = 0.5};
    AnyAxes axes = {rect, x, y};
    AnyRect *area = &axes.area;
    any_rect_cut_top(area, line / 2, 0);
    any_rect_cut_bottom(area, x.label ? 2.1 * line : 1.1 * line, 0);
    const Ticks y_ticks = ticks_of(&axes.y, area->h / (2.3 * type_size), TRUE);
    any_rect_cut_left(area, (y.label ? 1.2 * line : 0) + widest(painter, &y_ticks, beside), 6);
    const Ticks x_ticks =
        ticks_of(&axes.x, area->w / (type_size * (x.max >= 1000 && !x.log ? 4.6 : 3.2)), FALSE);
    any_rect_cut_right(area, widest(painter, &x_ticks, below) / 2, 0);

    for (guint i = 0; i < y_ticks.count; i++) {
        g_autofree char *text = tick_text(y_ticks.values[i], y_ticks.max);
        const double place = any_axes_place(&axes, 1, y_ticks.values[i]).y;
        any_paint_box(painter, (AnyRect){area->x, place - 0.5, area->w, 1}, 0,
                      y_ticks.values[i] == 0 ? theme->edge : theme->faint);
        any_paint_text(painter, (AnyXY){area->x - 6, place}, text, beside);
    }
    for (guint i = 0; i < x_ticks.count; i++) {
        g_autofree char *text = tick_text(x_ticks.values[i], x_ticks.max);
        const double place = any_axes_place(&axes, x_ticks.values[i], 1).x;
        any_paint_box(painter, (AnyRect){place - 0.5, area->y + area->h, 1, 4}, 0, theme->edge);
        any_paint_text(painter, (AnyXY){place, area->y + area->h + 4}, text, below);
    }
    any_paint_box(painter, (AnyRect){area->x, area->y + area->h - 0.5, area->w, 1}, 0, theme->edge);

    any_painter_add_spot(painter, ANY_SPOT_TERM, (int)y.term,
                         (AnyRect){rect.x, area->y, area->x - rect.x, area->h});
    any_painter_add_spot(painter, ANY_SPOT_TERM, (int)x.term,
                         (AnyRect){area->x, area->y + area->h + 2, area->w,
                                   rect.y + rect.h - area->y - area->h - 2});
    if (x.label)
        any_paint_text(painter, (AnyXY){area->x + area->w / 2, rect.y + rect.h - line / 2}, x.label,
                       any_text_style_centred(type_size, FALSE, theme->ink, area->w));
    if (y.label) {
        cairo_save(painter->cr);
        cairo_translate(painter->cr, rect.x + line / 2, area->y + area->h / 2);
        cairo_rotate(painter->cr, -G_PI_2);
        any_paint_text(painter, (AnyXY){0, 0}, y.label,
                       any_text_style_centred(type_size, FALSE, theme->ink, area->h + line));
        cairo_restore(painter->cr);
    }
    return axes;
}
