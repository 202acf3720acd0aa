/* The shapes of painter.h. Each is drawn on the surface or, if there is a recorder, recorded. */
#include "draw/paint/painter.h"

#include <math.h>

#define GAP_PER_DASH 0.7

void any_paint_fill(AnyPainter *painter, AnyColour colour)
{
    if (painter->recorder) {
        any_recorder_add_path(painter->recorder, painter->cr, (AnyDrawOp){.colour = colour});
        return;
    }
    cairo_set_source_rgba(painter->cr, colour.r, colour.g, colour.b, colour.a);
    cairo_fill(painter->cr);
}

void any_paint_pattern(AnyPainter *painter, double width, const double dashes[ANY_DASH_LENGTHS],
                       AnyColour colour)
{
    if (painter->recorder) {
        AnyDrawOp draw_op = {.colour = colour, .line_width = width};
        memcpy(draw_op.dashes, dashes, sizeof draw_op.dashes);
        any_recorder_add_path(painter->recorder, painter->cr, draw_op);
        return;
    }
    const gboolean is_dashed = dashes[0] > 0;
    cairo_set_dash(painter->cr, dashes, is_dashed ? ANY_DASH_LENGTHS : 0, 0);
    cairo_set_line_width(painter->cr, width);
    cairo_set_source_rgba(painter->cr, colour.r, colour.g, colour.b, colour.a);
    cairo_stroke(painter->cr);
    cairo_set_dash(painter->cr, NULL, 0, 0);
}

/* Strokes the current path with a line of that @width or, for 0, fills it. */
static void stroke_or_fill(AnyPainter *painter, double width, AnyColour colour)
{
    if (width > 0)
        any_paint_stroke(painter, width, 0, colour);
    else
        any_paint_fill(painter, colour);
}

static void add_box_to_path(cairo_t *cr, AnyRect rect, double radius)
{
    const double shorter_side = MIN(rect.w, rect.h);
    const double r = MIN(radius, shorter_side / 2);
    if (r <= 0) {
        cairo_rectangle(cr, rect.x, rect.y, rect.w, rect.h);
        return;
    }
    cairo_new_sub_path(cr);
    cairo_arc(cr, rect.x + rect.w - r, rect.y + r, r, -G_PI_2, 0);
    cairo_arc(cr, rect.x + rect.w - r, rect.y + rect.h - r, r, 0, G_PI_2);
    cairo_arc(cr, rect.x + r, rect.y + rect.h - r, r, G_PI_2, G_PI);
    cairo_arc(cr, rect.x + r, rect.y + r, r, G_PI, 3 * G_PI_2);
    cairo_close_path(cr);
}

void any_paint_frame(AnyPainter *painter, AnyRect rect, double radius, double width,
                     AnyColour colour)
{
    if (painter->recorder) {
        const AnyDrawOp draw_op = {.kind = ANY_DRAW_OP_BOX, .colour = colour, .line_width = width};
        const double lengths[] = {rect.w, rect.h, radius};
        any_recorder_add(painter->recorder, painter->cr, draw_op, (AnyXY){rect.x, rect.y}, lengths,
                         G_N_ELEMENTS(lengths));
        return;
    }
    add_box_to_path(painter->cr, rect, radius);
    stroke_or_fill(painter, width, colour);
}

void any_paint_box(AnyPainter *painter, AnyRect rect, double radius, AnyColour colour)
{
    any_paint_frame(painter, rect, radius, 0, colour);
}

void any_paint_ring(AnyPainter *painter, AnyXY centre, double radius, double width,
                    AnyColour colour)
{
    if (painter->recorder) {
        const AnyDrawOp draw_op = {.kind = ANY_DRAW_OP_DISC, .colour = colour, .line_width = width};
        any_recorder_add(painter->recorder, painter->cr, draw_op, centre, &radius, 1);
        return;
    }
    cairo_new_sub_path(painter->cr);
    cairo_arc(painter->cr, centre.x, centre.y, radius, 0, 2 * G_PI);
    cairo_close_path(painter->cr);
    stroke_or_fill(painter, width, colour);
}

void any_paint_disc(AnyPainter *painter, AnyXY centre, double radius, AnyColour colour)
{
    any_paint_ring(painter, centre, radius, 0, colour);
}

