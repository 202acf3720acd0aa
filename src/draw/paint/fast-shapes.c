#include "draw/paint/fast-shapes.h"

#include <math.h>

/* Opacity is an integer from 0 to this. */
#define OPAQUE 256

/* Lines are traced in fixed point, with 16 bits for the fraction of a pixel. */
#define FRACTION_BITS 16
#define ONE_PIXEL (1 << FRACTION_BITS)
#define FRACTION_MASK (ONE_PIXEL - 1)

/* The blue, red and green of a pixel, each in the lower half of 16 bits, so that one multiplication
 * scales all three. */
typedef guint64 Channels;
#define CHANNELS_MASK 0x000000ff00ff00ffU
#define CHANNELS_ROUNDING 0x0000008000800080U
#define PIXEL_ALPHA 0xff000000U

AnyFastShapes any_fast_shapes_begin(AnyPainter *painter)
{
    AnyFastShapes shapes = {.painter = painter};
    cairo_surface_t *surface = cairo_get_target(painter->cr);
    if (cairo_surface_get_type(surface) != CAIRO_SURFACE_TYPE_IMAGE)
        return shapes;
    cairo_surface_flush(surface);
    shapes.pixels = (guint32 *)cairo_image_surface_get_data(surface);
    shapes.stride = cairo_image_surface_get_stride(surface) / (int)sizeof *shapes.pixels;
    cairo_get_matrix(painter->cr, &shapes.matrix);

    double left, top, right, bottom;
    cairo_clip_extents(painter->cr, &left, &top, &right, &bottom);
    cairo_matrix_transform_point(&shapes.matrix, &left, &top);
    cairo_matrix_transform_point(&shapes.matrix, &right, &bottom);
    shapes.left = MAX((int)round(left), 0);
    shapes.top = MAX((int)round(top), 0);
    shapes.right = MIN((int)round(right), cairo_image_surface_get_width(surface));
    shapes.bottom = MIN((int)round(bottom), cairo_image_surface_get_height(surface));
    return shapes;
}

void any_fast_shapes_end(const AnyFastShapes *shapes)
{
    if (shapes->pixels)
        cairo_surface_mark_dirty(cairo_get_target(shapes->painter->cr));
}

static AnyXY to_pixels(const AnyFastShapes *shapes, AnyXY point)
{
    return (AnyXY){point.x * shapes->matrix.xx + shapes->matrix.x0,
                   point.y * shapes->matrix.yy + shapes->matrix.y0};
}

static inline Channels channels_of_pixel(guint32 pixel)
{
    return (pixel | (guint64)pixel << 24) & CHANNELS_MASK;
}

static inline guint32 pixel_of_channels(Channels channels)
{
    return (guint32)(channels | channels >> 24) | PIXEL_ALPHA;
}

static Channels channels_of_colour(AnyColour colour)
{
    return channels_of_pixel(any_colour_to_rgb(colour));
}

/* Lays @colour over @pixel, with an @opacity from 0 to OPAQUE. */
static inline void blend(guint32 *pixel, Channels colour, guint opacity)
{
    const guint64 sum = channels_of_pixel(*pixel) * (OPAQUE - opacity) + colour * opacity;
    *pixel = pixel_of_channels(((sum + CHANNELS_ROUNDING) / OPAQUE) & CHANNELS_MASK);
}

/* One axis of the image, for a line that runs along it or across it. */
typedef struct {
    double from, to; /* the line's ends */
    int low, high;   /* the clip */
    gssize step;     /* from one pixel to the next, in memory */
} Axis;

