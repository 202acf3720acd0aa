#include "draw/paint/fast-shapes.h"

#include <math.h>

AnyFastShapes any_fast_shapes_begin(AnyPainter *painter)
{
    AnyFastShapes ink = {.painter = painter};
    cairo_surface_t *surface = cairo_get_target(painter->cr);
    if (cairo_surface_get_type(surface) != CAIRO_SURFACE_TYPE_IMAGE)
        return ink;
    cairo_surface_flush(surface);
    ink.pixels = (guint32 *)cairo_image_surface_get_data(surface);
    ink.stride = cairo_image_surface_get_stride(surface) / 4;
    cairo_get_matrix(painter->cr, &ink.matrix);

    double left, top, right, bottom;
    cairo_clip_extents(painter->cr, &left, &top, &right, &bottom);
    cairo_matrix_transform_point(&ink.matrix, &left, &top);
    cairo_matrix_transform_point(&ink.matrix, &right, &bottom);
    ink.left = MAX((int)round(left), 0);
    ink.top = MAX((int)round(top), 0);
    ink.right = MIN((int)round(right), cairo_image_surface_get_width(surface));
    ink.bottom = MIN((int)round(bottom), cairo_image_surface_get_height(surface));
    return ink;
}

void any_fast_shapes_end(const AnyFastShapes *ink)
{
    if (ink->pixels)
        cairo_surface_mark_dirty(cairo_get_target(ink->painter->cr));
}

static AnyXY to_pixels(const AnyFastShapes *ink, AnyXY point)
{
    return (AnyXY){point.x * ink->matrix.xx + ink->matrix.x0,
                   point.y * ink->matrix.yy + ink->matrix.y0};
}

/* The channels lie 16 bits apart, so that one multiplication scales all three. */
static inline guint64 spread_channels(guint32 pixel)
{
    return (pixel | (guint64)pixel << 24) & 0x000000ff00ff00ffU;
}

static guint64 channels_of(AnyColour colour)
{
    return spread_channels((guint32)(255 * colour.r + 0.5) << 16 |
                           (guint32)(255 * colour.g + 0.5) << 8 | (guint32)(255 * colour.b + 0.5));
}

/* @alpha runs from 0 to 256. */
static inline void blend(guint32 *pixel, guint64 channels, guint alpha)
{
    const guint64 sum =
        (spread_channels(*pixel) * (256 - alpha) + channels * alpha + 0x8000800080U) >> 8 &
        0x000000ff00ff00ffU;
    *pixel = (guint32)(sum | sum >> 24) | 0xff000000U;
}

/* One axis of the image, for a line that runs along it or across it. */
typedef struct {
    double from, to;
    int low, high;
    gssize step;
} Axis;

void any_fast_shapes_line(const AnyFastShapes *ink, AnyXY from, AnyXY to, double width,
                          AnyColour colour)
{
    if (!ink->pixels) {
        any_paint_line(ink->painter, from, to, width, colour);
        return;
    }
    from = to_pixels(ink, from);
    to = to_pixels(ink, to);
    const Axis x = {from.x, to.x, ink->left, ink->right, 1},
               y = {from.y, to.y, ink->top, ink->bottom, ink->stride};
    const gboolean steep = fabs(to.y - from.y) > fabs(to.x - from.x);
    const Axis along = steep ? y : x, across = steep ? x : y;
    if (fabs(along.to - along.from) < 0.5)
        return;
    const double slope = (across.to - across.from) / (along.to - along.from);
    const double thickness = width * ink->matrix.xx * sqrt(1 + slope * slope);
    const int first = (int)MAX(round(MIN(along.from, along.to)), along.low);
    const int last = (int)MIN(round(MAX(along.from, along.to)), along.high);

    /* In 16.16 fixed point. A line thinner than a pixel is one pixel wide, and paler. */
    const gint64 span = (gint64)(65536 * MAX(thickness, 1)), advance = (gint64)(65536 * slope);
    gint64 start = (gint64)(65536 * (across.from + (first + 0.5 - along.from) * slope)) - span / 2;
    const guint64 channels = channels_of(colour);
    const guint alpha = (guint)(256 * colour.a * MIN(thickness, 1));
    const gint64 low = (gint64)across.low << 16, high = ((gint64)across.high << 16) - span;
    for (int i = first; i < last; i++, start += advance) {
        if (start < low || start >= high)
            continue;
        guint32 *pixel = ink->pixels + i * along.step + (start >> 16) * across.step;
        const guint32 *end = ink->pixels + i * along.step + ((start + span) >> 16) * across.step;
        blend(pixel, channels, alpha * (65536 - (start & 0xffff)) >> 16);
        for (pixel += across.step; pixel < end; pixel += across.step)
            blend(pixel, channels, alpha);
        blend(pixel, channels, alpha * ((start + span) & 0xffff) >> 16);
    }
}

void any_fast_shapes_dot(const AnyFastShapes *ink, AnyXY centre, double radius, AnyColour colour)
{
    if (!ink->pixels) {
        any_paint_disc(ink->painter, centre, radius, colour);
        return;
    }
    centre = to_pixels(ink, centre);
    const double reach = radius * ink->matrix.xx + 0.5;
    const guint64 channels = channels_of(colour);
    for (int y = MAX((int)(centre.y - reach), ink->top); y < MIN(centre.y + reach, ink->bottom);
         y++)
        for (int x = MAX((int)(centre.x - reach), ink->left); x < MIN(centre.x + reach, ink->right);
             x++) {
            const double dx = x + 0.5 - centre.x, dy = y + 0.5 - centre.y;
            const double cover = reach - sqrt(dx * dx + dy * dy);
            if (cover > 0)
                blend(ink->pixels + y * ink->stride + x, channels,
                      (guint)(256 * colour.a * MIN(cover, 1)));
        }
}

void any_fast_shapes_bar(const AnyFastShapes *ink, AnyRect rect, AnyColour colour)
{
    if (!ink->pixels) {
        any_paint_box(ink->painter, rect, 0, colour);
        return;
    }
    /* Whole pixels, so that thin bars side by side leave no seams. */
    const AnyXY from = to_pixels(ink, (AnyXY){rect.x, rect.y});
    const AnyXY to = to_pixels(ink, (AnyXY){rect.x + rect.w, rect.y + rect.h});
    const int left = MAX((int)(from.x + 0.5), ink->left),
              right = MIN((int)(to.x + 0.5), ink->right);
    const int top = MAX((int)(from.y + 0.5), ink->top),
              bottom = MIN((int)(to.y + 0.5), ink->bottom);
    const guint64 channels = channels_of(colour);
    const guint alpha = (guint)(256 * colour.a);
    for (int y = top; y < bottom; y++)
        for (int x = left; x < right; x++)
            blend(ink->pixels + y * ink->stride + x, channels, alpha);
}