static cairo_status_t append_bytes(void *bytes, const unsigned char *data, unsigned int length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

static void record_image(AnyPainter *painter, cairo_surface_t *image, AnyRect rect)
{
    g_autoptr(GByteArray) png = g_byte_array_new();
    cairo_surface_write_to_png_stream(image, append_bytes, png);
    g_autofree char *encoded = g_base64_encode(png->data, png->len);
    g_autofree char *uri = g_strconcat("data:image/png;base64,", encoded, NULL);
    const AnyDrawOp draw_op = {.kind = ANY_DRAW_OP_IMAGE, .colour = {.a = 1}, .text = uri};
    const double lengths[] = {rect.w, rect.h};
    any_recorder_add(painter->recorder, painter->cr, draw_op, (AnyXY){rect.x, rect.y}, lengths,
                     G_N_ELEMENTS(lengths));
}

void any_paint_image(AnyPainter *painter, cairo_surface_t *image, AnyRect rect)
{
    if (painter->recorder) {
        record_image(painter, image, rect);
        return;
    }
    cairo_t *cr = painter->cr;
    const int width = cairo_image_surface_get_width(image);
    const int height = cairo_image_surface_get_height(image);
    cairo_save(cr);
    cairo_translate(cr, rect.x, rect.y);
    cairo_scale(cr, rect.w / width, rect.h / height);
    cairo_set_source_surface(cr, image, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
    cairo_rectangle(cr, 0, 0, width, height);
    cairo_fill(cr);
    cairo_restore(cr);
}

void any_paint_line(AnyPainter *painter, AnyXY from, AnyXY to, double width, AnyColour colour)
{
    cairo_move_to(painter->cr, from.x, from.y);
    cairo_line_to(painter->cr, to.x, to.y);
    any_paint_stroke(painter, width, 0, colour);
}

void any_paint_stroke(AnyPainter *painter, double width, double dash, AnyColour colour)
{
    const double gap = GAP_PER_DASH * dash;
    const double dashes[ANY_DASH_LENGTHS] = {dash, gap, dash, gap};
    any_paint_pattern(painter, width, dashes, colour);
}

void any_path_arc(AnyPainter *painter, AnyXY from, AnyXY to, AnyXY bulge)
{
    cairo_move_to(painter->cr, from.x, from.y);
    /* A player can move a line into an arc only if both are curves. */
    if (bulge.x == 0 && bulge.y == 0 && !painter->recorder) {
        cairo_line_to(painter->cr, to.x, to.y);
        return;
    }
    /* The arc is a parabola. As a cubic curve, its control points are a third and two thirds of the
     * way along, and 4/3 of the bulge to the side. */
    const AnyXY offset = {bulge.x * 4 / 3, bulge.y * 4 / 3};
    const AnyXY first = {any_mix(from.x, to.x, 1 / 3.0) + offset.x,
                         any_mix(from.y, to.y, 1 / 3.0) + offset.y};
    const AnyXY second = {any_mix(from.x, to.x, 2 / 3.0) + offset.x,
                          any_mix(from.y, to.y, 2 / 3.0) + offset.y};
    cairo_curve_to(painter->cr, first.x, first.y, second.x, second.y, to.x, to.y);
}

static AnyXY snap_to_pixel(cairo_t *cr, AnyXY point)
{
    cairo_user_to_device(cr, &point.x, &point.y);
    point = (AnyXY){round(point.x), round(point.y)};
    cairo_device_to_user(cr, &point.x, &point.y);
    return point;
}

void any_paint_clip(AnyPainter *painter, AnyRect rect)
{
    cairo_t *cr = painter->cr;
    const AnyXY from = snap_to_pixel(cr, (AnyXY){rect.x, rect.y});
    const AnyXY to = snap_to_pixel(cr, (AnyXY){rect.x + rect.w, rect.y + rect.h});
    cairo_save(cr);
    cairo_rectangle(cr, from.x, from.y, to.x - from.x, to.y - from.y);
    cairo_clip(cr);
}

void any_paint_mistake(AnyPainter *painter, AnyXY centre, double radius, double alpha)
{
    any_paint_disc(painter, centre, radius, any_colour_fade(painter->theme->wrong, alpha));

    const double arm = 0.42 * radius;
    const double left = centre.x - arm, right = centre.x + arm;
    const double top = centre.y - arm, bottom = centre.y + arm;
    const AnyColour colour = any_colour_fade(painter->theme->card, alpha);
    any_paint_line(painter, (AnyXY){left, bottom}, (AnyXY){right, top}, radius / 4, colour);
    any_paint_line(painter, (AnyXY){left, top}, (AnyXY){right, bottom}, radius / 4, colour);
}