/* Goes @along the line pixel by pixel, and each time fills a short run of pixels @across it. */
static void trace_line(guint32 *pixels, Axis along, Axis across, double width, AnyColour colour)
{
    if (fabs(along.to - along.from) < 0.5)
        return;
    const double slope = (across.to - across.from) / (along.to - along.from);
    const double thickness = width * sqrt(1 + slope * slope);
    const int first = (int)MAX(round(MIN(along.from, along.to)), along.low);
    const int last = (int)MIN(round(MAX(along.from, along.to)), along.high);

    /* A line that is thinner than a pixel is drawn one pixel wide, and paler. */
    const gint64 run_length = (gint64)(ONE_PIXEL * MAX(thickness, 1));
    const guint opacity = (guint)(OPAQUE * colour.a * MIN(thickness, 1));
    const Channels channels = channels_of_colour(colour);

    const double first_middle = across.from + (first + 0.5 - along.from) * slope;
    const gint64 advance = (gint64)(ONE_PIXEL * slope);
    const gint64 least_start = (gint64)across.low << FRACTION_BITS;
    const gint64 start_limit = ((gint64)across.high << FRACTION_BITS) - run_length;
    gint64 start = (gint64)(ONE_PIXEL * first_middle) - run_length / 2;
    for (int i = first; i < last; i++, start += advance) {
        if (start < least_start || start >= start_limit)
            continue;
        const gint64 end = start + run_length;
        guint32 *pixel = pixels + i * along.step + (start >> FRACTION_BITS) * across.step;
        const guint32 *last_pixel = pixels + i * along.step + (end >> FRACTION_BITS) * across.step;
        /* The first and the last pixel of a run are covered only in part. */
        blend(pixel, channels, opacity * (ONE_PIXEL - (start & FRACTION_MASK)) >> FRACTION_BITS);
        for (pixel += across.step; pixel < last_pixel; pixel += across.step)
            blend(pixel, channels, opacity);
        blend(pixel, channels, opacity * (end & FRACTION_MASK) >> FRACTION_BITS);
    }
}

void any_fast_shapes_line(const AnyFastShapes *shapes, AnyXY from, AnyXY to, double width,
                          AnyColour colour)
{
    if (!shapes->pixels) {
        any_paint_line(shapes->painter, from, to, width, colour);
        return;
    }
    from = to_pixels(shapes, from);
    to = to_pixels(shapes, to);
    width *= shapes->matrix.xx;
    const Axis x = {from.x, to.x, .low = shapes->left, .high = shapes->right, .step = 1};
    const Axis y = {from.y, to.y, .low = shapes->top, .high = shapes->bottom,
                    .step = shapes->stride};
    const gboolean is_steep = fabs(to.y - from.y) > fabs(to.x - from.x);
    const Axis along = is_steep ? y : x;
    const Axis across = is_steep ? x : y;
    trace_line(shapes->pixels, along, across, width, colour);
}

void any_fast_shapes_dot(const AnyFastShapes *shapes, AnyXY centre, double radius, AnyColour colour)
{
    if (!shapes->pixels) {
        any_paint_disc(shapes->painter, centre, radius, colour);
        return;
    }
    centre = to_pixels(shapes, centre);
    /* A pixel whose middle is within this distance is covered, at least in part. */
    const double reach = radius * shapes->matrix.xx + 0.5;
    const int left = MAX((int)(centre.x - reach), shapes->left);
    const int top = MAX((int)(centre.y - reach), shapes->top);
    const double right = MIN(centre.x + reach, shapes->right);
    const double bottom = MIN(centre.y + reach, shapes->bottom);
    const Channels channels = channels_of_colour(colour);
    for (int y = top; y < bottom; y++)
        for (int x = left; x < right; x++) {
            const double dx = x + 0.5 - centre.x, dy = y + 0.5 - centre.y;
            const double coverage = reach - sqrt(dx * dx + dy * dy);
            if (coverage > 0)
                blend(shapes->pixels + y * shapes->stride + x, channels,
                      (guint)(OPAQUE * colour.a * MIN(coverage, 1)));
        }
}

void any_fast_shapes_bar(const AnyFastShapes *shapes, AnyRect rect, AnyColour colour)
{
    if (!shapes->pixels) {
        any_paint_box(shapes->painter, rect, 0, colour);
        return;
    }
    /* It covers whole pixels, so that thin bars side by side leave no seams. */
    const AnyXY from = to_pixels(shapes, (AnyXY){rect.x, rect.y});
    const AnyXY to = to_pixels(shapes, (AnyXY){rect.x + rect.w, rect.y + rect.h});
    const int left = MAX((int)(from.x + 0.5), shapes->left);
    const int right = MIN((int)(to.x + 0.5), shapes->right);
    const int top = MAX((int)(from.y + 0.5), shapes->top);
    const int bottom = MIN((int)(to.y + 0.5), shapes->bottom);
    const Channels channels = channels_of_colour(colour);
    const guint opacity = (guint)(OPAQUE * colour.a);
    for (int y = top; y < bottom; y++)
        for (int x = left; x < right; x++)
            blend(shapes->pixels + y * shapes->stride + x, channels, opacity);
}
