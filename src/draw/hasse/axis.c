/* The vertical axis of a Hasse diagram, which says what the height of a node stands for. */
#include "base/text.h"
#include "draw/hasse/draw-context.h"
#include "draw/paint/text.h"
#include "draw/paint/ticks.h"

/* The least distances between two ticks. */
#define TICK_DISTANCE 45
#define LEVEL_TICK_DISTANCE 30

static const struct {
    const char *title;
    AnyTerm term;
    gboolean is_ordinal; /* it counts from 1 to n at most, and its title is a word, not a symbol */
} AXES[] = {
    [ANY_HEIGHT_RHO] = {.title = "ρ", .term = ANY_TERM_RHO},
    [ANY_HEIGHT_DELTA] = {.title = "Δ", .term = ANY_TERM_DELTA},
    [ANY_HEIGHT_LEVEL] = {.title = N_("level"), .term = ANY_TERM_LEVEL, .is_ordinal = TRUE},
    [ANY_HEIGHT_PLACE] = {.title = N_("estimated place"),
                          .term = ANY_TERM_PLACE,
                          .is_ordinal = TRUE},
};

/* The difference between the values of two ticks. */
static double tick_step(const AnyGeometry *geometry)
{
    const double distance =
        geometry->height == ANY_HEIGHT_LEVEL ? LEVEL_TICK_DISTANCE : TICK_DISTANCE;
    const double max_ticks = (geometry->bottom - geometry->top) / distance;
    if (geometry->height != ANY_HEIGHT_RHO) {
        const double step = any_round_step(geometry->high - geometry->low, max_ticks);
        return MAX(step, 1);
    }
    if (max_ticks < 4)
        return 0.5;
    if (max_ticks < 12)
        return 0.25;
    return any_round_step(1, max_ticks);
}

static double tick_y(const AnyGeometry *geometry, double value)
{
    if (geometry->height == ANY_HEIGHT_LEVEL)
        return geometry->level_ys[(guint)CLAMP(value, 1, geometry->n)];
    return any_geometry_y_of(geometry, value);
}

static char *tick_text(AnyHeight height, double value)
{
    return height == ANY_HEIGHT_DELTA ? any_text_signed((int)value) : g_strdup_printf("%g", value);
}

static void draw_ticks(const AnyHasseContext *context)
{
    AnyPainter *painter = context->painter;
    const AnyRect area = context->area;
    const AnyGeometry *now = &context->now;
    const AnyTextStyle style = {.size = 11,
                                .colour = painter->theme->muted,
                                .x = 1,
                                .y = 0.5,
                                .width = ANY_HASSE_AXIS_WIDTH - 14};
    const double step = tick_step(now);
    const int first = (int)ceil(MIN(now->low, 1) / step);
    for (int i = first; i * step <= now->high + 1e-9; i++) {
        const double value = i * step;
        if (AXES[now->height].is_ordinal && (i == 0 || value > now->n))
            continue;
        const double y = tick_y(now, value);
        if (y < MAX(area.y, now->top - 1) || y > area.y + area.h)
            continue;
        g_autofree char *text = tick_text(now->height, value);
        any_paint_box(painter, (AnyRect){area.x, y - 0.5, area.w, 1}, 0, painter->theme->faint);
        any_paint_text(painter, (AnyXY){area.x - 4, y}, text, style);
    }
}

static void draw_title(AnyPainter *painter, AnyRect area, AnyHeight height)
{
    const AnyColour colour = painter->theme->foreground;
    cairo_save(painter->cr);
    cairo_translate(painter->cr, area.x - ANY_HASSE_AXIS_WIDTH + 3, area.y + area.h / 2);
    if (AXES[height].is_ordinal) {
        cairo_rotate(painter->cr, -G_PI_2);
        any_paint_text(painter, (AnyXY){0, 0}, _(AXES[height].title),
                       any_text_style_centred(12, FALSE, colour, area.h));
    } else {
        any_paint_text(painter, (AnyXY){0, 0}, AXES[height].title,
                       any_text_style_centred(15, TRUE, colour, 0));
    }
    cairo_restore(painter->cr);
}

void any_hasse_draw_axis(const AnyHasseContext *context)
{
    const AnyRect area = context->area;
    const AnyHeight height = context->now.height;
    draw_ticks(context);
    draw_title(context->painter, area, height);

    const AnyRect strip = {area.x - ANY_HASSE_AXIS_WIDTH - 6, area.y, ANY_HASSE_AXIS_WIDTH + 2,
                           area.h};
    any_painter_add_spot(context->painter, ANY_SPOT_TERM, (int)AXES[height].term, strip);
}
